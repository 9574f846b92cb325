/** A deterministic Turing machine of one tape as a table, with its plain steps and the ways in which a run ends. */
@NullMarked
package org.theorylisp.compiler.machine.table;

import org.jspecify.annotations.NullMarked;
