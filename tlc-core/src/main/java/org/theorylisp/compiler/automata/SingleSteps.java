package org.theorylisp.compiler.automata;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.source.Span;

/**
 * A reason why a state takes steps one at a time, where scans and the window cache take many.
 *
 * @param site always has a span
 * @param name of the variable that the cause speaks of; else empty
 */
public record SingleSteps(String state, Site site, Cause cause, String name) {
    /** What stands in the way. */
    public enum Cause {
        LIMITS("it counts each of them against the limits"),
        BASE("its base machine is too large to be copied in, or is known only at run time"),
        OUTPUT("its output does more than add a constant to a variable, or set a flag"),
        MANY_TALLIES("its output is one of too many that add to variables"),
        TEST_CALLS("its test calls a procedure that is known only at run time"),
        TEST_HAS_EFFECTS("its test has effects"),
        TEST_READS_CHANGING("its test reads `%s`, which the machine may change"),
        TEST_READS_MANY_TAPES("its test computes with the symbols of more than three tapes"),
        WRITE_VARIES("what it writes has to be worked out each time"),
        WEIGHT_VARIES("its test is no comparison of a random number with a weight that stays the same, or of counters"),
        LARGE_CHAIN("the chain is too large to be kept whole, and so has no table"),
        NO_SWEEP(
                "the machine has more than three tapes or is very large, and the state is on no loop that only moves on");

        private final String wording;

        Cause(String wording) {
            this.wording = wording;
        }
    }

    public String message() {
        return "state `" + state + "` takes single steps: " + cause.wording.replace("%s", name);
    }

    /** In the order of the source, without the repeats that copies of a machine give. */
    public static List<SingleSteps> of(Collection<MachineStrategy> strategies) {
        Map<String, SingleSteps> sorted = new TreeMap<>();
        for (MachineStrategy strategy : strategies) {
            for (SingleSteps found : new SingleStepFinder(strategy).find()) {
                Span span = Objects.requireNonNull(found.site.span());
                sorted.put(
                        String.format(
                                Locale.ROOT, "%s\0%10d%s", span.file().storedName(), span.offset(), found.message()),
                        found);
            }
        }
        return List.copyOf(sorted.values());
    }
}
