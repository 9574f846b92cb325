/** Decides words for machines and grammars that cannot be made deterministic. */
@NullMarked
package org.theorylisp.compiler.machine.algorithms.search;

import org.jspecify.annotations.NullMarked;
