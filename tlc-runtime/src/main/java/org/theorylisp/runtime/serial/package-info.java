/** Writes and reads the values of a serialized machine. */
@NullMarked
package org.theorylisp.runtime.serial;

import org.jspecify.annotations.NullMarked;
