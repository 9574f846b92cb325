package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.analysis.TypeInference;
import org.theorylisp.compiler.analysis.Types;
import org.theorylisp.compiler.ir.Copier;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/**
 * Gives a loop a second version for when its numbers have turned real. A sum that starts from {@code 0} and is added reals
 * is an integer or a real as far as types can tell, but once it is real it stays so.
 *
 * <p>Needs loops made and inlining done. Leaves such a loop with a test at its head, which goes over to a copy whose
 * variables can be {@code double}s.
 */
public final class LoopVersioner extends Rewriter {
    private static final int LARGEST_LOOP = 2000;
    private static final Expr ONE = new Constant(1.0);

    private final Types types;

    private LoopVersioner(Types types) {
        this.types = types;
    }

    public static void run(Unit unit) {
        List<Routine> looping = new ArrayList<>();
        boolean hasReals = false;
        for (Routine routine : unit.routines()) {
            hasReals |= routine.contents().makesReals();
            if (routine.contents().has(Loop.class) && CodeSize.of(routine) < CodeSize.METHOD / 2) {
                looping.add(routine);
            }
        }
        if (hasReals && !looping.isEmpty()) {
            LoopVersioner versioner = new LoopVersioner(TypeInference.infer(unit, false));
            for (Routine routine : looping) {
                routine.setBody(versioner.rewrite(routine.body()));
            }
        }
    }

    /** Only innermost loops, so that no code is more than doubled. */
    @Override
    public Expr visit(Loop loop) {
        List<Expr> nodes = Walk.all(loop.body());
        for (Expr node : nodes) {
            if (node instanceof Loop || node instanceof Machine) {
                return super.visit(loop);
            }
        }
        Set<Variable> real = CodeSize.of(loop) > LARGEST_LOOP ? Set.of() : turningReal(loop, nodes);
        if (real.isEmpty()) {
            return loop;
        }
        Expr allReal = Expr.TRUE;
        for (Variable variable : real) {
            Expr isReal = Primitives.IS_REAL.on(Site.NONE, variable.read());
            allReal = allReal == Expr.TRUE ? isReal : new If(isReal, allReal, Expr.FALSE, Site.NONE);
        }
        return new Loop(
                loop.head(), loop.initial(), new If(allReal, new RealCopier(real).copy(loop), loop.body(), Site.NONE));
    }

    /** The variables that the loop gives a real, and nothing else as long as they all are real. */
    private Set<Variable> turningReal(Loop loop, List<Expr> nodes) {
        Map<Variable, List<Expr>> given = new LinkedHashMap<>();
        Map<Variable, Expr> inner = new HashMap<>();
        for (Expr node : nodes) {
            if (node instanceof Let let) {
                inner.put(let.variable(), let.value());
            } else if (node instanceof Assign assign) {
                give(assign.variable(), assign.value(), given);
            } else if (node instanceof Recur recur && recur.head() == loop.head()) {
                for (int i = 0; i < recur.values().size(); i++) {
                    give(loop.head().variables().get(i), recur.values().get(i), given);
                }
            }
        }
        given.keySet().removeAll(inner.keySet());
        Set<Variable> real = new LinkedHashSet<>();
        for (int before = -1; before < real.size(); ) {
            before = real.size();
            for (Map.Entry<Variable, List<Expr>> flow : given.entrySet()) {
                if (countReal(flow.getValue(), real, inner) > 0) {
                    real.add(flow.getKey());
                }
            }
        }
        for (int before = -1; before != real.size(); ) {
            before = real.size();
            for (Map.Entry<Variable, List<Expr>> flow : given.entrySet()) {
                if (countReal(flow.getValue(), real, inner) < flow.getValue().size()) {
                    real.remove(flow.getKey());
                }
            }
        }
        return real;
    }

    private void give(Variable variable, Expr value, Map<Variable, List<Expr>> given) {
        int type = types.of(variable);
        if (Type.may(type, Type.REAL) && !Type.only(type, Type.REAL)) {
            given.putIfAbsent(variable, new ArrayList<>());
            Objects.requireNonNull(given.get(variable)).add(value);
        }
    }

    private int countReal(List<Expr> values, Set<Variable> real, Map<Variable, Expr> inner) {
        Map<Variable, Boolean> seen = new HashMap<>();
        int count = 0;
        for (Expr value : values) {
            count += isReal(value, real, inner, seen) ? 1 : 0;
        }
        return count;
    }

    private boolean isReal(Expr value, Set<Variable> real, Map<Variable, Expr> inner, Map<Variable, Boolean> seen) {
        if (Type.only(types.of(value), Type.REAL)) {
            return true;
        }
        if (value instanceof Local local) {
            Variable variable = local.variable();
            Expr definition = variable.isAssigned() ? null : inner.get(variable);
            if (definition != null && !seen.containsKey(variable)) {
                seen.put(variable, isReal(definition, real, inner, seen));
            }
            return real.contains(variable) || seen.getOrDefault(variable, false);
        }
        // Arithmetic is real if either operand is; any other node, if all that it may end with is.
        boolean spreads = value instanceof Operation operation
                && operation.primitive().usesNumericTower()
                && Type.may(operation.primitive().result(), Type.REAL);
        List<Expr> parts = spreads ? Walk.children(value) : value instanceof Try ? List.of() : Tails.children(value);
        int count = 0;
        for (Expr part : parts) {
            count += isReal(part, real, inner, seen) ? 1 : 0;
        }
        return count > 0 && (spreads || count == parts.size());
    }

    /** An assignment in the copy sets the original variable too, so it is right however the loop is left. */
    private static final class RealCopier extends Copier {
        private final Set<Variable> real;

        RealCopier(Set<Variable> real) {
            super(Site.NONE);
            this.real = real;
        }

        Expr copy(Loop loop) {
            List<Expr> initial = new ArrayList<>();
            for (Variable variable : loop.head().variables()) {
                initial.add(real.contains(variable) ? asReal(variable) : variable.read());
            }
            List<Variable> outer = new ArrayList<>(real);
            outer.removeAll(loop.head().variables());
            List<Expr> values = new ArrayList<>();
            for (Variable variable : outer) {
                values.add(asReal(variable));
            }
            return Exprs.let(declareAll(outer), values, new Loop(declare(loop.head()), initial, rewrite(loop.body())));
        }

        /** The product has the same value, and the type of reals. */
        private static Expr asReal(Variable variable) {
            return Primitives.MULTIPLY.on(Site.NONE, variable.read(), ONE);
        }

        @Override
        public Expr visit(Assign assign) {
            Expr copy = super.visit(assign);
            return real.contains(assign.variable())
                    ? Exprs.then(
                            new Assign(assign.variable(), copy),
                            use(assign.variable()).read())
                    : copy;
        }
    }
}
