/** The values that programs compute with. Integers are {@code Long} or, outside its range, {@code BigInteger}; reals are {@code Double}; booleans are the two canonical {@code Boolean}s. */
@NullMarked
package org.theorylisp.runtime.value;

import org.jspecify.annotations.NullMarked;
