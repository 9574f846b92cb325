/** Reads JFLAP files, turingmachine.io files, bbchallenge strings and Theory Lisp into the model. */
@NullMarked
package org.theorylisp.compiler.machine.importer;

import org.jspecify.annotations.NullMarked;
