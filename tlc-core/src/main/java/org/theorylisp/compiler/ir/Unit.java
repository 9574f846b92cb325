package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What is compiled at one go.
 *
 * @param first whether it starts an instance, and so may choose the codes of tape symbols
 * @param closed whether no other code will ever join it, so that all uses of its globals are in sight
 * @param reservedNames names that need a slot although no code here may mention them
 */
public record Unit(Routine entry, boolean first, boolean closed, List<String> reservedNames) {
    /** The routines that the entry can reach, itself first. */
    public List<Routine> routines() {
        List<Routine> routines = new ArrayList<>(List.of(entry));
        Set<Routine> seen = new HashSet<>(routines);
        for (int i = 0; i < routines.size(); i++) {
            for (Routine mentioned : routines.get(i).mentioned()) {
                if (seen.add(mentioned)) {
                    routines.add(mentioned);
                }
            }
        }
        return routines;
    }
}
