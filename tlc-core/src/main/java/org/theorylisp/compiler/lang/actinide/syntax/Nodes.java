package org.theorylisp.compiler.lang.actinide.syntax;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** Looks into nodes, and turns them back into forms. */
public final class Nodes {
    private Nodes() {}

    public static List<Node> children(Node node) {
        if (node instanceof Node.Apply call) {
            return call.parts();
        }
        if (node instanceof Node.If choice) {
            return List.of(choice.test(), choice.then(), choice.otherwise());
        }
        if (node instanceof Node.Begin begin) {
            return begin.steps();
        }
        if (node instanceof Node.Values values) {
            return values.parts();
        }
        if (node instanceof Node.Lambda lambda) {
            return List.of(lambda.body());
        }
        if (node instanceof Node.Define define) {
            return List.of(define.value());
        }
        return node instanceof Node.DefineMacro define ? List.of(define.value()) : List.of();
    }

    /** What is evaluated in turn, with each {@code begin} opened up. There is at least one. */
    public static List<Node> steps(Node node) {
        List<Node> steps = new ArrayList<>();
        addSteps(node, steps);
        return steps;
    }

    private static void addSteps(Node node, List<Node> into) {
        if (node instanceof Node.Begin begin && !begin.steps().isEmpty()) {
            for (Node step : begin.steps()) {
                addSteps(step, into);
            }
        } else {
            into.add(node);
        }
    }

    /** Whether evaluating it can read no variable and call no procedure. */
    public static boolean isInert(Node node) {
        Node value = node instanceof Node.Define || node instanceof Node.DefineMacro
                ? children(node).get(0)
                : node;
        return value instanceof Node.Lambda || value instanceof Node.Literal || value instanceof Node.DefineRule;
    }

    /** As {@code expand} gives it. */
    public static Object form(Node node) {
        if (node instanceof Node.Literal literal) {
            return literal.quoted() ? list("quote", List.of(literal.value())) : literal.value();
        }
        if (node instanceof Node.Name name) {
            return name.symbol();
        }
        if (node instanceof Node.DefineRule rule) {
            return rule.form();
        }
        List<Object> parts = new ArrayList<>();
        for (Node child : children(node)) {
            parts.add(form(child));
        }
        if (node instanceof Node.Lambda lambda) {
            Object[] required = lambda.formals().subList(0, lambda.required()).toArray();
            parts.add(
                    0, Pair.chain(required, 0, lambda.rest() ? lambda.formals().get(required.length) : Atom.NULL));
            return list("lambda", parts);
        }
        if (node instanceof Node.Define define) {
            return list("define", List.of(define.name(), parts.get(0)));
        }
        if (node instanceof Node.DefineMacro define) {
            return list("define-macro", List.of(define.name(), parts.get(0)));
        }
        return node instanceof Node.Apply
                ? Pair.list(parts.toArray())
                : list(node instanceof Node.If ? "if" : node instanceof Node.Values ? "values" : "begin", parts);
    }

    private static Object list(String head, List<Object> rest) {
        return new Pair(Symbol.of(head), Pair.list(rest.toArray()));
    }
}
