/** Works out what follows from a machine: its DFA, and what its shorthands stand for. */
@NullMarked
package org.theorylisp.compiler.machine.algorithms;

import org.jspecify.annotations.NullMarked;
