/** The core language that every front end lowers to. */
@NullMarked
package org.theorylisp.compiler.ir;

import org.jspecify.annotations.NullMarked;
