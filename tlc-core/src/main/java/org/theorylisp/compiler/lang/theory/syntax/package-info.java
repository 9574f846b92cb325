/** Theory Lisp's tokens and syntax tree. */
@NullMarked
package org.theorylisp.compiler.lang.theory.syntax;

import org.jspecify.annotations.NullMarked;
