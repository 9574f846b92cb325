package org.theorylisp.compiler.optimize;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.runtime.value.Pair;

/**
 * Puts the value of a global in place of its reads, if the program gives it just one and that is a constant or a procedure without
 * captures. The front ends do so for literals; this takes in what only turns out to be one, such as a product or another name for a procedure.
 * A procedure that captures constants is put only where it is run, since a copy could be told from it.
 *
 * <p>Needs a closed unit, simplified. Leaves it simplified again.
 */
public final class GlobalPropagator extends Rewriter {
    /** One global's value may be worked out from another's. */
    private static final int ROUNDS = 3;

    private final Map<String, Expr> values = new HashMap<>();
    private final Set<String> done = new HashSet<>();

    /** Its calls are now direct, and may be inlined. */
    private boolean foundProcedure;

    private GlobalPropagator() {}

    public static void run(Unit unit) {
        GlobalPropagator pass = new GlobalPropagator();
        for (int round = 0; round < ROUNDS && unit.closed() && pass.find(unit); round++) {
            for (Routine routine : unit.routines()) {
                for (Expr node : routine.nodes()) {
                    if (node instanceof Lookup lookup && pass.values.containsKey(lookup.name())) {
                        routine.setBody(pass.rewrite(routine.body()));
                        Simplifier.again(routine);
                        break;
                    }
                }
            }
        }
        if (pass.foundProcedure) {
            Simplifier.run(unit);
        }
    }

    private boolean find(Unit unit) {
        done.addAll(values.keySet());
        values.clear();
        Set<String> others = new HashSet<>(unit.reservedNames());
        Set<String> read = new HashSet<>();
        for (Routine routine : unit.routines()) {
            for (Expr node : routine.nodes()) {
                if (node instanceof Store store
                        && (!isFixed(store) || values.put(store.name(), store.value()) != null)) {
                    others.add(store.name());
                } else if (node instanceof Lookup lookup) {
                    (canOnlyGiveIt(lookup) ? read : others).add(lookup.name());
                }
            }
        }
        values.keySet().retainAll(read);
        values.keySet().removeAll(others);
        values.keySet().removeAll(done);
        return !values.isEmpty();
    }

    /** A constant pair stays in its cell, as one copy that all classes share. */
    private static boolean isFixed(Store store) {
        return store.place() == Place.GLOBAL && isFixedValue(store.value());
    }

    private static boolean isFixedValue(Expr value) {
        return (value instanceof Constant constant && !(constant.value() instanceof Pair)) || isFixedProcedure(value);
    }

    private static boolean isFixedProcedure(Expr value) {
        if (!(value instanceof Closure closure)) {
            return false;
        }
        for (Expr captured : closure.captured()) {
            if (!isFixedValue(captured)) {
                return false;
            }
        }
        return true;
    }

    private static boolean canOnlyGiveIt(Lookup lookup) {
        return lookup.place() == Place.GLOBAL
                && (lookup.fallback() == null || Folder.evidentType(lookup.fallback()) == Type.NEVER);
    }

    @Override
    public Expr visit(Operation operation) {
        List<Expr> operands = operation.operands();
        return operation.primitive() == Primitives.RUN_BASE
                ? Primitives.RUN_BASE.on(operation.site(), run(operands.get(0)), operands.get(1))
                : super.visit(operation);
    }

    @Override
    public Expr visit(Call call) {
        return new Call(run(call.callee()), rewriteAll(call.arguments()), call.site());
    }

    @Override
    public Expr visit(Lookup lookup) {
        return values.get(lookup.name()) instanceof Closure closure
                        && !closure.captured().isEmpty()
                ? super.visit(lookup)
                : run(lookup);
    }

    /** For a value that is only run. A read that may come too early still has to fail. */
    private Expr run(Expr read) {
        if (!(read instanceof Lookup lookup)) {
            return rewrite(read);
        }
        Expr value = values.get(lookup.name());
        if (value == null) {
            return super.visit(lookup);
        }
        foundProcedure |= value instanceof Closure;
        return lookup.fallback() == null ? rewrite(value) : Exprs.then(lookup, rewrite(value));
    }
}
