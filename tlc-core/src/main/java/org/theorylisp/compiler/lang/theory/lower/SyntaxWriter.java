package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.StateNode;
import org.theorylisp.compiler.lang.theory.syntax.TransitionNode;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;

/** Packs syntax trees with their positions, for a {@link SyntaxReader}. A file's text goes with its first position. */
final class SyntaxWriter {
    /** In place of a file's number. */
    static final int LIBRARY = -1;

    final Packer out;

    /** The values that are no small integers, in the order of their nodes. */
    final List<Object> literals = new ArrayList<>();

    private final IdentityHashMap<SourceFile, Integer> files = new IdentityHashMap<>();

    SyntaxWriter(Packer out) {
        this.out = out;
    }

    void nodes(List<? extends Node> nodes) {
        out.number(nodes.size());
        for (Node node : nodes) {
            node(node);
        }
    }

    private void node(Node node) {
        span(node.span());
        if (node instanceof Node.Literal literal && literal.value() instanceof Long integer) {
            out.tag('i').number(integer);
        } else if (node instanceof Node.Literal literal) {
            out.tag('q');
            literals.add(literal.value());
        } else if (node instanceof Node.Name name) {
            out.tag('n').string(name.text());
        } else if (node instanceof Node.Apply call) {
            parts('a', call.operator());
            nodes(call.arguments());
        } else if (node instanceof Node.Splice splice) {
            parts('%', splice.list());
        } else if (node instanceof Node.Define define) {
            parts('d', define.name(), define.value());
        } else if (node instanceof Node.Set update) {
            parts('s', update.name(), update.value());
        } else if (node instanceof Node.Let let) {
            parts('l');
            nodes(let.names());
            nodes(let.values());
            node(let.body());
        } else if (node instanceof Node.If branch) {
            parts('?', branch.test(), branch.then(), branch.otherwise());
        } else if (node instanceof Node.Cond cond) {
            parts('c');
            nodes(cond.tests());
            nodes(cond.results());
        } else if (node instanceof Node.Try guarded) {
            parts('t', guarded.body(), guarded.message(), guarded.handler());
        } else if (node instanceof Node.While loop) {
            parts(loop.testsFirst() ? 'w' : 'o', loop.test(), loop.body());
        } else {
            procedure((Node.ProcedureExpr) node);
        }
    }

    private void parts(char tag, Node... parts) {
        out.tag(tag);
        for (Node part : parts) {
            node(part);
        }
    }

    private void procedure(Node.ProcedureExpr node) {
        out.tag('p').number(node.prefixArity());
        nodes(node.captures());
        if (node instanceof Node.Lambda lambda) {
            parts(lambda.variadic() ? 'v' : 'f');
            nodes(lambda.parameters());
            node(lambda.body());
        } else if (node instanceof Node.PolishExpr polish) {
            parts('{');
            nodes(polish.items());
        } else {
            List<StateNode> states = ((Node.Automaton) node).states();
            out.tag('m').number(states.size());
            for (StateNode state : states) {
                state(state);
            }
        }
    }

    private void state(StateNode state) {
        node(state.name());
        optional(state.base());
        optional(state.output());
        out.number(state.transitions().size());
        for (TransitionNode transition : state.transitions()) {
            node(transition.condition());
            nodes(transition.operations());
            node(transition.target());
            optional(transition.output());
        }
    }

    private void optional(@Nullable Node node) {
        nodes(node == null ? List.of() : List.of(node));
    }

    private void span(Span span) {
        SourceFile file = span.file();
        if (Library.holds(span)) {
            out.number(LIBRARY);
            return;
        }
        Integer known = files.putIfAbsent(file, files.size());
        out.number(known == null ? files.size() - 1 : known);
        if (known == null) {
            out.string(file.storedName()).string(file.text()).number(new Span(file, 0, "").line());
        }
        out.number(span.offset()).string(span.macro());
    }
}
