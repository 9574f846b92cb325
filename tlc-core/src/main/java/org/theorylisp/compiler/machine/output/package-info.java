/** Writes the files that the machine tools make. */
@NullMarked
package org.theorylisp.compiler.machine.output;

import org.jspecify.annotations.NullMarked;
