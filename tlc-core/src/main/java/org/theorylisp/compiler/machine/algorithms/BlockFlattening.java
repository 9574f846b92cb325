package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.machine.model.Blocks;
import org.theorylisp.compiler.machine.model.Drawing;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.source.MachineProblems;

/**
 * Makes one Turing machine of building blocks. A block gives way to copies of its inner states, and each copy gains the
 * block's transitions for the symbols that its own leave over. So entering or leaving a block takes no step.
 */
public final class BlockFlattening {
    private static final int MOST_STATES = 20_000;

    /** Of the pairs of an inner and an outer transition that are compared. */
    private static final long MOST_WORK = 5_000_000;

    private BlockFlattening() {}

    /**
     * Gives the flat machine, with the blocks as its origin.
     *
     * @param inner the machine in each block, itself flat, by the block's index
     * @param outermost whether final states accept, which a final block then does before it runs
     */
    public static StateMachine flatten(StateMachine outer, Map<Integer, StateMachine> inner, boolean outermost) {
        List<State> blocks = outer.states();
        Map<Integer, StateMachine> running = new HashMap<>(inner);
        running.keySet().removeIf(block -> outermost && blocks.get(block).accepts());
        int[] entries = new int[blocks.size()];
        List<Integer> owners = new ArrayList<>();
        for (int block = 0; block < blocks.size(); block++) {
            entries[block] = owners.size();
            StateMachine inside = running.get(block);
            owners.addAll(
                    Collections.nCopies(inside == null ? 1 : inside.states().size(), block));
            if (owners.size() > MOST_STATES) {
                throw MachineProblems.PARTS_TOO_LARGE.at(outer.span(), "the building blocks", MOST_STATES, "states");
            }
        }
        List<State> states = new ArrayList<>();
        long work = 0;
        for (int index = 0; index < blocks.size(); index++) {
            State block = blocks.get(index);
            int entry = entries[index];
            List<Transition> exits = block.transitions().stream()
                    .map(exit -> exit.withTarget(entries[exit.target()]))
                    .toList();
            StateMachine inside = running.get(index);
            if (inside == null) {
                states.add(new State(block.name(), block.verdict(), exits, block.span(), null));
                continue;
            }
            for (State state : inside.states()) {
                work += (1L + alternatives(state.transitions()).size())
                        * (1 + alternatives(exits).size());
                if (work > MOST_WORK) {
                    throw MachineProblems.EXPANSION_TOO_SLOW.at(outer.span(), MOST_WORK);
                }
                List<Transition> moves = new ArrayList<>();
                state.transitions().forEach(own -> moves.add(own.withTarget(entry + own.target())));
                moves.addAll(leftOver(alternatives(moves), alternatives(exits)));
                states.add(new State(block.name() + "/" + state.name(), null, moves, state.span(), null));
            }
        }
        return new StateMachine(
                outer.name(),
                outer.kind(),
                outer.tapes(),
                states,
                outer.convention(),
                outer.span(),
                Drawing.NONE,
                new Blocks(outer, inner, owners));
    }

    private static List<Transition> alternatives(List<Transition> transitions) {
        return transitions.stream()
                .flatMap(transition -> transition.alternatives().stream())
                .toList();
    }

    /** A narrower read wins by itself, so only exits that are as narrow as a transition of the state's need be changed. */
    private static List<Transition> leftOver(List<Transition> own, List<Transition> exits) {
        List<Transition> kept = new ArrayList<>(exits);
        for (Transition transition : own) {
            if (transition.read().unbound() instanceof Read.Except except) {
                kept = narrowed(kept, except.symbol());
            }
        }
        kept.removeIf(exit -> own.stream().anyMatch(transition -> transition.covers(exit)));
        return kept;
    }

    /** Those that would be taken on the symbol, made to read only that. */
    private static List<Transition> narrowed(List<Transition> exits, String symbol) {
        Read exact = new Read.Exactly(symbol);
        List<Transition> narrowed = new ArrayList<>();
        for (Transition exit : Choices.among(exits, List.of(symbol))) {
            narrowed.add(exit.withRead(
                    exit.read() instanceof Read.Binding binding
                            ? new Read.Binding(List.of(exact), binding.variable())
                            : exact));
        }
        return narrowed;
    }
}
