package org.theorylisp.compiler.machine.marking;

import java.math.BigInteger;
import org.theorylisp.compiler.machine.decide.StopCondition;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.machine.simulate.Outcome;
import org.theorylisp.compiler.machine.simulate.Recognizer;

/**
 * Runs a Turing machine, and looks for a proof that a run loops well before its limit. A recogniser may loop on
 * thousands of the words that are tried, and could not take all its steps on each.
 */
final class EarlyProofs implements Recognizer {
    private static final BigInteger FEW_STEPS = BigInteger.valueOf(10_000);

    /** A search that finds no proof is slow, so it is given up after so many. */
    private static final int MOST_VAIN_SEARCHES = 4;

    private final Recognizer brief;
    private final Recognizer full;
    private int vainSearches;

    private EarlyProofs(StateMachine machine, StopCondition stop) {
        brief = Recognizer.of(machine, new StopCondition(FEW_STEPS, true));
        full = Recognizer.of(machine, stop);
    }

    /** Takes a machine of any kind. */
    static Recognizer of(StateMachine machine, StopCondition stop) {
        boolean helps = machine.kind() == Kind.TURING && stop.plainLimit() > FEW_STEPS.longValue();
        return helps ? new EarlyProofs(machine, stop) : Recognizer.of(machine, stop);
    }

    @Override
    public Outcome run(String word) {
        if (vainSearches < MOST_VAIN_SEARCHES) {
            Outcome outcome = brief.run(word);
            if (outcome.verdict() != Verdict.LIMIT) {
                return outcome;
            }
            vainSearches++;
        }
        return full.run(word);
    }
}
