package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.StateNode;
import org.theorylisp.compiler.lang.theory.syntax.TransitionNode;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.report.Packed;

/** Reads what a {@link SyntaxWriter} has packed. */
final class SyntaxReader {
    private final Packed in;
    private final Object[] literals;
    private final List<SourceFile> files = new ArrayList<>();
    private int nextLiteral;
    private @Nullable Span library;

    SyntaxReader(Packed in, Object[] literals) {
        this.in = in;
        this.literals = literals;
    }

    List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        for (int left = in.number(); left > 0; left--) {
            nodes.add(node());
        }
        return nodes;
    }

    private Node node() {
        Span span = span();
        char tag = in.tag();
        return switch (tag) {
            case 'i' -> new Node.Literal(in.wideNumber(), span);
            case 'q' -> new Node.Literal(literals[nextLiteral++], span);
            case 'n' -> new Node.Name(in.string(), span);
            case 'a' -> new Node.Apply(node(), nodes(), span);
            case '%' -> new Node.Splice(node(), span);
            case 'd' -> new Node.Define(name(), node(), span);
            case 's' -> new Node.Set(name(), node(), span);
            case 'l' -> new Node.Let(names(), nodes(), node(), span);
            case '?' -> new Node.If(node(), node(), node(), span);
            case 'c' -> new Node.Cond(nodes(), nodes(), span);
            case 't' -> new Node.Try(node(), name(), node(), span);
            case 'w', 'o' -> new Node.While(node(), node(), tag == 'w', span);
            default -> procedure(in.number(), names(), span);
        };
    }

    private Node procedure(int prefixArity, List<Node.Name> captures, Span span) {
        char tag = in.tag();
        if (tag == '{') {
            return new Node.PolishExpr(prefixArity, captures, nodes(), span);
        }
        if (tag != 'm') {
            return new Node.Lambda(prefixArity, captures, names(), tag == 'v', node(), span);
        }
        List<StateNode> states = new ArrayList<>();
        for (int left = in.number(); left > 0; left--) {
            states.add(new StateNode(name(), optional(), optional(), transitions()));
        }
        return new Node.Automaton(prefixArity, captures, states, span);
    }

    private List<TransitionNode> transitions() {
        List<TransitionNode> transitions = new ArrayList<>();
        for (int left = in.number(); left > 0; left--) {
            transitions.add(new TransitionNode(node(), nodes(), name(), optional()));
        }
        return transitions;
    }

    private Node.Name name() {
        return (Node.Name) node();
    }

    private List<Node.Name> names() {
        List<Node.Name> names = new ArrayList<>();
        for (Node node : nodes()) {
            names.add((Node.Name) node);
        }
        return names;
    }

    private @Nullable Node optional() {
        List<Node> nodes = nodes();
        return nodes.isEmpty() ? null : nodes.get(0);
    }

    private Span span() {
        int file = in.number();
        if (file == SyntaxWriter.LIBRARY) {
            // All of the library's nodes have one position.
            library = library != null
                    ? library
                    : Objects.requireNonNull(Library.definition("blank")).span();
            return library;
        }
        if (file == files.size()) {
            files.add(new SourceFile(in.string(), in.string()).startingAtLine(in.number()));
        }
        return new Span(files.get(file), in.number(), in.string());
    }
}
