/** What compiled LISP 1.5 calls. */
@NullMarked
package org.theorylisp.runtime.abi.lisp15;

import org.jspecify.annotations.NullMarked;
