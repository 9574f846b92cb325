package org.theorylisp.compiler.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.theorylisp.compiler.analysis.CallGraph;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/**
 * Drops the inputs that a routine only hands on to others that do not need them either. A copy that was made for a known
 * procedure is still given its closure, which then need not be made.
 *
 * <p>Needs routines without free variables. It leaves alone those that are values, whose callers are not all known.
 */
public final class DeadInputs extends Rewriter {
    private final Set<Variable> dead = new HashSet<>();

    /** For each input that may be dead, the variables that are needed if it is not. */
    private final Map<Variable, List<Variable>> feeding = new HashMap<>();

    private final Deque<Variable> needed = new ArrayDeque<>();

    private DeadInputs() {}

    public static void run(Unit unit) {
        List<Routine> routines = unit.routines();
        DeadInputs pass = new DeadInputs();
        if (routines.size() > 1) {
            pass.findDead(routines, unit.kept());
        }
        if (pass.dead.isEmpty()) {
            return;
        }
        Set<Routine> shortened = new HashSet<>();
        for (Routine routine : routines) {
            if (!Collections.disjoint(pass.dead, routine.inputs())) {
                shortened.add(routine);
            }
        }
        for (Routine routine : routines) {
            if (!Collections.disjoint(shortened, routine.mentioned())) {
                routine.setBody(DeadCode.remove(pass.rewrite(routine.body())));
            }
        }
        for (Routine routine : shortened) {
            routine.captures().removeAll(pass.dead);
            routine.parameters().removeAll(pass.dead);
            routine.setSignature(Signature.fixed(routine.parameters().size()));
        }
    }

    private void findDead(List<Routine> routines, List<Routine> kept) {
        CallGraph calls = new CallGraph(routines);
        for (Routine routine : routines) {
            if (routine.kind() == Routine.Kind.PROCEDURE
                    && !calls.isValue(routine)
                    && !calls.callersOf(routine).isEmpty()) {
                dead.addAll(routine.inputs());
            }
        }
        for (Routine routine : kept) {
            needed.addAll(routine.inputs());
        }
        for (Routine routine : routines) {
            search(routine.body());
        }
        for (Variable variable = needed.poll(); variable != null; variable = needed.poll()) {
            if (dead.remove(variable)) {
                needed.addAll(feeding.getOrDefault(variable, List.of()));
            }
        }
    }

    private void search(Expr expr) {
        Variable used = Walk.variableOf(expr);
        if (used != null && dead.contains(used)) {
            needed.add(used);
        }
        List<Variable> inputs = expr instanceof DirectCall call ? call.routine().inputs() : List.of();
        List<Expr> children = expr instanceof Local || expr instanceof Constant ? List.of() : Walk.children(expr);
        for (int i = 0; i < children.size(); i++) {
            Variable input = i < inputs.size() && dead.contains(inputs.get(i)) ? inputs.get(i) : null;
            if (input != null && children.get(i) instanceof Local local) {
                feeding.putIfAbsent(input, new ArrayList<>());
                Objects.requireNonNull(feeding.get(input)).add(local.variable());
            } else {
                if (input != null && !Effects.isRemovable(children.get(i))) {
                    needed.add(input);
                }
                search(children.get(i));
            }
        }
    }

    @Override
    public Expr visit(DirectCall call) {
        List<Variable> inputs = call.routine().inputs();
        List<Expr> operands = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            if (!dead.contains(inputs.get(i))) {
                operands.add(rewrite(call.operands().get(i)));
            }
        }
        return new DirectCall(call.routine(), operands, call.site());
    }
}
