package org.theorylisp.compiler.lang.theory.lower;

import org.theorylisp.compiler.frontend.tiers.Template;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;

/** A template of Theory Lisp. */
abstract class SyntaxTemplate<N extends Node> extends Template {
    final N node;

    /** That of its procedure, or of the procedure that holds it. */
    final String name;

    final Origin origin;
    final Catalogue catalogue;

    SyntaxTemplate(Catalogue catalogue, N node, String name, Origin origin) {
        this.catalogue = catalogue;
        this.node = node;
        this.name = name;
        this.origin = origin;
    }

    @Override
    protected final boolean leadsTo(Template other) {
        Node inner = ((SyntaxTemplate<?>) other).node;
        String holder = other instanceof ProcedureTemplate procedure ? procedure.holder : null;
        for (Node part : Nodes.all(node)) {
            if (part == inner
                    || (part instanceof Node.Name called && called.text().equals(holder))) {
                return true;
            }
        }
        return false;
    }
}
