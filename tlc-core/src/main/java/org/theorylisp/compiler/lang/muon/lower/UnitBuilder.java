package org.theorylisp.compiler.lang.muon.lower;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.muon.expand.Definitions;
import org.theorylisp.compiler.lang.muon.expand.Defun;
import org.theorylisp.compiler.lang.muon.expand.Operator;
import org.theorylisp.compiler.lang.muon.expand.StandardModules;
import org.theorylisp.compiler.lang.muon.library.Builtins;
import org.theorylisp.compiler.lang.muon.syntax.LogicVariable;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.InternalErrors;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.Warnings;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.abi.muon.Actions;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.value.Symbol;

/** Lowers a program's top-level forms to a unit. It serves once. */
public final class UnitBuilder {
    /** The global through which a test's model asks {@code t/defaction} about an action. */
    public static final String ANSWER = "#answer";

    private final Definitions definitions;
    private final List<Term> forms;
    private final Span origin;
    private final Diagnostics diagnostics;
    private final Lowering lowering;
    private final Purpose purpose;

    /** What the unit is for, which says who may take arithmetic over. */
    public enum Purpose {
        /** Nobody does. */
        RUN,
        /** Any call may come from a host that does, but most do not. */
        JAVA,
        /** The host does. */
        HOSTED
    }

    /** Expansion keeps to the host's limits. */
    public UnitBuilder(
            Definitions definitions,
            List<Term> forms,
            Span origin,
            Diagnostics diagnostics,
            Host host,
            Purpose purpose) {
        this.definitions = definitions;
        this.forms = forms;
        this.origin = origin;
        this.diagnostics = diagnostics;
        this.purpose = purpose;
        this.lowering = new Lowering(
                definitions,
                diagnostics,
                new Context(new Instance(), host),
                purpose == Purpose.RUN,
                purpose == Purpose.JAVA);
    }

    /** With {@code whole}, it starts an instance, and no other code joins that. */
    public Unit program(Report report, boolean whole) {
        Unfolder unfolder = new Unfolder(definitions);
        List<Expr> steps = new ArrayList<>(List.of(Expr.NULL));
        for (Term form : forms) {
            if (definitions.role(form) == Definitions.Role.EXPRESSION) {
                if (report == Report.VERBOSE) {
                    steps.add(IrFactory.announce(unfolder.text(form)));
                }
                Expr value = expression(form);
                Expr label = Exprs.text(report == Report.VERBOSE ? "Result: " : "");
                steps.add(report == Report.NOTHING ? value : Builtins.ECHO.on(Site.NONE, label, value));
            }
        }
        return finish(Exprs.sequence(steps), whole);
    }

    /** Each operator's value goes to the global of its name. */
    public Unit library(Collection<Operator> exported) {
        List<Expr> values = new ArrayList<>(List.of(Expr.NULL));
        for (Term form : forms) {
            if (definitions.role(form) == Definitions.Role.EXPRESSION) {
                values.add(expression(form));
            }
        }
        Routine topLevel = IrFactory.topLevel(Routine.Kind.PROCEDURE, origin, Exprs.sequence(values));
        List<Expr> steps = new ArrayList<>();
        for (Operator operator : exported) {
            steps.add(store(operator.name, lowering.functions.value(operator, operator.isLeftAssociative())));
        }
        steps.add(store(Actions.TOP_LEVEL, new Closure(topLevel, List.of())));
        Expr run = new DirectCall(topLevel, List.of(), Site.NONE);
        steps.add(new If(Builtins.HOST_RUNS_TOP_LEVEL.on(Site.NONE), Expr.NULL, run, Site.NONE));
        return finish(Exprs.sequence(steps), true);
    }

    /** Gives a list with a function for each expression, and defines {@link #ANSWER}. */
    public Unit tests(List<Term> tested) {
        List<Expr> functions = new ArrayList<>();
        for (Term expression : tested) {
            Scope scope = new Scope("", false);
            Expr body;
            try {
                body = lower(expression, scope.guarded());
            } catch (CompileError error) {
                body = IrFactory.fail(new Site(error.span(), "", null), error.code(), error.getMessage());
            }
            functions.add(new Closure(IrFactory.topLevel(Routine.Kind.PROCEDURE, origin, body), List.of()));
        }
        return finish(Exprs.then(store(ANSWER, answer()), Exprs.list(functions, Expr.NULL)), true);
    }

    /** A function that takes an action, and gives the list of its result, or the empty list if it has none. */
    private Expr answer() {
        Routine routine = IrFactory.topLevel(Routine.Kind.PROCEDURE, origin, Expr.NULL);
        Variable action = new Variable("action");
        routine.parameters().add(action);
        routine.setSignature(Signature.fixed(1));
        Term.Var given = new Term.Var(new LogicVariable(Symbol.of(":action")), origin);
        Term.Var result = new Term.Var(new LogicVariable(Symbol.of(":result")), origin);
        Term goal = Term.list(List.of(StandardModules.name("defaction", origin), given, result), given);
        Query query = new Query(goal, null, new Scope("", false).with(given.variable, action, Scope.Kind.VALUE, null));
        Object template = lowering.goals.goal(goal, query.template);
        BlockBuilder steps = new BlockBuilder();
        Variable answer = steps.declare("answer", query.seek(lowering.goals.clauses(), template, Site.NONE));
        steps.require(Builtins.IS_ANSWER.on(Site.NONE, answer.read()), Expr.NULL);
        Scope solved = query.accept(answer, Scope.Kind.VALUE, steps);
        routine.setBody(steps.endingIn(lowering.data(Term.list(List.of(result), result), solved)));
        return new Closure(routine, List.of());
    }

    /** Lowers an expression for the sake of its faults alone. */
    public void check(Term expression) {
        expression(expression);
    }

    /** After lowering: a warning for each fact in list form that no goal has a use for. */
    public List<Finding> unmentionedFacts() {
        List<Finding> findings = new ArrayList<>();
        for (Term fact : lowering.goals.unmentioned(forms)) {
            Term.Name name = fact.leadingName();
            findings.add(
                    name == null
                            ? Warnings.NAMELESS_FACT.warning(fact.span)
                            : Warnings.UNMENTIONED_FACT
                                    .warning(fact.span, name.written)
                                    .withHint(lowering.deferredErrors.hint(name, new Scope("", false))));
        }
        return findings;
    }

    private Expr expression(Term form) {
        try {
            return lower(form, new Scope("", purpose == Purpose.RUN));
        } catch (CompileError error) {
            diagnostics.error(error);
            return Expr.NULL;
        }
    }

    private Expr lower(Term form, Scope scope) {
        try {
            lowering.begin(form);
            return lowering.lower(form, scope);
        } catch (ExpansionOverflow grown) {
            throw grown.error();
        } catch (RuntimeException thrown) {
            throw InternalErrors.on(form.span, thrown);
        }
    }

    private static Expr store(String name, Expr value) {
        return new Store(name, Place.GLOBAL, value);
    }

    /** Functions that nothing calls are lowered too, for the sake of their faults. */
    private Unit finish(Expr body, boolean whole) {
        List<Term> written = new ArrayList<>(whole ? definitions.required() : List.of());
        written.addAll(forms);
        for (Term form : written) {
            for (Defun function : definitions.functionsOf(form)) {
                lowering.functions.routine(function, purpose == Purpose.RUN);
            }
        }
        lowering.functions.finish();
        Routine entry = IrFactory.topLevel(Routine.Kind.PART, origin, Exprs.then(lowering.goals.setUp(), body));
        return new Unit(entry, whole, whole, List.of(Program.MUON));
    }
}
