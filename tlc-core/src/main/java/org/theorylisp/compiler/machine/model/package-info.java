/** The one description of a machine, apart from any file format and from Theory Lisp. */
@NullMarked
package org.theorylisp.compiler.machine.model;

import org.jspecify.annotations.NullMarked;
