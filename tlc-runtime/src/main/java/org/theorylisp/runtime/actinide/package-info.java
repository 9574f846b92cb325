/** The values that only Actinide has, and its notation. */
@NullMarked
package org.theorylisp.runtime.actinide;

import org.jspecify.annotations.NullMarked;
