/** Reads M-expressions and S-expressions, and parses both to one tree. */
@NullMarked
package org.theorylisp.compiler.lang.lisp15.syntax;

import org.jspecify.annotations.NullMarked;
