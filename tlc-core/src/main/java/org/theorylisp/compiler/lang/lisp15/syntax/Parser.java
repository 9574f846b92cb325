package org.theorylisp.compiler.lang.lisp15.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.Warnings;

/** Checks the shapes of the special forms. Their names mean them at the head of a list, whatever is bound. */
public final class Parser {
    public static final List<String> KEYWORDS = List.of("QUOTE", "COND", "LAMBDA", "LABEL", "DEFINE");

    private static final String DEFINE_SHAPE = "(DEFINE ((NAME (LAMBDA (X ...) form)) ...))";

    private final Diagnostics diagnostics;

    public Parser(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    public TopForm top(Sexp form, boolean loaded) {
        if (!form.keyword().equals("DEFINE")) {
            return new TopForm.Evaluation(form, loaded, node(form));
        }
        List<TopForm.Entry> entries = new ArrayList<>();
        try {
            for (List<Sexp> entry : entries(form)) {
                Sexp function = entry.get(1);
                Span span = entry.get(0).span();
                String name = name(entry.get(0));
                if (KEYWORDS.contains(name)) {
                    diagnostics.warn(Warnings.HIDDEN_FUNCTION.warning(span, name));
                }
                entries.add(new TopForm.Entry(span, name, lambda(function)));
            }
        } catch (CompileError error) {
            diagnostics.lackingDefinitions().error(error);
        }
        return new TopForm.Define(form, loaded, entries);
    }

    /** The name and the {@code LAMBDA} form of each function in a {@code DEFINE}. */
    public static List<List<Sexp>> entries(Sexp define) {
        Sexp list = parts(define, 2, DEFINE_SHAPE).get(1);
        if (list.keyword().equals("QUOTE")) {
            throw Errors.QUOTED_DEFINITIONS.at(list.span(), DEFINE_SHAPE);
        }
        List<List<Sexp>> entries = new ArrayList<>();
        for (Sexp entry : items(list, DEFINE_SHAPE)) {
            List<Sexp> parts = parts(entry, 2, DEFINE_SHAPE);
            if (parts.get(0).name() == null || !parts.get(1).keyword().equals("LAMBDA")) {
                throw Errors.MALFORMED_DEFINITION.at(entry.span(), DEFINE_SHAPE);
            }
            entries.add(parts);
        }
        return entries;
    }

    private Node node(Sexp form) {
        Span span = form.span();
        if (form.isAtom()) {
            String name = form.name();
            return name != null ? new Node.Name(span, name) : new Node.Literal(span, form.value());
        }
        try {
            return switch (form.keyword()) {
                case "QUOTE" ->
                    new Node.Literal(
                            span, parts(form, 2, "(QUOTE datum)").get(1).value());
                case "COND" -> conditional(form);
                case "LAMBDA" -> lambda(form);
                case "LABEL" -> labelled(form);
                case "DEFINE" -> throw Errors.MISPLACED_DEFINE.at(span);
                default -> application(form);
            };
        } catch (CompileError error) {
            diagnostics.error(error);
            // It is never run. As a call of nothing it leads to no further error, wherever it stands.
            return new Node.Cond(span, List.of());
        }
    }

    private Node conditional(Sexp form) {
        String shape = "(COND (test form) (test => function) ...)";
        List<Sexp> items = items(form, shape);
        if (items.size() > Bounds.NESTING) {
            throw Errors.TOO_MANY_CLAUSES.at(form.span());
        }
        List<Node.Clause> clauses = new ArrayList<>();
        for (Sexp clause : items.subList(1, items.size())) {
            List<Sexp> written = items(clause, shape);
            boolean calls = written.size() > 1 && "=>".equals(written.get(1).name());
            List<Sexp> parts = parts(clause, calls ? 3 : 2, shape);
            clauses.add(new Node.Clause(node(parts.get(0)), calls, node(parts.get(parts.size() - 1))));
        }
        return new Node.Cond(form.span(), clauses);
    }

    private Node.Lambda lambda(Sexp form) {
        String shape = "(LAMBDA (X ...) form)";
        List<Sexp> parts = parts(form, 3, shape);
        Set<String> parameters = new LinkedHashSet<>();
        for (Sexp parameter : items(parts.get(1), shape)) {
            if (!parameters.add(name(parameter))) {
                throw Errors.DUPLICATE_PARAMETER.at(parameter.span(), name(parameter));
            }
        }
        return new Node.Lambda(form.span(), new ArrayList<>(parameters), node(parts.get(2)));
    }

    private Node labelled(Sexp form) {
        String shape = "(LABEL NAME (LAMBDA (X ...) form))";
        List<Sexp> parts = parts(form, 3, shape);
        Sexp function = parts.get(2);
        if (function.name() == null
                && !function.keyword().equals("LAMBDA")
                && !function.keyword().equals("LABEL")) {
            throw Errors.MALFORMED_LABEL.at(function.span(), shape);
        }
        return new Node.Label(form.span(), name(parts.get(1)), node(function));
    }

    private Node application(Sexp form) {
        List<Node> nodes = new ArrayList<>();
        for (Sexp item : items(form, "(function argument ...), or quote the datum")) {
            nodes.add(node(item));
        }
        return new Node.Apply(form.span(), nodes.get(0), nodes.subList(1, nodes.size()));
    }

    private static String name(Sexp datum) {
        String name = datum.name();
        if (name == null) {
            throw Errors.NOT_A_NAME.at(datum.span());
        }
        return name;
    }

    private static List<Sexp> items(Sexp list, String shape) {
        List<Sexp> items = list.items();
        if (items == null) {
            throw (list.isAtom() ? Errors.NOT_A_LIST : Errors.DOTTED_LIST).at(list.span(), shape);
        }
        return items;
    }

    private static List<Sexp> parts(Sexp list, int count, String shape) {
        List<Sexp> parts = items(list, shape);
        if (parts.size() != count) {
            throw Errors.WRONG_LENGTH.at(list.span(), count, parts.size(), shape);
        }
        return parts;
    }
}
