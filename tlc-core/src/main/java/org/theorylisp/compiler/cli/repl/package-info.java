/** The read-eval-print loop, on a terminal or a pipe. */
@NullMarked
package org.theorylisp.compiler.cli.repl;

import org.jspecify.annotations.NullMarked;
