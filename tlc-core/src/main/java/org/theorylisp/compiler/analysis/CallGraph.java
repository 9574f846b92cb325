package org.theorylisp.compiler.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Routine;

/** Who calls whom directly, and the {@link Effects} that each routine has, with those of all that it calls. */
public final class CallGraph {
    private final Map<Routine, List<Routine>> callees = new HashMap<>();
    private final Map<Routine, List<Routine>> callers = new HashMap<>();
    private final Map<Routine, Integer> effects = new HashMap<>();
    private final Set<Routine> values = new HashSet<>();

    public CallGraph(List<Routine> routines) {
        Map<Routine, Integer> own = new HashMap<>();
        for (Routine routine : routines) {
            int all = Effects.NONE;
            for (Expr node : routine.nodes()) {
                all |= Effects.ofNode(node);
                if (node instanceof DirectCall call) {
                    link(callees, routine, call.routine());
                    link(callers, call.routine(), routine);
                } else if (node instanceof Closure closure) {
                    values.add(closure.routine());
                }
            }
            own.put(routine, all);
        }
        for (Routine routine : routines) {
            spread(routine, own.getOrDefault(routine, Effects.NONE));
        }
    }

    public List<Routine> calleesOf(Routine routine) {
        return callees.getOrDefault(routine, List.of());
    }

    public List<Routine> callersOf(Routine routine) {
        return callers.getOrDefault(routine, List.of());
    }

    /** Whether a closure is made of it, so that it may have callers that are not known. */
    public boolean isValue(Routine routine) {
        return values.contains(routine);
    }

    /** Whether a call of it may have any of these effects. */
    public boolean may(Routine routine, int someEffects) {
        return (effects.getOrDefault(routine, Effects.NONE) & someEffects) != 0;
    }

    private static void link(Map<Routine, List<Routine>> edges, Routine from, Routine to) {
        List<Routine> known = edges.get(from);
        if (known == null) {
            known = new ArrayList<>();
            edges.put(from, known);
        }
        known.add(to);
    }

    private void spread(Routine routine, int more) {
        int known = effects.getOrDefault(routine, Effects.NONE);
        if ((known | more) != known) {
            effects.put(routine, known | more);
            for (Routine caller : callersOf(routine)) {
                spread(caller, more);
            }
        }
    }
}
