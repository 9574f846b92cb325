package org.theorylisp.compiler.lower;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.FreeVariables;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;

/**
 * Hands each routine its free variables as further captures; in a cell, if they are assigned. Where they are very many,
 * the {@link Spiller} takes all but the first.
 *
 * <p>Needs nothing. Leaves no routine that uses another's variables; a later pass that moves code out runs it again.
 */
public final class LambdaLifter extends Rewriter {
    private final FreeVariables free;
    private final Map<Routine, Integer> ownCaptures = new HashMap<>();
    private final Map<Variable, Variable> cells = new HashMap<>();
    private final Map<Variable, Variable> handedOver = new HashMap<>();

    private LambdaLifter(FreeVariables free) {
        this.free = free;
    }

    /** Gives whether any variable was spilled. */
    public static boolean run(Unit unit) {
        FreeVariables free = FreeVariables.passable(unit.routines());
        if (free.surplus().isEmpty()) {
            lift(unit, free);
            return false;
        }
        List<Routine> routines = unit.routines();
        Set<Variable> spilled = new HashSet<>(free.surplus());
        for (Routine routine : routines) {
            for (Expr node : routine.nodes()) {
                if (node instanceof Machine machine) {
                    // These change from state to state, with no place in the code at which to store them.
                    spilled.removeAll(new HashSet<>(machine.symbols()));
                }
            }
        }
        Spiller.run(routines, spilled);
        lift(unit, new FreeVariables(routines));
        return true;
    }

    private static void lift(Unit unit, FreeVariables free) {
        List<Routine> routines = free.isEmpty() ? List.of() : unit.routines();
        LambdaLifter lifter = new LambdaLifter(free);
        for (Routine routine : routines) {
            lifter.ownCaptures.put(routine, routine.captures().size());
            for (Variable variable : free.of(routine)) {
                if (variable.isAssigned()) {
                    lifter.cells.putIfAbsent(variable, new Variable(variable.name()));
                }
            }
        }
        for (Routine routine : routines) {
            if (lifter.concerns(routine)) {
                lifter.lift(routine);
            }
        }
    }

    private boolean concerns(Routine routine) {
        for (Routine mentioned : routine.mentioned()) {
            if (!free.of(mentioned).isEmpty()) {
                return true;
            }
        }
        return !free.of(routine).isEmpty();
    }

    private void lift(Routine routine) {
        handedOver.clear();
        for (Variable variable : free.of(routine)) {
            Variable capture = new Variable(variable.name());
            handedOver.put(variable, capture);
            routine.captures().add(capture);
        }
        routine.setBody(rewrite(routine.body()));
    }

    @Override
    protected Variable use(Variable variable) {
        return handedOver.getOrDefault(variable, cells.getOrDefault(variable, variable));
    }

    @Override
    public Expr visit(Local local) {
        Expr read = super.visit(local);
        return cells.containsKey(local.variable()) ? Primitives.LOAD_CELL.on(Site.NONE, read) : read;
    }

    @Override
    public Expr visit(Assign assign) {
        if (!cells.containsKey(assign.variable())) {
            return super.visit(assign);
        }
        Variable value = new Variable("value");
        Expr store = Primitives.STORE_CELL.on(Site.NONE, use(assign.variable()).read(), value.read());
        return new Let(value, rewrite(assign.value()), Exprs.then(store, value.read()));
    }

    @Override
    public Expr visit(Let let) {
        if (!cells.containsKey(let.variable())) {
            return super.visit(let);
        }
        return new Let(
                use(let.variable()), Primitives.MAKE_CELL.on(Site.NONE, rewrite(let.value())), rewrite(let.body()));
    }

    @Override
    public Expr visit(DirectCall call) {
        return new DirectCall(call.routine(), extend(call.routine(), call.operands()), call.site());
    }

    @Override
    public Expr visit(Closure closure) {
        return new Closure(closure.routine(), extend(closure.routine(), closure.captured()));
    }

    private List<Expr> extend(Routine routine, List<Expr> operands) {
        List<Expr> extended = rewriteAll(operands);
        int index = ownCaptures.getOrDefault(routine, 0);
        for (Variable variable : free.of(routine)) {
            extended.add(index++, use(variable).read());
        }
        return extended;
    }
}
