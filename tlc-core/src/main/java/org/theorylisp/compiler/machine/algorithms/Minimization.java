package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;

/**
 * Merges the equivalent states of a deterministic finite machine. It refines the states and the transitions by each other
 * (Valmari and Lehtinen), which takes time m log n for m transitions, however many are missing.
 */
public final class Minimization {
    private final StateMachine dfa;
    private final TransitionIndex index;

    /** The transitions that lead to some accepted word, in order of state and then of symbol. */
    private final List<Arc> arcs = new ArrayList<>();

    private final List<List<Integer>> incoming = new ArrayList<>();
    private final int[] firstArcs;

    private record Arc(int from, int symbol, String output, int to) {}

    private Minimization(StateMachine dfa) {
        this.dfa = dfa;
        index = new TransitionIndex(dfa);
        if (!index.isDeterministic()) {
            throw new IllegalArgumentException(dfa.name() + " is not deterministic");
        }
        BitSet live = liveStates();
        firstArcs = new int[index.size() + 1];
        while (incoming.size() < index.size()) {
            incoming.add(new ArrayList<>());
        }
        for (int from = 0; from < index.size(); from++) {
            for (int symbol : new TreeSet<>(index.symbols(from))) {
                Transition arc = index.reading(from, symbol).get(0);
                if (live.get(arc.target())) {
                    incoming.get(arc.target()).add(arcs.size());
                    arcs.add(new Arc(from, symbol, arc.output(), arc.target()));
                }
            }
            firstArcs[from + 1] = arcs.size();
        }
    }

    /**
     * The result has no trap state, unless that is the start. Its states are in the order of their shortest words, so
     * equivalent automata give the same one. A transducer keeps printing each output at the step at which it did.
     */
    public static StateMachine of(StateMachine dfa) {
        Minimization minimization = new Minimization(dfa);
        return minimization.quotient(minimization.classes());
    }

    /** Those from which an accepting state can be reached. */
    private BitSet liveStates() {
        List<List<Integer>> sources = new ArrayList<>();
        Deque<Integer> pending = new ArrayDeque<>();
        while (sources.size() < index.size()) {
            sources.add(new ArrayList<>());
        }
        for (int from = 0; from < index.size(); from++) {
            for (int symbol : index.symbols(from)) {
                sources.get(index.reading(from, symbol).get(0).target()).add(from);
            }
            if (index.state(from).accepts()) {
                pending.add(from);
            }
        }
        BitSet live = new BitSet();
        while (!pending.isEmpty()) {
            int state = pending.pop();
            if (!live.get(state)) {
                live.set(state);
                pending.addAll(sources.get(state));
            }
        }
        return live;
    }

    private Partition classes() {
        List<Object> looks = new ArrayList<>();
        for (int state = 0; state < index.size(); state++) {
            looks.add(List.of(index.state(state).accepts(), index.state(state).output()));
        }
        Partition blocks = new Partition(looks);
        Partition cords = new Partition(
                arcs.stream().map(arc -> List.of(arc.symbol(), arc.output())).toList());
        // One block need not split the cords, since what leads into no other block leads into that one.
        int block = 1;
        for (int cord = 0; cord < cords.count(); cord++) {
            for (int arc : cords.members(cord)) {
                blocks.mark(arcs.get(arc).from());
            }
            blocks.split();
            for (; block < blocks.count(); block++) {
                for (int state : blocks.members(block)) {
                    incoming.get(state).forEach(cords::mark);
                }
                cords.split();
            }
        }
        return blocks;
    }

    private StateMachine quotient(Partition blocks) {
        int[] representatives = new int[blocks.count()];
        for (int state = index.size() - 1; state >= 0; state--) {
            representatives[blocks.setOf(state)] = state;
        }
        Numbering numbering = new Numbering();
        List<State> states = new ArrayList<>();
        for (int number = 0; number < numbering.size(); number++) {
            int old = numbering.original(number);
            List<Transition> transitions = new ArrayList<>();
            for (Arc arc : arcs.subList(firstArcs[old], firstArcs[old + 1])) {
                int target = numbering.of(representatives[blocks.setOf(arc.to())]);
                transitions.add(Determinization.reading(arc.symbol(), arc.output(), target, dfa.span()));
            }
            State state = index.state(old);
            states.add(new State("q" + number, state.verdict(), state.output(), transitions, "", "", dfa.span(), null));
        }
        return Determinization.machine(dfa, dfa.kind(), states);
    }
}
