package org.theorylisp.compiler.machine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.theorylisp.compiler.source.Span;

/**
 * A Turing machine of building blocks, as it was drawn.
 *
 * @param outer the machine whose states are the blocks
 * @param inner the machine in each block, by the block's index; a plain state has none
 * @param owners for each state of the flattened machine, the index of the block that it lies in
 */
public record Blocks(StateMachine outer, Map<Integer, StateMachine> inner, List<Integer> owners) implements Origin {
    public Blocks {
        inner = Collections.unmodifiableMap(new TreeMap<>(inner));
        owners = List.copyOf(owners);
    }

    /** The machine with the states that its author drew. */
    public static StateMachine drawn(StateMachine machine) {
        return machine.origin() instanceof Blocks blocks ? blocks.outer() : machine;
    }

    /** The machines in the blocks at any depth, each once, the outer ones first. */
    public static List<StateMachine> within(StateMachine machine) {
        List<StateMachine> found = new ArrayList<>(List.of(machine));
        Set<Span> seen = new HashSet<>();
        for (int i = 0; i < found.size(); i++) {
            if (found.get(i).origin() instanceof Blocks blocks) {
                blocks.inner().values().stream()
                        .filter(one -> seen.add(one.span()))
                        .forEach(found::add);
            }
        }
        return found.subList(1, found.size());
    }
}
