/** Says where compiled code is slow, and why, for {@code tlc compile --explain}. */
@NullMarked
package org.theorylisp.compiler.explain;

import org.jspecify.annotations.NullMarked;
