package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;

/** A finite machine's transitions, by their state and the one character that they read. */
public final class TransitionIndex {
    /** The symbol of a transition that reads nothing. */
    public static final int LAMBDA = -1;

    private static final int LONGEST_NAMED_PREFIX = 24;

    private final StateMachine machine;
    private final List<State> states;
    private final List<Map<Integer, List<Transition>>> rows = new ArrayList<>();

    public TransitionIndex(StateMachine machine) {
        this.machine = machine;
        this.states = new ArrayList<>(machine.states());
        while (rows.size() < states.size()) {
            rows.add(new HashMap<>());
        }
        for (int from = 0; from < machine.states().size(); from++) {
            for (Transition transition : states.get(from).transitions()) {
                add(from, transition);
            }
        }
    }

    private void add(int from, Transition transition) {
        if (transition.read() instanceof Read.Range range) {
            for (int point = range.first(); point <= range.last(); point++) {
                if (Character.getType(point) != Character.SURROGATE) {
                    link(from, point, transition);
                }
            }
            return;
        }
        String text = ((Read.Exactly) transition.read()).text();
        int[] points = text.length() == 1
                ? new int[] {text.charAt(0)}
                : text.codePoints().toArray();
        int last = from;
        for (int i = 0; i + 1 < points.length; i++) {
            link(last, points[i], new Transition(List.of(), states.size(), transition.span()));
            last = states.size();
            String prefix = new String(points, 0, Math.min(i + 1, LONGEST_NAMED_PREFIX));
            states.add(new State(states.get(from).name() + "-" + prefix, null, List.of(), transition.span(), null));
            rows.add(new HashMap<>());
        }
        link(last, points.length == 0 ? LAMBDA : points[points.length - 1], transition);
    }

    private void link(int from, int symbol, Transition transition) {
        rows.get(from).computeIfAbsent(symbol, first -> new ArrayList<>(1)).add(transition);
    }

    public StateMachine machine() {
        return machine;
    }

    /** The author's states are followed by one for each place between two characters of a label. */
    public int size() {
        return states.size();
    }

    public State state(int number) {
        return states.get(number);
    }

    public boolean isInsideLabel(int state) {
        return state >= machine.states().size();
    }

    public Set<Integer> symbols(int state) {
        return Collections.unmodifiableSet(rows.get(state).keySet());
    }

    /** In the author's order. */
    public List<Transition> reading(int state, int symbol) {
        return rows.get(state).getOrDefault(symbol, List.of());
    }

    public boolean isDeterministic() {
        for (Map<Integer, List<Transition>> row : rows) {
            for (Map.Entry<Integer, List<Transition>> choices : row.entrySet()) {
                if (choices.getKey() == LAMBDA || choices.getValue().size() > 1) {
                    return false;
                }
            }
        }
        return true;
    }
}
