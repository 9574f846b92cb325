package org.theorylisp.compiler.lang.lisp15.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.lisp15.library.Builtin;
import org.theorylisp.compiler.lang.lisp15.syntax.Node;
import org.theorylisp.compiler.lang.lisp15.syntax.TopForm;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.Problem;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.Warnings;
import org.theorylisp.runtime.abi.lisp15.Axioms;

/** Lowers the nodes of one top-level form, and warns of those that are sure to fail. */
final class Lowering {
    private static final Primitive FUNCTION =
            new Primitive("function", Axioms.class, "function", Type.PROCEDURE, Effects.FAILS, Intrinsic.CONVERT);
    private static final Primitive MISPLACED = new Primitive(Axioms.class, "misplaced", Type.NEVER, Effects.FAILS);

    private final Globals globals;
    private final Diagnostics diagnostics;
    private final int form;

    /** For each name in scope, the read of a parameter or the closure of a labelled function. */
    private final Map<String, Expr> locals = new HashMap<>();

    /** The function whose body is being lowered; empty at top level. */
    private String procedure = "";

    Lowering(Globals globals, Diagnostics diagnostics, int form) {
        this.globals = globals;
        this.diagnostics = diagnostics;
        this.form = form;
    }

    /** Gives the entry's routine its code. */
    void define(TopForm.Entry entry) {
        fill(globals.routine(entry), List.of(entry.name()), entry.function());
    }

    Expr lower(Node node) {
        if (node instanceof Node.Literal literal) {
            return new Constant(literal.value());
        }
        if (node instanceof Node.Name name) {
            return lookUp(name);
        }
        if (node instanceof Node.Cond conditional) {
            return choose(conditional.clauses());
        }
        if (node instanceof Node.Apply call) {
            List<Expr> arguments = new ArrayList<>();
            for (Node argument : call.arguments()) {
                arguments.add(lower(argument));
            }
            return call(call.function(), arguments, call.span());
        }
        String keyword = node instanceof Node.Lambda ? "LAMBDA" : "LABEL";
        diagnostics.warn(Warnings.MISPLACED_FUNCTION.warning(node.span(), keyword));
        return MISPLACED.on(site(node.span()), Exprs.text(keyword));
    }

    private Expr lookUp(Node.Name node) {
        String name = node.name();
        Expr local = locals.get(name);
        if (local != null) {
            // Passes tell nodes apart by identity.
            return local instanceof Local read ? read.variable().read() : closure(((Closure) local).routine());
        }
        Hint.Advice hint = null;
        if (!globals.isKnown(name)) {
            hint = globals.hint(name, locals.keySet());
            if (!diagnostics.mayLackDefinitions()) {
                diagnostics.warn(
                        Warnings.UNBOUND_NAME.warning(node.span(), name).withHint(hint));
            }
        }
        return globals.value(name, form, site(node.span()), hint);
    }

    private Expr choose(List<Node.Clause> clauses) {
        Expr rest = Expr.NULL;
        for (int i = clauses.size() - 1; i >= 0; i--) {
            Node.Clause clause = clauses.get(i);
            Site site = site(clause.test().span());
            Expr test = lower(clause.test());
            if (clause.calls()) {
                Variable value = new Variable("value");
                Expr result = call(
                        clause.result(), List.of(value.read()), clause.result().span());
                rest = new Let(value, test, new If(Builtin.truthOf(value.read()), result, rest, site));
            } else {
                Expr truth = Builtin.truthOf(test);
                Expr result = lower(clause.result());
                rest = Exprs.is(truth, true) ? result : new If(truth, result, rest, site);
            }
        }
        return rest;
    }

    private Expr call(Node function, List<Expr> arguments, Span span) {
        if (function instanceof Node.Lambda lambda
                && lambda.parameters().size() == arguments.size()
                && arguments.size() <= Exprs.MOST_OPERANDS) {
            List<Variable> variables = IrFactory.variables(lambda.parameters());
            return Exprs.let(variables, arguments, within(lambda.parameters(), Exprs.reads(variables), lambda.body()));
        }
        if (function instanceof Node.Lambda || function instanceof Node.Label) {
            return callLabelled(function, arguments, span);
        }
        if (function instanceof Node.Name name && !locals.containsKey(name.name())) {
            Builtin builtin = globals.builtin(name.name());
            if (builtin != null && builtin.arity == arguments.size()) {
                return builtin.apply(arguments, site(span));
            }
            checkCount(name.name(), globals.otherArity(name.name(), arguments.size()), arguments, span);
            return Exprs.call(lookUp(name), arguments, site(span));
        }
        Expr callee = lower(function);
        return callee instanceof Closure known
                ? callKnown(known.routine(), arguments, span)
                : Exprs.call(FUNCTION.on(site(span), callee), arguments, site(span));
    }

    private Expr callLabelled(Node labelled, List<Expr> arguments, Span span) {
        List<String> labels = new ArrayList<>();
        Node function = labelled;
        for (; function instanceof Node.Label label; function = label.function()) {
            labels.add(label.name());
        }
        if (function instanceof Node.Lambda lambda) {
            String name = labels.isEmpty() ? "LAMBDA" : labels.get(0);
            Routine routine = new Routine(name, Routine.Kind.PROCEDURE, new Site(labelled.span(), name, null));
            routine.setSignature(Signature.fixed(lambda.parameters().size()));
            fill(routine, labels, lambda);
            return callKnown(routine, arguments, span);
        }
        if (function instanceof Node.Name name && labels.contains(name.name())) {
            diagnostics.error(Errors.CIRCULAR_LABEL.at(name.span(), name.name()));
        }
        return call(function, arguments, span);
    }

    private Expr callKnown(Routine routine, List<Expr> arguments, Span span) {
        checkCount(routine.name(), routine.signature().required(), arguments, span);
        return Exprs.call(closure(routine), arguments, site(span));
    }

    /** A negative {@code wanted} stands for any number. */
    private void checkCount(String name, int wanted, List<Expr> arguments, Span span) {
        if (wanted >= 0 && wanted != arguments.size()) {
            String count = Problem.count(wanted, "argument");
            diagnostics.warn(Warnings.ARGUMENT_COUNT.warning(span, "`" + name + "`", count, arguments.size()));
        }
    }

    /** In the body, each of the labels stands for the routine. */
    private void fill(Routine routine, List<String> labels, Node.Lambda lambda) {
        routine.parameters().addAll(IrFactory.variables(lambda.parameters()));
        List<String> names = new ArrayList<>(labels);
        names.addAll(lambda.parameters());
        List<Expr> meanings = new ArrayList<>(Collections.nCopies(labels.size(), closure(routine)));
        meanings.addAll(Exprs.reads(routine.parameters()));
        String outer = procedure;
        procedure = routine.name();
        routine.setBody(within(names, meanings, lambda.body()));
        procedure = outer;
    }

    private Expr within(List<String> names, List<Expr> meanings, Node body) {
        List<@Nullable Expr> hidden = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            hidden.add(locals.put(names.get(i), meanings.get(i)));
        }
        Expr lowered = lower(body);
        for (int i = names.size() - 1; i >= 0; i--) {
            Expr outer = hidden.get(i);
            if (outer == null) {
                locals.remove(names.get(i));
            } else {
                locals.put(names.get(i), outer);
            }
        }
        return lowered;
    }

    private static Expr closure(Routine routine) {
        return new Closure(routine, List.of());
    }

    private Site site(Span span) {
        return new Site(span, procedure, null);
    }
}
