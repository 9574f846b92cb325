package org.theorylisp.compiler.frontend.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a pattern variable matched.
 *
 * @param datum the match, at depth 0
 * @param repeats the matches one level down, at any other depth
 */
record Capture(int depth, @Nullable Datum datum, List<Capture> repeats) {}
