/** The command line. */
@NullMarked
package org.theorylisp.compiler.cli;

import org.jspecify.annotations.NullMarked;
