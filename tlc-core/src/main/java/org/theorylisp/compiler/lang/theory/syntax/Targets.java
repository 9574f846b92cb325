package org.theorylisp.compiler.lang.theory.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says which state of an automaton a transition's target means. */
public final class Targets {
    /** Stands for a target that ends the run. */
    public static final int END = -1;

    private final Map<String, Integer> indexes = new HashMap<>();
    private final int count;

    public Targets(List<StateNode> states) {
        count = states.size();
        for (int i = 0; i < count; i++) {
            indexes.put(states.get(i).name().text(), i);
        }
    }

    /** States are known by their indexes. */
    public int state(String target, int from) {
        return switch (target) {
            case "self" -> from;
            case "next" -> from + 1 < count ? from + 1 : END;
            case "halt", "accept", "reject" -> END;
            default -> indexes.getOrDefault(target, END);
        };
    }
}
