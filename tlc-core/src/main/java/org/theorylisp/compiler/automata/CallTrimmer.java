package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.abi.MachineCalls;

/**
 * Saves work at both ends of a machine's run. A call of which only the decision is used makes no lists of its tapes. In a
 * program with machines, repeats that are spliced into a call, as into {@code make-tape}, stay one object.
 *
 * <p>Needs procedures inlined, and leaves the results and the errors as they were.
 */
public final class CallTrimmer extends Rewriter {
    static final Primitive DECIDE =
            new Primitive(MachineCalls.class, "decide", Type.SMALL | Type.UNBOXED, Effects.HIGHER_ORDER);
    private static final Primitive TIMES = new Primitive(MachineCalls.class, "times", Type.OTHER, Effects.FAILS);
    private static final Primitive SPLICE = new Primitive(MachineCalls.class, "splice", Type.OTHER, Effects.FAILS);

    /** The variables that now hold a decision in the place of a result. */
    private final Set<Variable> decisions = new HashSet<>();

    private CallTrimmer() {}

    public static void run(Unit unit) {
        List<Routine> routines = unit.routines();
        boolean hasMachines = false;
        for (Routine routine : routines) {
            hasMachines |= routine.kind() == Routine.Kind.AUTOMATON;
        }
        for (Routine routine : hasMachines ? routines : List.<Routine>of()) {
            if (mayGain(routine)) {
                routine.setBody(new CallTrimmer().rewrite(routine.body()));
            }
        }
    }

    private static boolean mayGain(Routine routine) {
        for (Expr node : routine.nodes()) {
            if (runsMachine(node)
                    || (node instanceof Operation operation && operation.primitive() == Primitives.TIMES)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it calls a known machine with as many arguments as that has tapes. */
    private static boolean runsMachine(Expr code) {
        if (code instanceof Call call
                && call.callee() instanceof Closure callee
                && callee.routine().kind() == Routine.Kind.AUTOMATON) {
            return callee.routine().signature().prefixArity()
                    == call.arguments().size();
        }
        return false;
    }

    /** Null unless the code ends by running a machine. */
    private static @Nullable Expr decisionOf(Expr code) {
        if (code instanceof Let let) {
            Expr body = decisionOf(let.body());
            return body == null ? null : new Let(let.variable(), let.value(), body);
        }
        if (!runsMachine(code)) {
            return null;
        }
        Call call = (Call) code;
        List<Expr> operands = new ArrayList<>(List.of(call.callee()));
        operands.addAll(call.arguments());
        return new Operation(DECIDE, operands, call.site());
    }

    @Override
    public Expr visit(Let let) {
        Expr decision = let.variable().isAssigned() ? null : decisionOf(let.value());
        if (decision == null || !takesOnlyFirst(let.body(), let.variable())) {
            return super.visit(let);
        }
        decisions.add(let.variable());
        return super.visit(new Let(let.variable(), decision, let.body()));
    }

    private static boolean takesOnlyFirst(Expr code, Variable result) {
        int otherUses = 0;
        for (Expr node : Walk.all(code)) {
            otherUses += Walk.variableOf(node) == result ? 1 : 0;
            otherUses -= firstOf(node) instanceof Local local && local.variable() == result ? 1 : 0;
        }
        return otherUses == 0;
    }

    private static @Nullable Expr firstOf(Expr code) {
        return code instanceof Operation operation && operation.primitive() == Primitives.CAR
                ? operation.operands().get(0)
                : null;
    }

    @Override
    public Expr visit(Operation original) {
        Expr whole = firstOf(original);
        if (whole instanceof Local local && decisions.contains(local.variable())) {
            return local;
        }
        Expr decision = whole == null ? null : decisionOf(whole);
        if (decision != null) {
            return rewrite(decision);
        }
        boolean splices = original.primitive() == Primitives.SPLICE;
        Expr repeats = splices || original.primitive() == Primitives.REQUIRE_SPLICED
                ? kept(original.operands().get(0))
                : null;
        if (repeats == null) {
            return super.visit(original);
        }
        return splices
                ? super.visit(new Operation(
                        SPLICE, List.of(repeats, original.operands().get(1)), original.site()))
                : rewrite(repeats);
    }

    /** Null unless the code ends by repeating a list. */
    private static @Nullable Expr kept(Expr code) {
        if (code instanceof Let let) {
            Expr body = kept(let.body());
            return body == null ? null : new Let(let.variable(), let.value(), body);
        }
        return code instanceof Operation times && times.primitive() == Primitives.TIMES
                ? new Operation(TIMES, times.operands(), times.site())
                : null;
    }
}
