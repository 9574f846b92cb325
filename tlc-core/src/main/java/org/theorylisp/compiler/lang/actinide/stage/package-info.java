/** Runs what macros need while a program is read, and compiles what a running program evaluates. */
@NullMarked
package org.theorylisp.compiler.lang.actinide.stage;

import org.jspecify.annotations.NullMarked;
