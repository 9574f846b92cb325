/** Finds out where dynamic scope can be seen, and lowers Theory Lisp to the core language accordingly. */
@NullMarked
package org.theorylisp.compiler.lang.theory.lower;

import org.jspecify.annotations.NullMarked;
