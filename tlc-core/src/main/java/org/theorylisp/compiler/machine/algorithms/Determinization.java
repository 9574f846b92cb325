package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.Span;

/** Makes the DFA of a finite automaton, as a machine. Each of its transitions reads one character. */
public final class Determinization {
    /** What a transition of the result costs, in the units of the subset construction's work. */
    private static final int TRANSITION_WORK = 24;

    private Determinization() {}

    /**
     * It has the subsets that some word reaches, but for the empty one, in the order of their shortest words. A state's
     * label names its subset.
     *
     * @param work is told of the work done, and may throw
     */
    public static StateMachine of(StateMachine nfa, LongConsumer work) {
        SubsetTable table = new SubsetTable(nfa, false, work);
        Numbering numbering = new Numbering();
        List<State> states = new ArrayList<>();
        for (int number = 0; number < numbering.size(); number++) {
            int subset = numbering.original(number);
            SubsetTable.Row row = table.row(subset);
            work.accept((long) TRANSITION_WORK * row.symbols().length);
            List<Transition> transitions = new ArrayList<>();
            for (int i = 0; i < row.symbols().length; i++) {
                transitions.add(reading(row.symbols()[i], "", numbering.of(row.targets()[i]), nfa.span()));
            }
            Verdict verdict = table.acceptingPath(subset) >= 0 ? Verdict.ACCEPT : null;
            String label = Spelling.brief(table.name(subset));
            states.add(new State("q" + number, verdict, "", transitions, label, "", nfa.span(), null));
        }
        return machine(nfa, Kind.FINITE, states);
    }

    /** The DFA with a transition for every state and symbol. If any is missing, it leads to a new state, the trap. */
    public static StateMachine completed(StateMachine dfa, BitSet alphabet, LongConsumer work) {
        State start = dfa.states().get(0);
        boolean startIsTrap = !start.accepts()
                && start.transitions().isEmpty()
                && dfa.states().size() == 1;
        int trap = startIsTrap ? 0 : dfa.states().size();
        List<State> states = new ArrayList<>(dfa.states());
        for (int number = 0; number < states.size(); number++) {
            State state = states.get(number);
            work.accept((long) TRANSITION_WORK * alphabet.cardinality());
            BitSet missing = (BitSet) alphabet.clone();
            missing.andNot(Alphabets.read(state));
            if (!missing.isEmpty() && states.size() == trap) {
                states.add(new State("trap", null, List.of(), dfa.span(), null));
            }
            List<Transition> all = new ArrayList<>(state.transitions());
            missing.stream().forEach(symbol -> all.add(reading(symbol, "", trap, dfa.span())));
            states.set(number, new State(state.name(), state.verdict(), "", all, state.label(), "", dfa.span(), null));
        }
        return machine(dfa, Kind.FINITE, states);
    }

    static Transition reading(int symbol, String output, int target, Span span) {
        return reading(Character.toString(symbol), output, target, span);
    }

    static Transition reading(String text, String output, int target, Span span) {
        Action action = new Action(new Read.Exactly(text), null, Move.RIGHT);
        return new Transition(List.of(action), output, target, List.of(), span);
    }

    /** A finite machine that was made from another. */
    static StateMachine machine(StateMachine source, Kind kind, List<State> states) {
        Dialect dialect = kind.isTransducer() ? Dialect.JFLAP_TRANSDUCER : Dialect.JFLAP_AUTOMATON;
        return new StateMachine(source.name(), kind, 1, states, new Convention(dialect, "", ""), source.span());
    }
}
