/** Machines as their authors described them, apart from any file format and from Theory Lisp. */
@NullMarked
package org.theorylisp.compiler.machine.model;

import org.jspecify.annotations.NullMarked;
