/** What a Java application sees of a compiled program: start with {@link org.theorylisp.runtime.Script}. */
@NullMarked
package org.theorylisp.runtime;

import org.jspecify.annotations.NullMarked;
