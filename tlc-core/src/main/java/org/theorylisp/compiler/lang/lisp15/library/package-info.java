/** The builtins of LISP 1.5. */
@NullMarked
package org.theorylisp.compiler.lang.lisp15.library;

import org.jspecify.annotations.NullMarked;
