/** Runs a compiled machine on words, and counts, traces and pictures its steps. */
@NullMarked
package org.theorylisp.compiler.machine.simulate;

import org.jspecify.annotations.NullMarked;
