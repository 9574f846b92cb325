package org.theorylisp.compiler.lang.theory.lower;

import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.source.Report;

/** A top-level expression, and what is printed about it. */
public record TopForm(Node node, Report report) {}
