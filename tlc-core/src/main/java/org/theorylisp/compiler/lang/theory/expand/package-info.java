/** Parses Theory Lisp, expanding macros as it goes. */
@NullMarked
package org.theorylisp.compiler.lang.theory.expand;

import org.jspecify.annotations.NullMarked;
