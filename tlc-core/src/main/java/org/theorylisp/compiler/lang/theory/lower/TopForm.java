package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.source.Report;

/** A top-level expression, and what is printed about it. */
public record TopForm(Node node, Report report) {
    static List<Node> nodes(List<TopForm> forms) {
        List<Node> nodes = new ArrayList<>();
        for (TopForm form : forms) {
            nodes.add(form.node);
        }
        return nodes;
    }
}
