package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * What is compiled at one go.
 *
 * @param first whether it starts an instance, and so may choose the codes of tape symbols
 * @param closed whether no other code will ever join it, so that all uses of its globals are in sight
 * @param reservedNames names that need a slot although no code here may mention them
 * @param kept routines that get a class even if nothing is left that mentions them, unless a copy of them has one
 */
public record Unit(Routine entry, boolean first, boolean closed, List<String> reservedNames, List<Routine> kept) {
    public Unit(Routine entry, boolean first, boolean closed, List<String> reservedNames) {
        this(entry, first, closed, reservedNames, List.of());
    }

    /** Whether it is all the code that its instance ever runs. */
    public boolean isWhole() {
        return first && closed;
    }

    /** The routines that get code: the entry, those that it can reach, and then those that are only kept. */
    public List<Routine> routines() {
        List<Routine> routines = new ArrayList<>();
        Set<Object> described = Collections.newSetFromMap(new IdentityHashMap<>());
        addReachable(entry, routines, described);
        for (Routine routine : kept) {
            if (!described.contains(routine.description())) {
                addReachable(routine, routines, described);
            }
        }
        return routines;
    }

    /** Every pass asks for them, so it marks routines where a set would do. */
    private void addReachable(Routine root, List<Routine> routines, Set<Object> described) {
        root.lastSearch = described;
        routines.add(root);
        for (int i = routines.size() - 1; i < routines.size(); i++) {
            if (!kept.isEmpty()) {
                described.add(routines.get(i).description());
            }
            addMentioned(routines.get(i), routines, described);
        }
    }

    private static void addMentioned(Routine routine, List<Routine> routines, Object search) {
        for (Routine mentioned : routine.mentioned()) {
            if (mentioned.lastSearch != search) {
                mentioned.lastSearch = search;
                routines.add(mentioned);
            }
        }
    }

    /** Whether nothing but this unit's {@link Expr.Store}s writes cells of that name. Other units, and {@link Primitives#BIND_ARGUMENTS}, do so out of sight. */
    public boolean seesAllStores(String name) {
        return closed && !reservedNames.contains(name);
    }
}
