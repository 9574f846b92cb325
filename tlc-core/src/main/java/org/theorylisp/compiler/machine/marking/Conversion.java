package org.theorylisp.compiler.machine.marking;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.theorylisp.compiler.machine.algorithms.Alphabets;
import org.theorylisp.compiler.machine.algorithms.Determinization;
import org.theorylisp.compiler.machine.algorithms.Minimization;
import org.theorylisp.compiler.machine.algorithms.StateElimination;
import org.theorylisp.compiler.machine.algorithms.TransitionIndex;
import org.theorylisp.compiler.machine.algorithms.WorkLimit;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.printer.JflapPrinter;
import org.theorylisp.compiler.machine.printer.LispPrinter;
import org.theorylisp.compiler.source.CourseworkProblems;

/** A regular language or a transducer in another form, and that form's text. */
public final class Conversion {
    /** An NFA with more states than this seldom has a shorter expression than its minimal DFA has. */
    private static final int LARGEST_NFA = 2000;

    private final StateMachine finite;
    private final BitSet alphabet;
    private final Form form;
    private final boolean complete;

    /** What it is converted to. */
    public enum Form {
        DFA,
        MINIMAL,
        REGEX
    }

    /**
     * @param source what messages call it
     * @param symbols those that words have besides the ones that the machine names
     * @param complete whether a DFA is to have a transition for every state and symbol
     */
    public Conversion(String source, Specimen specimen, String symbols, Form form, boolean complete) {
        this.form = form;
        this.complete = complete;
        alphabet = specimen.alphabet();
        alphabet.or(Alphabets.of(symbols));
        if (alphabet.isEmpty() && Alphabets.isOpen(specimen.model())) {
            throw new Refusal(CourseworkProblems.NO_ALPHABET.report());
        }
        StateMachine machine =
                specimen.finite(alphabet, specimen.onlyComputes() || (specimen.prints() && form != Form.REGEX));
        if (machine == null) {
            throw new Refusal(CourseworkProblems.NOT_CONVERTIBLE.report(source));
        }
        if (machine.kind().isTransducer() && (form == Form.REGEX || complete)) {
            throw new Refusal(CourseworkProblems.PRINTS_OUTPUT.report(
                    source, complete ? "a trap state" : "a regular expression"));
        }
        if (machine.kind().isTransducer() && !isPlainTransducer(machine)) {
            throw new Refusal(CourseworkProblems.IRREGULAR_TRANSDUCER.report(source));
        }
        finite = machine;
    }

    private static boolean isPlainTransducer(StateMachine machine) {
        TransitionIndex index = new TransitionIndex(machine);
        boolean printsTwice = machine.kind() == Kind.MOORE
                && machine.states().stream()
                        .flatMap(state -> state.transitions().stream())
                        .anyMatch(arc -> !arc.output().isEmpty());
        return index.isDeterministic()
                && !printsTwice
                && IntStream.range(0, index.size())
                        .allMatch(state -> index.state(state).accepts());
    }

    public String jflap() {
        return form == Form.REGEX ? JflapPrinter.expression(expression()) : JflapPrinter.machine(machine());
    }

    /** An expression is written as a comment, below the minimal DFA. */
    public String lisp() {
        String text = LispPrinter.print(machine()).text();
        return form == Form.REGEX ? text + "\n; expression: " + Spelling.quoted(expression()) + "\n" : text;
    }

    /** The shorter of those that the machine itself and its minimal DFA give. One of the two may be far too long. */
    public String expression() {
        BitSet operators = Alphabets.of(StateElimination.OPERATORS);
        operators.and(Alphabets.named(finite));
        if (!operators.isEmpty()) {
            String symbol = Spelling.shown(Character.toString(operators.nextSetBit(0)));
            throw new Refusal(CourseworkProblems.UNWRITABLE_SYMBOL.report("JFLAP's notation for expressions", symbol));
        }
        String direct = null;
        try {
            direct = finite.states().size() > LARGEST_NFA ? null : expression(finite);
        } catch (Refusal tooLong) {
            // The minimal DFA may do better.
        }
        try {
            String minimal = expression(Minimization.of(deterministic()));
            return direct != null && direct.length() < minimal.length() ? direct : minimal;
        } catch (Refusal tooLarge) {
            if (direct == null) {
                throw tooLarge;
            }
            return direct;
        }
    }

    private static String expression(StateMachine automaton) {
        return StateElimination.expression(automaton, new WorkLimit("writing the expression"));
    }

    private StateMachine machine() {
        StateMachine dfa = form == Form.DFA ? deterministic() : Minimization.of(deterministic());
        return complete ? Determinization.completed(dfa, alphabet, new WorkLimit("completing the DFA")) : dfa;
    }

    private StateMachine deterministic() {
        return finite.kind().isTransducer() ? finite : Determinization.of(finite, new WorkLimit("making the DFA"));
    }
}
