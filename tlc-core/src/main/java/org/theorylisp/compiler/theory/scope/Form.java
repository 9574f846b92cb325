package org.theorylisp.compiler.theory.scope;

import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.theory.syntax.Node;

/** A top-level expression, and what is printed about it. */
public record Form(Node node, Report report) {}
