/** Turns JFLAP files, turingmachine.io files and bbchallenge strings into Theory Lisp text. */
@NullMarked
package org.theorylisp.compiler.machine.importer;

import org.jspecify.annotations.NullMarked;
