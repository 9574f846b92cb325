/** Proofs that a run never ends, and the race of those and of macro machines against plain steps. */
@NullMarked
package org.theorylisp.compiler.machine.decide;

import org.jspecify.annotations.NullMarked;
