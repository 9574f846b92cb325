package org.theorylisp.compiler.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Core;
import org.theorylisp.runtime.abi.Spilled;

/**
 * Passes a routine's captures, or its required parameters, in one array if a JVM method could not take them all.
 *
 * <p>Needs routines without free variables. Leaves none with more than {@link Routine#MOST_INPUTS} of either.
 */
public final class InputPacker extends Rewriter {

    private static final int MOST_IN_ONE_NODE = 64;
    private static final Primitive ARRAY = new Primitive(Core.class, "array", Type.OTHER, Effects.NONE);
    private static final Primitive JOIN = new Primitive(Spilled.class, "join", Type.OTHER, Effects.NONE);

    /** The routines whose inputs change, with the counts that their callers still give. */
    private final Map<Routine, Counts> changed = new HashMap<>();

    private final Map<Variable, Expr> items = new HashMap<>();

    private record Counts(int captures, int required) {}

    private InputPacker() {}

    public static void run(Unit unit) {
        List<Routine> routines = unit.routines();
        InputPacker packer = new InputPacker();
        for (Routine routine : routines) {
            Counts counts = new Counts(routine.captures().size(), required(routine));
            boolean captures = packer.pack(routine.captures());
            boolean parameters = packer.pack(routine.parameters().subList(0, counts.required()));
            if (captures || parameters) {
                packer.changed.put(routine, counts);
                routine.setPacking(new Routine.Packing(
                        captures || routine.packing().captures(),
                        parameters || routine.packing().parameters()));
            }
        }
        for (Routine routine : packer.changed.isEmpty() ? List.<Routine>of() : routines) {
            routine.setBody(packer.rewrite(routine.body()));
        }
    }

    /** Counted from the end, since only a routine that is used as a value has to have a true signature. */
    private static int required(Routine routine) {
        Signature signature = routine.signature();
        return routine.parameters().size()
                - signature.optional()
                - (signature.isCounted() ? 1 : 0)
                - (signature.rest() ? 1 : 0);
    }

    private boolean pack(List<Variable> inputs) {
        if (inputs.size() <= Routine.MOST_INPUTS) {
            return false;
        }
        Variable array = new Variable("inputs");
        for (int i = 0; i < inputs.size(); i++) {
            items.put(inputs.get(i), Primitives.ITEM.on(Site.NONE, array.read(), Exprs.integer(i)));
        }
        inputs.clear();
        inputs.add(array);
        return true;
    }

    @Override
    public Expr visit(Local local) {
        return items.getOrDefault(local.variable(), local);
    }

    @Override
    public Expr visit(Closure closure) {
        List<Expr> captured = rewriteAll(closure.captured());
        return new Closure(closure.routine(), changed.containsKey(closure.routine()) ? packed(captured) : captured);
    }

    @Override
    public Expr visit(DirectCall call) {
        Counts counts = changed.get(call.routine());
        if (counts == null) {
            return super.visit(call);
        }
        List<Expr> operands = rewriteAll(call.operands());
        int end = counts.captures() + counts.required();
        List<Expr> passed = new ArrayList<>(packed(operands.subList(0, counts.captures())));
        passed.addAll(packed(operands.subList(counts.captures(), end)));
        passed.addAll(operands.subList(end, operands.size()));
        return new DirectCall(call.routine(), passed, call.site());
    }

    private static List<Expr> packed(List<Expr> operands) {
        if (operands.size() <= Routine.MOST_INPUTS) {
            return operands;
        }
        List<Expr> arrays = inNodes(ARRAY, operands);
        while (arrays.size() > 1) {
            arrays = inNodes(JOIN, arrays);
        }
        return arrays;
    }

    private static List<Expr> inNodes(Primitive primitive, List<Expr> operands) {
        List<Expr> nodes = new ArrayList<>();
        for (int start = 0; start < operands.size(); start += MOST_IN_ONE_NODE) {
            int end = Math.min(operands.size(), start + MOST_IN_ONE_NODE);
            nodes.add(new Operation(primitive, operands.subList(start, end), Site.NONE));
        }
        return nodes;
    }
}
