/** Compares machines of any kind, and marks answers against a key or a list of words. */
@NullMarked
package org.theorylisp.compiler.machine.marking;

import org.jspecify.annotations.NullMarked;
