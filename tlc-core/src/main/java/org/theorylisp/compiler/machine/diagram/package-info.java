/** Draws a machine's states and transitions, as SVG, DOT or Mermaid. */
@NullMarked
package org.theorylisp.compiler.machine.diagram;

import org.jspecify.annotations.NullMarked;
