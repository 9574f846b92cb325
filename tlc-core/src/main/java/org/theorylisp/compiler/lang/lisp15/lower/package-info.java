/** Resolves the names of LISP 1.5, and lowers it to the IR. */
@NullMarked
package org.theorylisp.compiler.lang.lisp15.lower;

import org.jspecify.annotations.NullMarked;
