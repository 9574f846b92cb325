package org.theorylisp.compiler.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/**
 * Lays out the arrays of spilled variables. A region is code in which each declaration runs at most once for each entry:
 * a routine, a loop's body or a part of a machine. One that declares spilled variables has an array for them, which is
 * linked to the nearest array that it, or anything that it mentions, needs.
 */
final class Regions {
    /** By routine, loop head or a machine's part. */
    private final IdentityHashMap<Object, Region> regions = new IdentityHashMap<>();

    private final Set<Variable> spilled;
    private final Map<Variable, Home> homes = new HashMap<>();
    private final Map<Variable, List<Region>> users = new HashMap<>();

    /** Where a spilled variable lives. */
    record Home(Region region, int index) {}

    static final class Region {
        final List<Variable> variables = new ArrayList<>();

        /** The nearest region whose array this one needs. */
        @Nullable
        Region outer;

        /** How many links lead out from here. */
        int depth;

        private final List<Region> entered = new ArrayList<>();
        private final List<Region> enteredFrom = new ArrayList<>();

        /** Some region further out, which shortens the way to {@link #outermost}. */
        private Region shortcut = this;

        private Region outermost() {
            Region found = this;
            while (found.shortcut != found) {
                found.shortcut = found.shortcut.shortcut;
                found = found.shortcut;
            }
            return found;
        }
    }

    /** The first routine is the entry. */
    Regions(List<Routine> routines, Set<Variable> spilled) {
        this.spilled = spilled;
        for (Routine routine : routines) {
            declare(routine.inputs(), of(routine));
            scan(routine.body(), of(routine));
        }
        // A declaration lies on every way to its uses, so breadth-first order has outer regions before inner ones.
        List<Region> order = new ArrayList<>(List.of(of(routines.get(0))));
        Set<Region> seen = new HashSet<>(order);
        for (int i = 0; i < order.size(); i++) {
            for (Region inner : order.get(i).entered) {
                if (seen.add(inner)) {
                    order.add(inner);
                }
            }
        }
        for (int i = order.size() - 1; i >= 0; i--) {
            linkUsers(order.get(i));
        }
        for (Region region : order) {
            region.depth = region.outer == null ? 0 : region.outer.depth + 1;
        }
    }

    Region of(Routine routine) {
        return region(routine);
    }

    Region of(LoopHead head) {
        return region(head);
    }

    /** Null unless the expression is a part of a machine. */
    @Nullable
    Region ofPart(Expr expr) {
        return regions.get(expr);
    }

    /** Null for a variable that is not spilled. */
    @Nullable
    Home home(@Nullable Variable variable) {
        return homes.get(variable);
    }

    private Region region(Object key) {
        return regions.computeIfAbsent(key, unused -> new Region());
    }

    private void scan(Expr expr, Region region) {
        Variable variable = Walk.variableOf(expr);
        if (spilled.contains(variable)) {
            users.computeIfAbsent(variable, unused -> new ArrayList<>()).add(region);
        }
        Routine mentioned = Walk.routineOf(expr);
        if (mentioned != null) {
            enter(region, mentioned);
        }
        if (expr instanceof Loop loop) {
            for (Expr initial : loop.initial()) {
                scan(initial, region);
            }
            declare(loop.head().variables(), of(loop.head()));
            scan(loop.body(), enter(region, loop.head()));
            return;
        }
        declare(Walk.declaredBy(expr), region);
        for (Expr child : Walk.children(expr)) {
            boolean repeats = expr instanceof Machine && !(child instanceof Constant || child instanceof Local);
            scan(child, repeats ? enter(region, child) : region);
        }
    }

    private Region enter(Region from, Object key) {
        Region region = region(key);
        from.entered.add(region);
        region.enteredFrom.add(from);
        return region;
    }

    private void declare(List<Variable> variables, Region region) {
        for (Variable variable : variables) {
            if (spilled.contains(variable)) {
                region.variables.add(variable);
                homes.put(variable, new Home(region, region.variables.size()));
            }
        }
    }

    /** Goes back from the uses of a region's variables. What has a link already is passed in one step. */
    private void linkUsers(Region owner) {
        Deque<Region> waiting = new ArrayDeque<>();
        for (Variable variable : owner.variables) {
            waiting.addAll(users.getOrDefault(variable, List.of()));
        }
        while (!waiting.isEmpty()) {
            Region user = waiting.pop().outermost();
            if (user != owner) {
                user.outer = owner;
                user.shortcut = owner;
                waiting.addAll(user.enteredFrom);
            }
        }
    }
}
