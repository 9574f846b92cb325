package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.tiers.Hooks;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.lang.theory.syntax.StateNode;
import org.theorylisp.compiler.lang.theory.syntax.TransitionNode;
import org.theorylisp.compiler.lang.theory.syntax.Unparser;
import org.theorylisp.compiler.source.Span;

/** Binds what lambdas, PN expressions and automata have in common: captures, parameters and a frame. */
final class ProcedureBinder {
    /** A PN expression's first arguments have a parameter each, up to this many. */
    static final int MOST_DIRECT_ARGUMENTS = 16;

    private static final String REST = "va_args";

    private final Binder binder;
    private final Extent extent = new Extent();
    private final List<Binding> bindings = new ArrayList<>();
    private final List<Variable> inputs = new ArrayList<>();
    private @Nullable PolishShortcut shortcut;

    private record Description(Node.ProcedureExpr procedureExpr, String name, boolean showsName)
            implements Routine.Description {
        @Override
        public String source() {
            return showsName ? name : Unparser.shown(procedureExpr);
        }

        @Override
        public List<String> captureNames() {
            return Nodes.texts(procedureExpr.captures());
        }

        @Override
        public boolean startsWithBase() {
            return procedureExpr instanceof Node.Automaton automaton
                    && !automaton.states().isEmpty()
                    && automaton.states().get(0).base() != null;
        }

        @Override
        public List<Object> namedSymbols() {
            List<Object> literals = new ArrayList<>();
            for (StateNode state :
                    procedureExpr instanceof Node.Automaton automaton ? automaton.states() : List.<StateNode>of()) {
                for (TransitionNode transition : state.transitions()) {
                    for (Node node : Nodes.all(transition.condition())) {
                        if (node instanceof Node.Literal literal) {
                            literals.add(literal.value());
                        }
                    }
                }
            }
            return literals;
        }
    }

    ProcedureBinder(Binder binder) {
        this.binder = binder;
    }

    /** The library's rest arguments are as private as its other variables. */
    static String hidden(String name) {
        return name.equals(REST) ? Node.PRIVATE + REST : name;
    }

    Activation bind(Node.ProcedureExpr procedureExpr, String name, Scope outer) {
        boolean inLibrary = Library.holds(procedureExpr.span());
        Routine.Kind kind = procedureExpr instanceof Node.Lambda
                ? Routine.Kind.PROCEDURE
                : procedureExpr instanceof Node.PolishExpr ? Routine.Kind.INLINE : Routine.Kind.AUTOMATON;
        Routine routine = new Routine(name, kind, inLibrary ? Site.NONE : new Site(procedureExpr.span(), name, null));
        routine.describe(new Description(procedureExpr, name, inLibrary && outer.activation() == binder.table.root));
        Activation activation = new Activation(routine, outer.form());
        activation.node = procedureExpr;
        activation.origin = binder.table.origin;
        binder.table.procedures.add(activation);
        Scope scope = new Scope(activation, extent, outer, outer.form());
        for (Node.Name capture : procedureExpr.captures()) {
            scope = input(capture.text(), capture.span(), routine.captures(), scope);
        }
        BoundExpr body;
        if (procedureExpr instanceof Node.Lambda lambda) {
            routine.setSignature(new Signature(lambda.parameters().size(), 0, lambda.variadic(), lambda.prefixArity()));
            for (Node.Name parameter : lambda.parameters()) {
                scope = input(parameter.text(), parameter.span(), routine.parameters(), scope);
            }
            body = binder.bind(
                    lambda.body(),
                    lambda.variadic()
                            ? input(inLibrary ? hidden(REST) : REST, lambda.span(), routine.parameters(), scope)
                            : scope);
        } else if (procedureExpr instanceof Node.PolishExpr polish) {
            body = polish(polish, scope);
        } else {
            routine.setSignature(Signature.fixed(procedureExpr.prefixArity()));
            routine.parameters().addAll(List.of(new Variable("tapes"), new Variable("start")));
            body = new AutomatonBinder(binder, (Node.Automaton) procedureExpr, scope);
        }
        activation.body = () -> {
            Expr whole = lower(activation, body.lower());
            whole = shortcut != null && binder.table.wantsShortcuts ? shortcut.before(whole) : whole;
            return activation.template < 0 ? whole : Hooks.procedure(activation.template, routine, whole);
        };
        return activation;
    }

    private BoundExpr polish(Node.PolishExpr polish, Scope scope) {
        Activation activation = scope.activation();
        activation.argumentExtent = extent;
        List<Variable> count = new ArrayList<>();
        Scope inside = input("nargs", polish.span(), count, scope);
        BoundExpr body = new PolishBinder(binder, polish, inside);
        shortcut = new PolishShortcut(binder, polish, inside);
        int direct = Math.min(Math.max(2, activation.highestArgument), MOST_DIRECT_ARGUMENTS);
        Routine routine = activation.routine();
        routine.setSignature(new Signature(0, direct, true, polish.prefixArity()));
        for (int i = 1; i <= direct; i++) {
            routine.parameters().add(new Variable("$" + i));
        }
        routine.parameters().addAll(List.of(count.get(0), new Variable("rest")));
        return body;
    }

    private Scope input(String name, Span span, List<Variable> into, Scope scope) {
        Binding binding = binder.declare(name, span, scope);
        Variable input = new Variable(name);
        bindings.add(binding);
        inputs.add(input);
        into.add(input);
        return scope.with(binding);
    }

    private Expr lower(Activation activation, Expr body) {
        Expr expr = body;
        for (int i = bindings.size() - 1; i >= 0; i--) {
            expr = bindings.get(i).bind(inputs.get(i).read(), expr);
        }
        if (activation.bindsArguments) {
            return new Frame(Exprs.then(PolishBinder.bindArguments(activation), expr));
        }
        return extent.around(expr);
    }
}
