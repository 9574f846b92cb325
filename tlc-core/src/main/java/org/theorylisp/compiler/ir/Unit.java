package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What is compiled at one go.
 *
 * @param closed whether no other code will ever join it, so that all uses of its globals are in sight
 * @param reservedNames names that need a slot although no code here may mention them
 */
public record Unit(Routine entry, boolean closed, List<String> reservedNames) {
    /** The routines that the entry can reach, itself first. */
    public List<Routine> routines() {
        List<Routine> routines = new ArrayList<>(List.of(entry));
        Set<Routine> seen = new HashSet<>(routines);
        for (int i = 0; i < routines.size(); i++) {
            for (Expr node : Walk.all(routines.get(i).body())) {
                Routine mentioned = Walk.routineOf(node);
                if (mentioned != null && seen.add(mentioned)) {
                    routines.add(mentioned);
                }
            }
        }
        return routines;
    }
}
