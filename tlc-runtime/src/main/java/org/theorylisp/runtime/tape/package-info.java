/** Tape symbols as bytes. */
@NullMarked
package org.theorylisp.runtime.tape;

import org.jspecify.annotations.NullMarked;
