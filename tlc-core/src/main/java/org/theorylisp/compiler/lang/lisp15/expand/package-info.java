/** Puts the forms of loaded files in the place of each {@code load}. */
@NullMarked
package org.theorylisp.compiler.lang.lisp15.expand;

import org.jspecify.annotations.NullMarked;
