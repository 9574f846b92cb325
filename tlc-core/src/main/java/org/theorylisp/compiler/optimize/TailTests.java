package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.analysis.TailCalls;
import org.theorylisp.compiler.analysis.TypeInference;
import org.theorylisp.compiler.analysis.Types;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.abi.TailTest;

/**
 * Makes a tail call of a call that is only tested to be a boolean, as the last operand of {@code and} and {@code or} is,
 * where it could otherwise repeat without end. The test goes if the callee is sure to give a boolean. If not, the runtime
 * makes it once, when the whole chain of calls has ended.
 *
 * <p>Needs routines without free variables.
 */
public final class TailTests {
    /** By the number of arguments that they take one by one. The first takes any number, as a list. */
    private static final List<Primitive> TESTS = List.of(test("call"), test("callWithOne"), test("callWithTwo"));

    private final Routine routine;
    private final @Nullable TailCalls cycles;
    private final @Nullable Types types;
    private int changes;

    /** Without cycles and types, it drops every such test. */
    private TailTests(Routine routine, @Nullable TailCalls cycles, @Nullable Types types) {
        this.routine = routine;
        this.cycles = cycles;
        this.types = types;
    }

    private static Primitive test(String method) {
        return new Primitive(TailTest.class, method, Type.ANY, Effects.HIGHER_ORDER | Effects.TAIL_CALLS);
    }

    private static Expr test(Expr callee, List<Expr> arguments, Site site) {
        if (arguments.isEmpty() || arguments.size() >= TESTS.size()) {
            return TESTS.get(0).on(site, callee, Exprs.list(arguments, Expr.NULL));
        }
        List<Expr> operands = new ArrayList<>(List.of(callee));
        operands.addAll(arguments);
        return new Operation(TESTS.get(arguments.size()), operands, site);
    }

    public static void run(Unit unit) {
        List<Routine> routines = unit.routines();
        Map<Routine, Expr> originals = new LinkedHashMap<>();
        for (Routine routine : routines) {
            TailTests trial = new TailTests(routine, null, null);
            Expr untested = hasTest(routine) ? trial.tail(routine.body(), null) : routine.body();
            if (trial.changes > 0) {
                originals.put(routine, routine.body());
                routine.setBody(untested);
            }
        }
        if (originals.isEmpty()) {
            return;
        }
        TailCalls cycles = TailCalls.of(routines);
        List<Routine> cyclic = new ArrayList<>();
        for (Map.Entry<Routine, Expr> original : originals.entrySet()) {
            original.getKey().setBody(original.getValue());
            if (cycles.mayBounce(original.getKey())) {
                cyclic.add(original.getKey());
            }
        }
        Types types = cyclic.isEmpty() ? null : TypeInference.infer(unit, false);
        for (Routine routine : cyclic) {
            routine.setBody(new TailTests(routine, cycles, types).tail(routine.body(), null));
        }
    }

    private static boolean hasTest(Routine routine) {
        for (Expr node : routine.nodes()) {
            if (isTest(node)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isTest(Expr expr) {
        return expr instanceof If choice && Exprs.is(choice.then(), true) && Exprs.is(choice.otherwise(), false);
    }

    /** With a site, the value has to be tested, and a failure is reported there. */
    private Expr tail(Expr expr, @Nullable Site tested) {
        if (expr instanceof If choice && isTest(choice)) {
            int before = changes;
            Expr pushed = tail(choice.test(), choice.site());
            return changes > before ? pushed : expr;
        }
        // The body of a try gives a value too, and is no tail.
        boolean whole = tested != null && (expr instanceof Expr.Try || expr instanceof Expr.Speculate);
        int tails = whole ? 0 : Tails.children(expr).size();
        if (tails == 0) {
            return tested == null ? expr : leaf(expr, tested);
        }
        return expr.accept(new Rewriter() {
            private int others = Walk.children(expr).size() - tails;

            @Override
            public Expr rewrite(Expr child) {
                return others-- > 0 ? child : tail(child, tested);
            }
        });
    }

    private Expr leaf(Expr expr, Site tested) {
        if (!repeats(expr)) {
            boolean needless = expr instanceof Recur || Exprs.is(expr, true) || Exprs.is(expr, false);
            return needless ? expr : new If(expr, Expr.TRUE, Expr.FALSE, tested);
        }
        changes++;
        if (types == null || !Type.may(types.of(expr), Type.KINDS & ~Type.BOOLEAN)) {
            return expr;
        }
        List<Expr> operands = Walk.children(expr);
        return expr instanceof Call call
                ? test(call.callee(), call.arguments(), call.site())
                : test(asValue(expr, operands.size()), operands, tested);
    }

    private boolean repeats(Expr expr) {
        if (expr instanceof DirectCall call) {
            return cycles == null || cycles.onOneCycle(routine, call.routine());
        }
        return Effects.nodeMay(expr, Effects.TAIL_CALLS) && (cycles == null || cycles.onCycleWithValues(routine));
    }

    /** A procedure that takes the call's operands, and makes it. */
    private static Expr asValue(Expr call, int count) {
        Routine caller = new Routine("tail test", Routine.Kind.PROCEDURE, Site.NONE);
        caller.setSignature(Signature.fixed(count));
        for (int i = 0; i < count; i++) {
            caller.parameters().add(new Variable("operand"));
        }
        List<Expr> operands = Exprs.reads(caller.parameters());
        caller.setBody(
                call instanceof DirectCall direct
                        ? new DirectCall(direct.routine(), operands, Site.NONE)
                        : new Operation(((Operation) call).primitive(), operands, Site.NONE));
        return new Closure(caller, List.of());
    }
}
