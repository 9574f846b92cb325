/** The passes over the core language, one to a class. {@link org.theorylisp.compiler.analysis.Optimizer} orders them. */
@NullMarked
package org.theorylisp.compiler.analysis;

import org.jspecify.annotations.NullMarked;
