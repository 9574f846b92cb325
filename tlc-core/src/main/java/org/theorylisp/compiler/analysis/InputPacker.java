package org.theorylisp.compiler.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Core;

/** Passes a routine's captures, or its required parameters, in one array if a JVM method could not take them all. */
final class InputPacker extends Rewriter {
    /** A method's parameters have 255 slots, and a wide value takes three. */
    private static final int MOST_SEPARATE = 36;

    private static final Primitive ARRAY = new Primitive(Core.class, "array", Type.OTHER);
    private static final Primitive ITEM = new Primitive(Core.class, "item", Type.OBJECT);

    private final Map<Routine, Integer> captureCounts = new HashMap<>();
    private final Map<Variable, Expr> items = new HashMap<>();

    private InputPacker() {}

    static void run(List<Routine> routines) {
        InputPacker packer = new InputPacker();
        for (Routine routine : routines) {
            packer.captureCounts.put(routine, routine.captures().size());
            routine.setPacking(new Routine.Packing(
                    packer.pack(routine.captures()),
                    packer.pack(routine.parameters().subList(0, required(routine)))));
        }
        for (Routine routine : packer.items.isEmpty() ? List.<Routine>of() : routines) {
            routine.setBody(packer.rewrite(routine.body()));
        }
    }

    private static int required(Routine routine) {
        return routine.kind() == Routine.Kind.AUTOMATON
                ? 0
                : routine.signature().required();
    }

    private boolean pack(List<Variable> inputs) {
        if (inputs.size() <= MOST_SEPARATE) {
            return false;
        }
        Variable array = new Variable("inputs");
        for (int i = 0; i < inputs.size(); i++) {
            items.put(inputs.get(i), ITEM.on(Site.NONE, array.read(), Exprs.integer(i)));
        }
        inputs.clear();
        inputs.add(array);
        return true;
    }

    @Override
    public Expr rewrite(Expr expr) {
        if (expr instanceof Local local) {
            return items.getOrDefault(local.variable(), expr);
        }
        if (expr instanceof Closure closure) {
            return new Closure(
                    closure.routine(),
                    packed(
                            rewriteAll(closure.captured()),
                            closure.routine().packing().captures()));
        }
        if (!(expr instanceof DirectCall call)) {
            return rebuild(expr);
        }
        Routine routine = call.routine();
        List<Expr> operands = rewriteAll(call.operands());
        int captures = captureCounts.getOrDefault(routine, 0);
        int end = captures + required(routine);
        List<Expr> passed = new ArrayList<>(
                packed(operands.subList(0, captures), routine.packing().captures()));
        passed.addAll(packed(operands.subList(captures, end), routine.packing().parameters()));
        passed.addAll(operands.subList(end, operands.size()));
        return new DirectCall(routine, passed, call.site());
    }

    private static List<Expr> packed(List<Expr> operands, boolean packs) {
        return packs ? List.of(new Operation(ARRAY, operands, Site.NONE)) : operands;
    }
}
