/** The front end for LISP 1.5. */
@NullMarked
package org.theorylisp.compiler.lang.lisp15;

import org.jspecify.annotations.NullMarked;
