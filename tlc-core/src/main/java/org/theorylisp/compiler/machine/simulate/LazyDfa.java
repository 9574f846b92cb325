package org.theorylisp.compiler.machine.simulate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.machine.algorithms.SubsetConstruction;
import org.theorylisp.compiler.machine.algorithms.SubsetConstruction.Move;
import org.theorylisp.compiler.machine.algorithms.SubsetConstruction.Subset;
import org.theorylisp.compiler.machine.algorithms.SubsetConstruction.Trail;
import org.theorylisp.compiler.machine.algorithms.TransitionIndex;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Meter;
import org.theorylisp.runtime.abi.Tape;
import org.theorylisp.runtime.host.Output;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/**
 * Runs an NFA as its DFA would run, making only the states that the words reach. They are kept from word to word, and
 * all dropped when the cache is full.
 */
final class LazyDfa extends Automaton {
    /** In paths and characters of output. A full cache takes some 30 MB. */
    private static final int CAPACITY = 500_000;

    /** What a state or a transition costs beside its paths. */
    private static final int OVERHEAD = 4;

    private final SubsetConstruction subsets;
    private final Move start;
    private final Map<Subset, State> cache = new HashMap<>();
    private long cached;
    private State current;

    private record State(Subset subset, boolean insideLabels, Map<Integer, Transition> transitions) {}

    private record Transition(List<Trail> trails, State target) {}

    LazyDfa(TransitionIndex nfa) {
        subsets = new SubsetConstruction(nfa, true, unbounded -> {});
        start = subsets.start();
        current = state(start.target());
    }

    /** Of the state that the run is in. It is long, so it is made only for those who look. */
    String stateName() {
        return subsets.name(current.subset());
    }

    @Override
    public int prefixArity() {
        return 1;
    }

    @Override
    public String source() {
        return "(automaton\\1 ...)";
    }

    @Override
    protected String expectation() {
        return "the automaton takes 1 tape";
    }

    @Override
    protected long run(Context context, Object tapes) {
        Tape tape = ((Tape[]) tapes)[0];
        Meter meter = Meter.of(context, tapes);
        Output output = context.host().output();
        current = state(start.target());
        Object[] owed = owedAfter(start.trails(), new Object[0]);
        while (true) {
            if (!current.insideLabels()) {
                meter.step("");
            }
            Object symbol = tape.read(tape.head);
            if (!(symbol instanceof Text character)) {
                int path = symbol == Atom.NULL ? subsets.acceptingPath(current.subset()) : -1;
                if (path >= 0) {
                    pay(owedBy(path, owed), output);
                }
                return path >= 0 ? 1 : -1;
            }
            Transition next = transition(character.pointAt(0));
            if (next.trails().isEmpty()) {
                return -1;
            }
            if (++tape.head == tape.length) {
                tape.extend();
            }
            current = next.target();
            if (current.subset().owes()) {
                owed = owedAfter(next.trails(), owed);
            } else {
                Trail first = next.trails().get(0);
                pay(owedBy(first.path(), owed), output);
                output.write(first.output());
                owed = owed.length == 0 ? owed : new Object[0];
            }
        }
    }

    private Transition transition(int symbol) {
        Transition known = current.transitions().get(symbol);
        if (known != null) {
            return known;
        }
        if (cached > CAPACITY) {
            cache.clear();
            cached = 0;
            current = state(current.subset());
        }
        Move move = subsets.move(current.subset(), symbol);
        Transition made = new Transition(move.trails(), state(move.target()));
        current.transitions().put(symbol, made);
        cached += OVERHEAD;
        for (Trail trail : move.trails()) {
            cached += 1 + trail.output().length();
        }
        return made;
    }

    private State state(Subset subset) {
        State state = cache.get(subset);
        if (state == null) {
            state = new State(subset, subsets.isInsideLabels(subset), new HashMap<>());
            cache.put(subset, state);
            cached += OVERHEAD + subset.places().size();
        }
        return state;
    }

    /** For each path, a list of the strings that it has yet to print, the latest first. */
    private static Object[] owedAfter(List<Trail> trails, Object[] owed) {
        Object[] after = new Object[trails.size()];
        for (int i = 0; i < after.length; i++) {
            Trail trail = trails.get(i);
            Object before = owedBy(trail.path(), owed);
            after[i] = trail.output().isEmpty() ? before : new Pair(trail.output(), before);
        }
        return after;
    }

    private static Object owedBy(int path, Object[] owed) {
        return owed.length == 0 ? Atom.NULL : owed[path];
    }

    private static void pay(Object owed, Output output) {
        Object inOrder = Atom.NULL;
        for (Object rest = owed; rest instanceof Pair pair; rest = pair.cdr()) {
            inOrder = new Pair(pair.car(), inOrder);
        }
        for (Object rest = inOrder; rest instanceof Pair pair; rest = pair.cdr()) {
            output.write((String) pair.car());
        }
    }
}
