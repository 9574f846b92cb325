package org.theorylisp.compiler.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.theorylisp.compiler.ir.Copier;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.ValueGuard;

/**
 * Makes each procedure value that has a {@link ValueGuard} test it.
 *
 * <p>Needs inlining done, since a guard would only be in its way. Leaves such a value with a routine of its own, except
 * for an automaton, whose states have to stay in its class.
 */
public final class ValueGuards extends Rewriter {
    private final Map<Routine, Routine> guarded = new HashMap<>();

    private ValueGuards() {}

    public static void run(Unit unit) {
        List<Routine> routines = unit.routines();
        if (!anyHasGuard(routines)) {
            return;
        }
        ValueGuards pass = new ValueGuards();
        for (Routine routine : routines) {
            routine.setBody(pass.rewrite(routine.body()));
        }
        for (Map.Entry<Routine, Routine> value : pass.guarded.entrySet()) {
            Routine plain = value.getKey();
            Routine routine = value.getValue();
            Expr assuming =
                    routine == plain ? plain.body() : new DirectCall(plain, Exprs.reads(routine.inputs()), Site.NONE);
            routine.setBody(((ValueGuard) Objects.requireNonNull(plain.description())).guard(routine, assuming));
        }
    }

    private static boolean anyHasGuard(List<Routine> routines) {
        for (Routine routine : routines) {
            if (routine.description() instanceof ValueGuard) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Expr visit(Closure closure) {
        Routine plain = closure.routine();
        if (plain.description() instanceof ValueGuard && !guarded.containsKey(plain)) {
            guarded.put(plain, plain.kind() == Routine.Kind.AUTOMATON ? plain : withSameInputs(plain));
        }
        return new Closure(guarded.getOrDefault(plain, plain), rewriteAll(closure.captured()));
    }

    private static Routine withSameInputs(Routine plain) {
        Routine routine = plain.withoutCode();
        Copier copier = new Copier(Site.NONE);
        routine.captures().addAll(copier.declareAll(plain.captures()));
        routine.parameters().addAll(copier.declareAll(plain.parameters()));
        return routine;
    }
}
