/** Questions about the IR that change nothing: effects, types, tail calls and sizes. */
@NullMarked
package org.theorylisp.compiler.analysis;

import org.jspecify.annotations.NullMarked;
