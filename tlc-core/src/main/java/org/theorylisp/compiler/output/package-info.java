/** Writes the files that the machine tools make. */
@NullMarked
package org.theorylisp.compiler.output;

import org.jspecify.annotations.NullMarked;
