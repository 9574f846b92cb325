package org.theorylisp.compiler.ir;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The variables of other routines that each routine needs, itself or for those that it mentions. */
public final class FreeVariables {
    private final Map<Routine, Set<Variable>> free = new HashMap<>();
    private final Map<Variable, Routine> owners = new HashMap<>();
    private final Map<Routine, Set<Routine>> users = new HashMap<>();

    public FreeVariables(List<Routine> routines) {
        for (Routine routine : routines) {
            free.put(routine, scan(routine));
        }
        for (Routine routine : routines) {
            for (Variable variable : List.copyOf(of(routine))) {
                handToUsers(routine, variable);
            }
        }
    }

    public Set<Variable> of(Routine routine) {
        return free.getOrDefault(routine, Set.of());
    }

    private Set<Variable> scan(Routine routine) {
        for (Variable input : routine.inputs()) {
            owners.put(input, routine);
        }
        Set<Variable> needed = new LinkedHashSet<>();
        for (Expr node : Walk.all(routine.body())) {
            for (Variable declared : Walk.declaredBy(node)) {
                owners.put(declared, routine);
            }
            Variable variable = Walk.variableOf(node);
            if (variable != null && owners.get(variable) != routine) {
                needed.add(variable);
            }
            Routine mentioned = Walk.routineOf(node);
            if (mentioned != null) {
                users.computeIfAbsent(mentioned, key -> new LinkedHashSet<>()).add(routine);
            }
        }
        return needed;
    }

    private void handToUsers(Routine routine, Variable variable) {
        for (Routine user : users.getOrDefault(routine, Set.of())) {
            if (owners.get(variable) != user && of(user).add(variable)) {
                handToUsers(user, variable);
            }
        }
    }
}
