/** Writes a lowered unit as classes. It chooses nothing, and never asks which language the code came from. */
@NullMarked
package org.theorylisp.compiler.emit;

import org.jspecify.annotations.NullMarked;
