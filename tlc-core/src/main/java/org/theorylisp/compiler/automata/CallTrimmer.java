package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Contents;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.abi.MachineCalls;

/**
 * Saves work at both ends of a machine's run. A call of which only the decision is used makes no lists of its tapes. In a
 * program with machines, repeats and letters that are spliced into a call, as into {@code make-tape}, stay one object.
 *
 * <p>Needs procedures inlined, and leaves the results and the errors as they were.
 */
public final class CallTrimmer extends Rewriter {
    static final Primitive DECIDE_ON =
            new Primitive(MachineCalls.class, "decideOn", Type.SMALL | Type.UNBOXED, Effects.HIGHER_ORDER);
    private static final Primitive IS_MACHINE =
            new Primitive(MachineCalls.class, "isMachine", Type.BOOLEAN, Effects.NONE);
    private static final Primitive LETTERS = new Primitive(MachineCalls.class, "letters", Type.OTHER, Effects.FAILS);
    private static final Primitive DECIDE =
            new Primitive(MachineCalls.class, "decide", Type.SMALL | Type.UNBOXED, Effects.HIGHER_ORDER);
    private static final Primitive TIMES = new Primitive(MachineCalls.class, "times", Type.OTHER, Effects.FAILS);
    private static final Primitive SPLICE = new Primitive(MachineCalls.class, "splice", Type.OTHER, Effects.FAILS);

    /** The variables that now hold a decision in the place of a result. */
    private final Set<Variable> decisions = new HashSet<>();

    /** How many tapes the program's machines have. */
    private final BitSet tapeCounts;

    private CallTrimmer(BitSet tapeCounts) {
        this.tapeCounts = tapeCounts;
    }

    public static void run(Unit unit) {
        List<Routine> routines = unit.routines();
        BitSet tapeCounts = new BitSet();
        for (Routine routine : routines) {
            if (routine.kind() == Routine.Kind.AUTOMATON) {
                tapeCounts.set(routine.signature().prefixArity());
            }
        }
        for (Routine routine : tapeCounts.isEmpty() ? List.<Routine>of() : routines) {
            if (mayGain(routine)) {
                routine.setBody(new CallTrimmer(tapeCounts).rewrite(routine.body()));
            }
        }
    }

    private static boolean mayGain(Routine routine) {
        Contents contents = routine.contents();
        return contents.has(Call.class) || contents.has(Primitives.TIMES) || contents.has(Primitives.LETTERS);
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
        return runsMachine(code) ? decide((Call) code) : null;
    }

    private static Expr decide(Call call) {
        List<Expr> operands = new ArrayList<>(List.of(call.callee()));
        operands.addAll(call.arguments());
        return new Operation(call.arguments().size() == 1 ? DECIDE_ON : DECIDE, operands, call.site());
    }

    /** The first item of what a call of an unknown procedure gives, which may well be a machine. Null for any other code. */
    private @Nullable Expr firstOfUnknown(Expr code, Operation first) {
        if (!(code instanceof Call call)
                || call.callee() instanceof Closure
                || !tapeCounts.get(call.arguments().size())) {
            return null;
        }
        List<Variable> held = new ArrayList<>();
        List<Expr> values = rewriteAll(Walk.children(call));
        while (held.size() < values.size()) {
            held.add(new Variable(held.isEmpty() ? "callee" : "tape"));
        }
        Call plain = new Call(held.get(0).read(), Exprs.reads(held.subList(1, held.size())), call.site());
        Expr isMachine = IS_MACHINE.on(Site.NONE, Exprs.integer(held.size() - 1), plain.callee());
        return Exprs.let(
                held, values, new If(isMachine, decide(plain), first.primitive().on(first.site(), plain), Site.NONE));
    }

    @Override
    public Expr visit(Let let) {
        Expr unknown = firstOf(let.body()) instanceof Local local && local.variable() == let.variable()
                ? firstOfUnknown(let.value(), (Operation) let.body())
                : null;
        if (unknown != null) {
            return unknown;
        }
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
        Expr unknown = whole == null ? null : firstOfUnknown(whole, original);
        if (unknown != null) {
            return unknown;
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

    /** Null unless the code ends by repeating a list, or by spelling out a string. */
    private static @Nullable Expr kept(Expr code) {
        if (code instanceof Let let) {
            Expr body = kept(let.body());
            return body == null ? null : new Let(let.variable(), let.value(), body);
        }
        if (!(code instanceof Operation list)) {
            return null;
        }
        Primitive lazy =
                list.primitive() == Primitives.TIMES ? TIMES : list.primitive() == Primitives.LETTERS ? LETTERS : null;
        return lazy == null ? null : new Operation(lazy, list.operands(), list.site());
    }
}
