/** Solves Markov chains with constant weights, in fractions or in decimals. */
@NullMarked
package org.theorylisp.compiler.machine.markov;

import org.jspecify.annotations.NullMarked;
