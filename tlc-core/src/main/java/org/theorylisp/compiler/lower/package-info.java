/** The passes that fit the IR to the JVM. They end with a {@link org.theorylisp.compiler.lower.LoweredUnit}. */
@NullMarked
package org.theorylisp.compiler.lower;

import org.jspecify.annotations.NullMarked;
