/** Theory Lisp's tokens and syntax tree. */
@NullMarked
package org.theorylisp.compiler.theory.syntax;

import org.jspecify.annotations.NullMarked;
