package org.theorylisp.compiler.lang.actinide.expand;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.actinide.Notation;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** Checks and expands the special forms, and {@code let}. Each method takes what follows the keyword. */
final class SpecialForms {
    static final Set<String> NAMES =
            Set.of("quote", "quasiquote", "if", "begin", "values", "lambda", "define", "define-macro");

    private static final Symbol UNQUOTE = Symbol.of("unquote");
    private static final Symbol SPLICE = Symbol.of("unquote-splicing");
    private static final Symbol CONS = Symbol.of("cons");
    private static final Symbol APPEND = Symbol.of("append");

    private final Expander expander;

    SpecialForms(Expander expander) {
        this.expander = expander;
    }

    Node expand(String name, Object rest, Span place) {
        return switch (name) {
            case "quote" ->
                new Node.Literal(parts(rest, 1, 1, "(quote form)", place).car(), true, place);
            case "quasiquote" ->
                template(parts(rest, 1, 1, "(quasiquote form)", place).car(), place);
            case "if" -> choice(parts(rest, 2, 3, "(if test then) or (if test then else)", place), place);
            case "begin" -> new Node.Begin(expander.items(rest, place), place);
            case "values" -> new Node.Values(expander.items(rest, place), place);
            case "lambda" -> {
                Pair first = parts(rest, 1, Integer.MAX_VALUE, "(lambda formals body ...)", place);
                yield lambda(first.car(), first.cdr(), place);
            }
            default -> definition(name, rest, place);
        };
    }

    private static Pair parts(Object list, int least, int most, String shape, Span place) {
        int count = Pair.isList(list) ? Pair.length(list, shape) : -1;
        if (count < least || count > most) {
            throw Errors.MALFORMED_FORM.at(place, shape);
        }
        return (Pair) list;
    }

    private Node choice(Pair parts, Span place) {
        List<Node> nodes = expander.items(parts, place);
        return new Node.If(
                nodes.get(0),
                nodes.get(1),
                nodes.size() > 2 ? nodes.get(2) : new Node.Literal(Atom.NULL, false, place),
                place);
    }

    private Node lambda(Object formals, Object body, Span place) {
        List<Symbol> names = new ArrayList<>();
        Object rest = formals;
        for (; rest instanceof Pair cell; rest = cell.cdr()) {
            names.add(variable(cell.car(), expander.spans.of(cell, place)));
        }
        if (rest != Atom.NULL) {
            names.add(variable(rest, place));
        }
        return new Node.Lambda(names, rest != Atom.NULL, body(body, place), place);
    }

    private static Symbol variable(Object form, Span place) {
        if (form instanceof Symbol symbol) {
            return symbol;
        }
        throw Errors.NOT_A_SYMBOL.at(place, Notation.brief(form));
    }

    private Node body(Object forms, Span place) {
        List<Node> steps = expander.items(forms, place);
        return steps.size() == 1 ? steps.get(0) : new Node.Begin(steps, place);
    }

    private Node definition(String keyword, Object rest, Span place) {
        String shape = "(" + keyword + " name value) or (" + keyword + " (name formal ...) body ...)";
        Pair first = parts(rest, 1, Integer.MAX_VALUE, shape, place);
        Symbol name = variable(first.car() instanceof Pair signature ? signature.car() : first.car(), place);
        Node value = first.car() instanceof Pair signature
                ? lambda(signature.cdr(), first.cdr(), place)
                : expander.item(parts(first.cdr(), 1, 1, shape, place), place);
        return keyword.equals("define")
                ? new Node.Define(name, value, place)
                : new Node.DefineMacro(name, value, place);
    }

    /** Each binding is a lambda around those after it, so the body is expanded first. */
    Node let(Object rest, Span place) {
        String shape = "(let ((name value) ...) body ...)";
        Pair first = parts(rest, 1, Integer.MAX_VALUE, shape, place);
        Deque<Pair> bindings = new ArrayDeque<>();
        for (Object more =
                        first.car() == Atom.NULL ? first.car() : parts(first.car(), 1, Integer.MAX_VALUE, shape, place);
                more instanceof Pair cell;
                more = cell.cdr()) {
            Span span = expander.spans.of(cell, place);
            variable(parts(cell.car(), 2, 2, "(name value)", span).car(), span);
            bindings.push(cell);
        }
        expander.descend(bindings.size(), place);
        Node node = body(first.cdr(), place);
        for (Pair cell : bindings) {
            Pair binding = (Pair) cell.car();
            Span span = expander.spans.of(cell, place);
            Node scope = new Node.Lambda(List.of((Symbol) binding.car()), false, node, span);
            node = new Node.Apply(List.of(scope, expander.item((Pair) binding.cdr(), span)), span);
            expander.descend(-1, place);
        }
        return node;
    }

    private Node template(Object form, Span place) {
        Deque<Node> heads = new ArrayDeque<>();
        Deque<Symbol> joiners = new ArrayDeque<>();
        Object rest = form;
        for (; rest instanceof Pair cell && operandOf(UNQUOTE, rest) == null; rest = cell.cdr()) {
            expander.descend(1, place);
            expander.count(place);
            Pair spliced = operandOf(SPLICE, cell.car());
            Span span = expander.spans.of(cell, place);
            heads.push(spliced != null ? expander.item(spliced, span) : template(cell.car(), span));
            joiners.push(spliced != null ? APPEND : CONS);
        }
        Pair unquoted = operandOf(UNQUOTE, rest);
        Node node =
                unquoted != null ? expander.item(unquoted, place) : new Node.Literal(rest, rest != Atom.NULL, place);
        expander.descend(-heads.size(), place);
        for (Node head : heads) {
            node = new Node.Apply(List.of(new Node.Name(joiners.pop(), place), head, node), head.span());
        }
        return node;
    }

    /** The cell with the operand, if the form is the keyword and one operand. */
    private static @Nullable Pair operandOf(Symbol keyword, Object form) {
        return form instanceof Pair list
                        && list.car() == keyword
                        && list.cdr() instanceof Pair cell
                        && cell.cdr() == Atom.NULL
                ? cell
                : null;
    }
}
