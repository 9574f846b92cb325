/** Finds what is probably a mistake in a Theory Lisp program that compiles. */
@NullMarked
package org.theorylisp.compiler.lang.theory.check;

import org.jspecify.annotations.NullMarked;
