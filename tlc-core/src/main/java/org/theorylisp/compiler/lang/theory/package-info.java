/** The front end for Theory Lisp. */
@NullMarked
package org.theorylisp.compiler.lang.theory;

import org.jspecify.annotations.NullMarked;
