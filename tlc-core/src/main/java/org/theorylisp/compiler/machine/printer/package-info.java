/** Writes a machine as Theory Lisp. */
@NullMarked
package org.theorylisp.compiler.machine.printer;

import org.jspecify.annotations.NullMarked;
