/** From a regular expression in Java's notation to its minimal DFA over all of Unicode. */
@NullMarked
package org.theorylisp.compiler.machine.algorithms.regex;

import org.jspecify.annotations.NullMarked;
