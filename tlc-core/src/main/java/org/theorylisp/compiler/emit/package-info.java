/** Writes planned routines as classes. It never asks which language they came from. */
@NullMarked
package org.theorylisp.compiler.emit;

import org.jspecify.annotations.NullMarked;
