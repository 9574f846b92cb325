package org.theorylisp.compiler.lower;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Walk;

/**
 * Which class each routine's method goes in. A routine has a class to itself and its parts, until they outgrow the
 * limits on a class's constants; further parts then share further classes.
 */
public final class ClassLayout {
    /** Each constant has a field, and code in the class's initialiser. */
    private static final int CONSTANT = 3;

    private static final int ROOM = 12_000;

    private final Map<Routine, List<Routine>> members = new LinkedHashMap<>();
    private final Set<Routine> values = new HashSet<>();
    private final List<Object> sharedConstants;

    private static final class Filling {
        final List<Routine> members = new ArrayList<>();
        final Set<Object> constants = new HashSet<>();
        int used;

        void count(Routine routine) {
            for (Expr node : routine.nodes()) {
                if (node instanceof Constant constant) {
                    used += constants.add(constant.value()) ? CONSTANT : 0;
                } else if (node instanceof Machine machine) {
                    used += machine.states().size();
                } else if (Walk.routineOf(node) != null) {
                    used++;
                }
            }
        }
    }

    /** A routine comes before its parts. */
    ClassLayout(List<Routine> routines, List<Routine> kept) {
        this.sharedConstants = ConstantSharing.of(routines);
        for (Routine routine : kept) {
            if (routine.kind() == Routine.Kind.AUTOMATON) {
                values.add(routine);
            }
        }
        Map<Routine, Filling> open = new HashMap<>();
        for (Routine routine : routines) {
            Filling filling = open.get(routine.whole());
            if (filling != null && filling.members.size() == 1) {
                filling.count(filling.members.get(0));
            }
            if (filling != null) {
                filling.count(routine);
            }
            if (filling == null || filling.used > ROOM) {
                filling = new Filling();
                open.put(routine.whole(), filling);
                members.put(routine, filling.members);
            }
            filling.members.add(routine);
            for (Expr node : routine.nodes()) {
                if (node instanceof Closure closure) {
                    values.add(closure.routine());
                }
            }
        }
    }

    /** Those that get a class of their own. */
    public List<Object> sharedConstants() {
        return sharedConstants;
    }

    /** The routines of each class, the entry's class first. A class is named after its first routine. */
    public Collection<List<Routine>> classes() {
        return members.values();
    }

    /** Whether the class is that of procedure values. */
    public boolean isValue(Routine routine) {
        return values.contains(routine);
    }
}
