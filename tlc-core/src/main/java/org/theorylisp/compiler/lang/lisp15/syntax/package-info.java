/** Reads M-expressions and S-expressions. Both give S-expressions that know their places. */
@NullMarked
package org.theorylisp.compiler.lang.lisp15.syntax;

import org.jspecify.annotations.NullMarked;
