package org.theorylisp.compiler.ir;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The variables of other routines that each routine needs, itself or for those that it mentions. */
public final class FreeVariables {
    private final Map<Routine, Set<Variable>> free = new HashMap<>();
    private final Map<Routine, Set<Variable>> own = new HashMap<>();
    private final Map<Routine, Set<Routine>> users = new HashMap<>();

    private final Set<Variable> surplus = new HashSet<>();
    private final int most;

    public FreeVariables(List<Routine> routines) {
        this(routines, Integer.MAX_VALUE);
    }

    /** Follows no more variables into a routine than leaves it one capture for the array of all others. */
    public static FreeVariables passable(List<Routine> routines) {
        return new FreeVariables(routines, Routine.MOST_INPUTS - 1);
    }

    /** Takes linear time, since it follows a variable no further than to a routine that has {@code most} already. */
    public FreeVariables(List<Routine> routines, int most) {
        this.most = most;
        for (Routine routine : routines) {
            scan(routine);
        }
        for (Routine routine : isEmpty() ? List.<Routine>of() : routines) {
            for (Routine mentioned : routine.mentioned()) {
                users.computeIfAbsent(mentioned, key -> new LinkedHashSet<>()).add(routine);
            }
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

    /** The variables that some routine needs, but had no room for. */
    public Set<Variable> surplus() {
        return surplus;
    }

    public boolean isEmpty() {
        return free.isEmpty();
    }

    private void scan(Routine routine) {
        Set<Variable> declared = new HashSet<>(routine.inputs());
        for (Expr node : routine.nodes()) {
            Variable variable = Walk.variableOf(node);
            if (variable == null) {
                declared.addAll(Walk.declaredBy(node));
            } else if (!declared.contains(variable)) {
                add(routine, variable);
            }
        }
        own.put(routine, declared);
    }

    private boolean add(Routine routine, Variable variable) {
        Set<Variable> variables = free.computeIfAbsent(routine, key -> new LinkedHashSet<>());
        if (variables.size() < most) {
            return variables.add(variable);
        }
        if (!variables.contains(variable)) {
            surplus.add(variable);
        }
        return false;
    }

    private void handToUsers(Routine routine, Variable variable) {
        for (Routine user : users.getOrDefault(routine, Set.of())) {
            if (!own.getOrDefault(user, Set.of()).contains(variable) && add(user, variable)) {
                handToUsers(user, variable);
            }
        }
    }
}
