/** Marxen and Buntrock's methods for very long runs: blocks of cells, chain steps and proved rules. */
@NullMarked
package org.theorylisp.compiler.machine.macro;

import org.jspecify.annotations.NullMarked;
