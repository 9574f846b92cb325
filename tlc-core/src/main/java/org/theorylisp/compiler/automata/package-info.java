/** The passes on machines: they splice base machines, give symbols codes, and choose how each state is to run. */
@NullMarked
package org.theorylisp.compiler.automata;

import org.jspecify.annotations.NullMarked;
