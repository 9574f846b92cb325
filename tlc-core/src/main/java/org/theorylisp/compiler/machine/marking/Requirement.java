package org.theorylisp.compiler.machine.marking;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.algorithms.Alphabets;
import org.theorylisp.compiler.machine.algorithms.Determinization;
import org.theorylisp.compiler.machine.algorithms.Minimization;
import org.theorylisp.compiler.machine.algorithms.WorkLimit;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.source.CourseworkProblems;

/** The kind of machine that a question asks for. A machine of another kind is wrong, whatever its language is. */
public enum Requirement {
    DFA("a DFA"),
    COMPLETE_DFA("a complete DFA"),
    MINIMAL_DFA("a minimal DFA"),
    NFA("a finite automaton"),
    REGEX("a regular expression"),
    REGULAR_GRAMMAR("a regular grammar"),
    CFG("a context-free grammar"),
    GRAMMAR("a grammar"),
    DPDA("a deterministic pushdown automaton"),
    PDA("a pushdown automaton"),
    MEALY("a Mealy machine"),
    MOORE("a Moore machine"),
    DTM("a deterministic Turing machine"),
    TURING("a Turing machine");

    private final String noun;

    Requirement(String noun) {
        this.noun = noun;
    }

    /** As the option spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Null if the answer is of this kind. A machine in Theory Lisp is of every kind that can be seen in it. */
    @Nullable
    String breach(Specimen answer, BitSet keyAlphabet) {
        BitSet alphabet = answer.alphabet();
        alphabet.or(keyAlphabet);
        StateMachine finite =
                this == DTM || this == TURING ? null : answer.finite(alphabet, this == MEALY || this == MOORE);
        StateMachine machine = finite != null ? finite : answer.model();
        Requirement kind = answer.isRegex() ? REGEX : kindOf(machine);
        if (!admits(kind)) {
            return CourseworkProblems.WRONG_KIND.message(
                    kind == DTM ? TURING.noun : kind == TURING ? "a nondeterministic Turing machine" : kind.noun, noun);
        }
        for (State state : machine.states()) {
            String fault = switch (this) {
                case DFA, MINIMAL_DFA, MEALY, MOORE -> answer.isFinite() ? choice(state) : null;
                case COMPLETE_DFA -> choice(state) != null ? choice(state) : gap(state, alphabet);
                case DPDA -> stackChoice(state);
                default -> null;
            };
            if (fault != null) {
                return CourseworkProblems.BREAKS_RULE.message(noun, Spelling.shown(state.name()), fault);
            }
        }
        return this == MINIMAL_DFA ? surplus(machine) : null;
    }

    private static Requirement kindOf(StateMachine machine) {
        boolean grammar = machine.origin() instanceof Grammar;
        return switch (machine.kind()) {
            case FINITE -> grammar ? REGULAR_GRAMMAR : NFA;
            case MEALY -> MEALY;
            case MOORE -> MOORE;
            case PUSHDOWN -> grammar ? CFG : PDA;
            case UNRESTRICTED_GRAMMAR -> GRAMMAR;
            case TURING, PROGRAM -> DTM;
            case NONDETERMINISTIC_TURING -> TURING;
        };
    }

    private boolean admits(Requirement kind) {
        return kind == this
                || switch (this) {
                    case DFA, COMPLETE_DFA, MINIMAL_DFA -> kind == NFA;
                    case CFG -> kind == REGULAR_GRAMMAR;
                    case GRAMMAR -> kind == REGULAR_GRAMMAR || kind == CFG;
                    case DPDA -> kind == PDA;
                    case TURING -> kind == DTM;
                    default -> false;
                };
    }

    private static @Nullable String choice(State state) {
        Map<Integer, Transition> bySymbol = new HashMap<>();
        for (Transition transition : state.transitions()) {
            if (transition.read() instanceof Read.Exactly read && !Spelling.isOneCharacter(read.text())) {
                return read.text().isEmpty()
                        ? "has a transition that reads nothing"
                        : "reads " + Spelling.shown(read.text()) + " in one step";
            }
            for (int symbol : Alphabets.read(transition).stream().toArray()) {
                Transition earlier = bySymbol.put(symbol, transition);
                if (earlier != null
                        && (earlier.target() != transition.target()
                                || !earlier.output().equals(transition.output()))) {
                    return "has two transitions on " + Spelling.shown(Character.toString(symbol));
                }
            }
        }
        return null;
    }

    private static @Nullable String gap(State state, BitSet alphabet) {
        BitSet missing = (BitSet) alphabet.clone();
        missing.andNot(Alphabets.read(state));
        return missing.isEmpty()
                ? null
                : "has no transition on " + Spelling.shown(Character.toString(missing.nextSetBit(0)));
    }

    /** Two transitions can both fit if what one reads starts what the other reads, and so for what they pop. */
    private static @Nullable String stackChoice(State state) {
        List<Transition> all = state.transitions();
        WorkLimit work = new WorkLimit("looking for choices");
        for (int i = 0; i < all.size(); i++) {
            work.accept(i);
            for (Transition other : all.subList(0, i)) {
                Transition one = all.get(i);
                boolean same = one.target() == other.target() && one.actions().equals(other.actions());
                if (!same && overlap(one, other, 0) && overlap(one, other, 1)) {
                    return "has two transitions that fit the same input and stack";
                }
            }
        }
        return null;
    }

    private static boolean overlap(Transition one, Transition other, int action) {
        return one.actions().get(action).read() instanceof Read.Exactly first
                && other.actions().get(action).read() instanceof Read.Exactly second
                && (first.text().startsWith(second.text()) || second.text().startsWith(first.text()));
    }

    /** A trap state may be drawn or left out. */
    private static @Nullable String surplus(StateMachine dfa) {
        StateMachine reachable = Determinization.of(dfa, new WorkLimit("making the DFA"));
        List<State> fewest = Minimization.of(reachable).states();
        boolean hasTrap = IntStream.range(0, reachable.states().size()).anyMatch(number -> {
            State state = reachable.states().get(number);
            return !state.accepts() && state.transitions().stream().allMatch(arc -> arc.target() == number);
        });
        int allowed = fewest.size() + (hasTrap && fewest.stream().anyMatch(State::accepts) ? 1 : 0);
        return dfa.states().size() <= allowed
                ? null
                : CourseworkProblems.NOT_MINIMAL.message(dfa.states().size(), allowed);
    }
}
