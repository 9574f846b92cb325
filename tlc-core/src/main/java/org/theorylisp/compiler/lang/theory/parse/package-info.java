/** Parses Theory Lisp, expanding macros as it goes. */
@NullMarked
package org.theorylisp.compiler.lang.theory.parse;

import org.jspecify.annotations.NullMarked;
