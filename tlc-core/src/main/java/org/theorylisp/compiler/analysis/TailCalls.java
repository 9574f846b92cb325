package org.theorylisp.compiler.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Tails;

/** Finds the tail calls that could go on for ever: those on a cycle. Any other can be a plain call. */
public final class TailCalls {
    /** Stands for every procedure value. */
    private final Routine unknown = new Routine("unknown", Routine.Kind.PART, Site.NONE);

    private final Map<Routine, Set<Routine>> callees = new HashMap<>();
    private final Map<Routine, Routine> components = new HashMap<>();
    private final Set<Routine> cyclic = new HashSet<>();
    private final Map<Routine, Integer> visited = new HashMap<>();
    private final Deque<Routine> path = new ArrayDeque<>();

    private TailCalls(List<Routine> routines, boolean withValues) {
        Set<Routine> values = new LinkedHashSet<>();
        callees.put(unknown, values);
        for (Routine routine : routines) {
            callees.put(routine, tailCallees(routine));
            for (Expr node : withValues ? routine.nodes() : List.<Expr>of()) {
                if (node instanceof Closure closure && closure.routine().kind() != Routine.Kind.AUTOMATON) {
                    values.add(closure.routine());
                }
            }
        }
        for (Routine routine : routines) {
            visit(routine);
        }
    }

    public static TailCalls of(List<Routine> routines) {
        return new TailCalls(routines, true);
    }

    public static TailCalls ofDirectCalls(List<Routine> routines) {
        return new TailCalls(routines, false);
    }

    /** Whether the routine counts the depth of its tail calls, and may return with one pending. */
    public boolean mayBounce(Routine routine) {
        return cyclic.contains(routine);
    }

    public boolean onOneCycle(Routine caller, Routine callee) {
        return mayBounce(caller) && components.get(caller) == components.get(callee);
    }

    public boolean onCycleWithValues(Routine caller) {
        return onOneCycle(caller, unknown);
    }

    private Set<Routine> tailCallees(Routine routine) {
        Set<Routine> found = new LinkedHashSet<>();
        for (Expr tail : Tails.of(routine.body())) {
            if (tail instanceof DirectCall call) {
                found.add(call.routine());
            } else if (Effects.nodeMay(tail, Effects.TAIL_CALLS)) {
                found.add(unknown);
            }
        }
        return found;
    }

    /** Tarjan's algorithm: gives the earliest visit that the routine leads back to. */
    private int visit(Routine routine) {
        Integer earlier = visited.get(routine);
        if (earlier != null) {
            return components.containsKey(routine) ? Integer.MAX_VALUE : earlier;
        }
        int number = visited.size();
        visited.put(routine, number);
        path.push(routine);
        int earliest = Integer.MAX_VALUE;
        for (Routine callee : callees.getOrDefault(routine, Set.of())) {
            earliest = Math.min(earliest, visit(callee));
        }
        if (earliest <= number) {
            cyclic.add(routine);
        }
        if (earliest >= number) {
            while (!components.containsKey(routine)) {
                components.put(path.pop(), routine);
            }
        }
        return earliest;
    }
}
