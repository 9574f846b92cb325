/** The passes that make faster IR of the same meaning. {@code -O0} leaves all of them out. */
@NullMarked
package org.theorylisp.compiler.optimize;

import org.jspecify.annotations.NullMarked;
