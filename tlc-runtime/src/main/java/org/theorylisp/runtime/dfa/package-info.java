/** Runs a machine that only reads and moves right straight over text, with no tape. */
@NullMarked
package org.theorylisp.runtime.dfa;

import org.jspecify.annotations.NullMarked;
