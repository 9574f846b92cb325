package org.theorylisp.compiler.lang.muon.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.muon.syntax.Expansion;
import org.theorylisp.compiler.lang.muon.syntax.FormWriter;
import org.theorylisp.compiler.lang.muon.syntax.LogicVariable;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.runtime.value.Symbol;

/**
 * Gives finite code to a {@code defexpr} that leads to itself.
 *
 * <ul>
 *   <li>A use whose form is no larger than before is expanded in place.
 *   <li>One that comes round to the same form becomes a routine, whose parameters are the variables in sight.
 *   <li>One that grows behind a choice made at run time does too, with the parts that grow as further parameters: as
 *       data, and if they are evaluated, as functions.
 *   <li>If those parts are needed in any other way, the use is written out a limited number of times.
 * </ul>
 */
final class Recursion {
    private static final int MOST_TURNS = 128;

    /** How many items the turns that are written out may give together. */
    private static final int UNROLLED_SIZE = 40_000;

    private final Lowering lowering;
    private final DefexprLowering expander;

    /** By all that their code depends on, oldest first. */
    private final Map<List<Object>, Routine> routines = new HashMap<>();

    private final List<List<Object>> keys = new ArrayList<>();

    /** A form that was passed as a parameter cannot be evaluated where it has turned up. */
    private static final class Unsuitable extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unsuitable() {
            super(null, null, false, false);
        }
    }

    Recursion(Lowering lowering, DefexprLowering expander) {
        this.lowering = lowering;
        this.expander = expander;
    }

    static Expr evaluate(Scope.Slot slot, Scope scope) {
        return new Call(thunk(slot, scope).read(), List.of(), Site.NONE);
    }

    private static Variable thunk(Scope.Slot slot, Scope scope) {
        Scope.Thunk thunk = slot.thunk();
        if (thunk == null || thunk.among() != scope.newest()) {
            throw new Unsuitable();
        }
        return thunk.function();
    }

    Expr use(Term form, Object definition, Scope scope) {
        Expansion nearest = null;
        boolean idle = true;
        Term later = form;
        for (Expansion earlier = form.origin; earlier != null; earlier = earlier.form.origin) {
            idle = idle && earlier.gaveOnly(later) && earlier.guards == scope.guards();
            later = earlier.form;
            if (earlier.definition == definition) {
                nearest = nearest == null ? earlier : nearest;
                if (earlier.form.shape() == form.shape() && earlier.form.size() == form.size()) {
                    // A form that gives nothing but itself is a mistake, which the limit on depth reports.
                    return idle ? expander.expand(form, scope) : call(form, definition, scope);
                }
            }
        }
        if (nearest == null || nearest.guards == scope.guards() || form.size() <= nearest.form.size()) {
            return expander.expand(form, scope);
        }
        return scope.unrolling() >= 0 ? unroll(form, scope) : grow(form, nearest, scope);
    }

    private Expr grow(Term form, Expansion earlier, Scope scope) {
        boolean alike =
                form.isList() && form.items().size() == earlier.form.items().size();
        for (int attempt = alike ? 0 : 2; attempt < 2; attempt++) {
            Checkpoint start = new Checkpoint();
            try {
                return generalise(form, earlier, scope, attempt == 1);
            } catch (Unsuitable | CompileError failed) {
                start.restore();
            }
        }
        for (int turns = MOST_TURNS; ; turns /= 2) {
            Checkpoint start = new Checkpoint();
            long budget = lowering.budget();
            long allowed = Math.min(budget, UNROLLED_SIZE);
            lowering.setBudget(allowed);
            try {
                return unroll(form, scope.unrolling(turns));
            } catch (ExpansionOverflow tooMany) {
                start.restore();
                if (turns == 0) {
                    throw tooMany;
                }
            } finally {
                lowering.setBudget(budget - (allowed - lowering.budget()));
            }
        }
    }

    private Expr unroll(Term form, Scope scope) {
        if (scope.unrolling() > 0) {
            return expander.expand(form, scope.unrolling(scope.unrolling() - 1));
        }
        return IrFactory.fail(scope.site(form), Errors.DEFEXPR_GROWS.code(), Errors.DEFEXPR_GROWS.message());
    }

    /** Puts a new logic variable in the place of each argument that has changed since the earlier use. */
    private Expr generalise(Term form, Expansion earlier, Scope outer, boolean evaluated) {
        List<Term> items = form.items();
        List<Term> before = earlier.form.items();
        BlockBuilder steps = new BlockBuilder();
        Scope scope = outer;
        for (int i = 1; i < items.size(); i++) {
            Term item = items.get(i);
            if (item.shape() != before.get(i).shape() && !(item instanceof Term.Var)) {
                LogicVariable variable = new LogicVariable(Symbol.of(":form"));
                Scope.Thunk thunk =
                        evaluated ? new Scope.Thunk(steps.declare("thunk", delay(item, outer)), outer.newest()) : null;
                scope = scope.with(variable, steps.declare("form", lowering.data(item, outer)), Scope.Kind.FORM, thunk);
                items.set(i, new Term.Var(variable, item.span));
            }
        }
        return steps.endingIn(call(Term.list(items, form), earlier.definition, scope));
    }

    private Expr delay(Term expression, Scope scope) {
        Routine routine = new Routine("defexpr", Routine.Kind.PROCEDURE, scope.site(expression));
        routine.setBody(lowering.lower(expression, scope.guarded()));
        return new Closure(routine, List.of());
    }

    /** Calls the routine for this form among such variables, which is made if there is none. */
    private Expr call(Term form, Object definition, Scope scope) {
        lowering.spend(form, form.size());
        List<Object> key = new ArrayList<>(List.of(definition, scope.calculates(), FormWriter.canonical(form)));
        addHomes(form, key);
        Routine made = new Routine("defexpr", Routine.Kind.PROCEDURE, scope.site(form));
        List<Expr> operands = new ArrayList<>();
        Map<String, Term.Name> visible = new LinkedHashMap<>();
        for (Scope.Binding binding : scope.bindings()) {
            if (visible.putIfAbsent(binding.name().written, binding.name()) == null) {
                key.add(binding.name().written);
                pass(binding.variable().read(), operands, made);
            }
        }
        Scope inner = scope.withoutVariables()
                .withoutLogicVariables()
                .with(new ArrayList<>(visible.values()), made.parameters());
        for (LogicVariable variable : form.variables()) {
            Scope.Slot slot = scope.slot(variable);
            key.add(slot == null ? List.of() : List.of(slot.kind(), slot.thunk() != null));
            if (slot != null) {
                Scope.Thunk thunk = slot.thunk() == null
                        ? null
                        : new Scope.Thunk(pass(thunk(slot, scope).read(), operands, made), inner.newest());
                inner = inner.with(variable, pass(scope.read(slot), operands, made), slot.kind(), thunk);
            }
        }
        Routine known = routines.putIfAbsent(key, made);
        if (known == null) {
            keys.add(key);
            made.setSignature(Signature.fixed(operands.size()));
            made.setBody(body(form, inner));
        }
        return new DirectCall(known != null ? known : made, operands, scope.site(form));
    }

    private Expr body(Term form, Scope scope) {
        Checkpoint start = new Checkpoint(keys.size() - 1);
        try {
            return expander.expand(form, scope);
        } catch (CompileError | ExpansionOverflow | Unsuitable failed) {
            start.restore();
            throw failed;
        }
    }

    private static Variable pass(Expr operand, List<Expr> operands, Routine routine) {
        Variable parameter = new Variable("passed");
        routine.parameters().add(parameter);
        operands.add(operand);
        return parameter;
    }

    /** The same name may mean different things in different files. */
    private static void addHomes(Term term, List<Object> key) {
        for (Term item : term.items()) {
            addHomes(item, key);
        }
        if (term.end() instanceof Term.Name name) {
            key.add(name.home);
        }
    }

    /** Where to go back to if the code that follows is given up. */
    private final class Checkpoint {
        private final int findings = lowering.diagnostics.mark();
        private final int routineCount;

        Checkpoint() {
            this(keys.size());
        }

        Checkpoint(int routineCount) {
            this.routineCount = routineCount;
        }

        void restore() {
            lowering.diagnostics.forget(findings);
            while (keys.size() > routineCount) {
                routines.remove(keys.remove(keys.size() - 1));
            }
        }
    }
}
