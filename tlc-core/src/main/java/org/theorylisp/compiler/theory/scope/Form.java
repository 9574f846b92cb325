package org.theorylisp.compiler.theory.scope;

import org.theorylisp.compiler.theory.syntax.Node;

/** A top-level expression, and what is printed about it. */
public record Form(Node node, Report report) {
    /** What is printed about a form. */
    public enum Report {
        NOTHING,
        /** Its value, unless that is void. */
        ECHO,
        /** Its expansion before, and its value after. */
        VERBOSE
    }
}
