package org.theorylisp.compiler.lang.muon.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.muon.expand.CoreForm;
import org.theorylisp.compiler.lang.muon.expand.Definitions;
import org.theorylisp.compiler.lang.muon.expand.Match;
import org.theorylisp.compiler.lang.muon.expand.Operator;
import org.theorylisp.compiler.lang.muon.library.Builtins;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Warnings;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Limits;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.value.Atom;

/** Lowers expressions: the core forms here, and the others through the parts that it holds. */
final class Lowering {
    private static final int ANY_NUMBER = Integer.MAX_VALUE;

    final Definitions definitions;
    final Diagnostics diagnostics;
    final DeferredErrors deferredErrors;
    final Goals goals;
    final Functions functions;

    /** Whether the host is known to leave arithmetic alone, whenever any of the code runs. */
    final boolean alwaysCalculates;

    private final DefexprLowering expander;
    private final CallLowering calls;
    private final Context context;
    private long budget;

    /** The context holds expansion to the host's limits. */
    Lowering(
            Definitions definitions,
            Diagnostics diagnostics,
            Context context,
            boolean alwaysCalculates,
            boolean twins) {
        this.definitions = definitions;
        this.diagnostics = diagnostics;
        this.context = context;
        this.alwaysCalculates = alwaysCalculates;
        this.deferredErrors = new DeferredErrors(definitions, diagnostics);
        this.goals = new Goals(definitions);
        this.functions = new Functions(this, twins);
        this.expander = new DefexprLowering(this);
        this.calls = new CallLowering(this);
    }

    /** Starts the limit on growth afresh, for a top-level form. */
    void begin(Term form) {
        budget = Match.limit(form.size());
    }

    void spend(Term term, long items) {
        budget -= items;
        if (budget < 0) {
            throw new ExpansionOverflow(term.span);
        }
    }

    /** How many more items the top-level form may give. */
    long budget() {
        return budget;
    }

    void setBudget(long items) {
        budget = items;
    }

    void countStep(Term term) {
        try {
            Limits.step(context);
        } catch (Stop stop) {
            throw stop.orAt(term.span.position());
        }
    }

    Expr lower(Term term, Scope scope) {
        return lower(term, scope, "lambda");
    }

    /** {@code label} is what messages call the term if it is a {@code lambda}. */
    private Expr lower(Term term, Scope scope, String label) {
        spend(term, 1);
        if (term.origin != null) {
            countStep(term);
        }
        if (term instanceof Term.Literal literal && !(literal.value instanceof Atom)) {
            return new Constant(literal.value);
        }
        if (term instanceof Term.Var occurrence) {
            return logicVariable(occurrence, scope);
        }
        if (term instanceof Term.Name name) {
            Variable variable = scope.variable(name);
            return variable != null ? variable.read() : global(name, scope);
        }
        CoreForm core = coreForm(term);
        if (core != null && !term.isVector()) {
            return core(core, term, scope, label);
        }
        return term instanceof Term.Cons form ? expander.use(form, scope) : calls.unquoted(term, scope);
    }

    /** Code that may never run. A fault in what a {@code defexpr} gives there counts only if it does. */
    Expr branch(Term term, Scope scope) {
        try {
            return lower(term, scope.guarded());
        } catch (CompileError error) {
            return deferredErrors.postpone(error, scope);
        }
    }

    Expr body(List<Term> terms, Scope scope) {
        return terms.isEmpty() ? Expr.NULL : Exprs.sequence(lowerAll(terms, scope));
    }

    List<Expr> lowerAll(List<Term> terms, Scope scope) {
        List<Expr> lowered = new ArrayList<>();
        for (Term term : terms) {
            lowered.add(lower(term, scope));
        }
        return lowered;
    }

    /** A list that no {@code defexpr} matches. */
    Expr call(Term.Cons form, Scope scope) {
        return calls.lower(form, scope);
    }

    @Nullable
    CoreForm coreForm(Term term) {
        Operator operator = term instanceof Term.Cons form && form.head instanceof Term.Name name
                ? definitions.operator(name)
                : null;
        return operator == null ? null : operator.core();
    }

    /** The term with the values of its logic variables in their places. */
    Expr data(Term term, Scope scope) {
        List<Expr> heads = new ArrayList<>();
        Term rest = term;
        for (; rest instanceof Term.Cons chain && !chain.isGround(); rest = chain.tail) {
            spend(term, 1);
            heads.add(data(chain.head, scope));
        }
        Scope.Slot slot = rest instanceof Term.Var occurrence ? scope.slot(occurrence.variable) : null;
        return Exprs.list(heads, slot != null ? scope.read(slot) : new Constant(rest.datum()));
    }

    /** As {@link #data}, but a closure that is written out can be called. */
    private Expr value(Term term, Scope scope) {
        if (coreForm(term) == CoreForm.CLOSURE) {
            int mark = diagnostics.mark();
            try {
                return lower(term, scope);
            } catch (CompileError onlyData) {
                return data(term, scope);
            } finally {
                diagnostics.forget(mark);
            }
        }
        return data(term, scope);
    }

    private Expr logicVariable(Term.Var occurrence, Scope scope) {
        Scope.Slot slot = scope.slot(occurrence.variable);
        if (slot == null) {
            Finding warning = Warnings.UNBOUND_LOGIC_VARIABLE.warning(occurrence.span, occurrence.variable.name());
            return deferredErrors.failure(warning, occurrence, scope);
        }
        return switch (slot.kind()) {
            case VALUE -> slot.value().read();
            case OPEN ->
                Builtins.BOUND.on(scope.site(occurrence), scope.read(slot), new Constant(occurrence.variable.name()));
            case FORM -> Recursion.evaluate(slot, scope);
        };
    }

    private Expr global(Term.Name name, Scope scope) {
        Operator operator = definitions.operator(name);
        if (operator != null && operator.bare() != null) {
            return expander.use(name, scope);
        }
        Operator function = operator != null && operator.functions.isEmpty() ? definitions.extended(name) : operator;
        return function != null && !function.functions.isEmpty()
                ? functions.value(function, false)
                : deferredErrors.unbound(name, scope);
    }

    private Expr core(CoreForm core, Term form, Scope scope, String label) {
        return switch (core) {
            case QUOTE -> value(core.parts(form, 1, 1).get(0), scope);
            case ACTION -> action(form, scope);
            case LIST -> calls.list(((Term.Cons) form).tail, scope);
            case DO -> body(core.parts(form, 0, ANY_NUMBER), scope);
            case LET -> let(core.parts(form, 1, ANY_NUMBER), scope);
            case WITH -> new WithLowering(this, scope).lower(form);
            case IF -> choice(core.parts(form, 3, 3), scope);
            case LAMBDA -> functions.lambda(core, core.parts(form, 2, 2), scope, label, scope.site(form));
            case BIND, CLOSURE -> bind(core, form, scope);
            case PRIMITIVE -> BuiltinCalls.lower(core.parts(form, 1, ANY_NUMBER), scope, this);
            case WHERE -> throw core.misused(form);
            case DEFEXPR, DEFUN, DEFSEQ -> throw Errors.MISPLACED_DEFINITION.at(form.span);
        };
    }

    private Expr action(Term form, Scope scope) {
        List<Term> items = form.items();
        if (items.size() == 1 && form.isList()) {
            throw CoreForm.ACTION.misused(form);
        }
        Site site = scope.site(form);
        Expr hosted = Builtins.PERFORM.on(site, data(((Term.Cons) form).tail, scope));
        String name = items.size() == 4 && form.isList() && items.get(1) instanceof Term.Name named ? named.bare() : "";
        Primitive primitive = Builtins.ARITHMETIC.get(name.equals("!=") ? "==" : name);
        if (primitive == null) {
            return hosted;
        }
        Expr result = primitive.on(site, data(items.get(2), scope), data(items.get(3), scope));
        Expr inLine = name.equals("!=") ? Exprs.not(result) : result;
        return scope.calculates() ? inLine : new If(Builtins.HOST_CALCULATES.on(Site.NONE), hosted, inLine, Site.NONE);
    }

    private Expr let(List<Term> parts, Scope outer) {
        List<Term> pairs = pairs(CoreForm.LET, parts.get(0));
        BlockBuilder steps = new BlockBuilder();
        Scope scope = outer;
        for (int i = 0; i < pairs.size(); i += 2) {
            Term.Name name = CoreForm.LET.name(pairs.get(i));
            scope = scope.with(name, steps.declare(name.bare(), lower(pairs.get(i + 1), scope, name.bare())));
        }
        return steps.endingIn(body(parts.subList(1, parts.size()), scope));
    }

    private Expr bind(CoreForm core, Term form, Scope outer) {
        int count = core == CoreForm.BIND ? 2 : 3;
        List<Term> parts = core.parts(form, count, count);
        List<Term> pairs = pairs(core, parts.get(count - 1));
        BlockBuilder steps = new BlockBuilder();
        Scope scope = outer.withoutVariables();
        for (int i = pairs.size() - 2; i >= 0; i -= 2) {
            Term.Name name = core.name(pairs.get(i));
            scope = scope.with(name, steps.declare(name.bare(), value(pairs.get(i + 1), outer)));
        }
        return steps.endingIn(
                core == CoreForm.BIND
                        ? lower(parts.get(0), scope)
                        : functions.lambda(core, parts, scope, "lambda", scope.site(form)));
    }

    private static List<Term> pairs(CoreForm core, Term vector) {
        List<Term> items = core.vector(vector);
        if (items.size() % 2 != 0) {
            throw Errors.MISSING_VALUE.at(items.get(items.size() - 1).span);
        }
        return items;
    }

    private Expr choice(List<Term> parts, Scope scope) {
        Site site = scope.site(parts.get(0));
        Expr test = lower(parts.get(0), scope);
        return new If(
                Builtins.TRUTH.on(site, test, Exprs.text("if")),
                branch(parts.get(1), scope),
                branch(parts.get(2), scope),
                site);
    }
}
