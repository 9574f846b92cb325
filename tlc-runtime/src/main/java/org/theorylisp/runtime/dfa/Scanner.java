package org.theorylisp.runtime.dfa;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes through a text by longest matches. Of several rules that match as much, the first wins. No match is empty. */
public final class Scanner {
    /** In the place of a rule: none matched. */
    public static final int NO_RULE = -1;

    private final ProductDfa dfa;
    private final int[] dfaRules;
    private final List<TapeRule> tapeRules;
    private final Input input;
    private @Nullable FailedRuns failures;
    private long start;
    private long end;
    private int rule = NO_RULE;

    /** What a machine made of a text. */
    public record Trial(boolean accepted, boolean reachedEnd) {}

    /** A machine that needs a tape. */
    public interface TapeRule {
        int number();

        Trial tryOn(String text);
    }

    /** The DFA has no tape rules. The array gives the number of the rule for each of its parts. */
    public Scanner(ProductDfa dfa, int[] dfaRules, List<TapeRule> tapeRules, Input input) {
        this.dfa = dfa;
        this.dfaRules = dfaRules;
        this.tapeRules = tapeRules;
        this.input = input;
        start = input.kept;
        end = start;
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    /** After {@link #next}, the rule that matched. */
    public int rule() {
        return rule;
    }

    /** Takes the match that starts where the last one ended, or else one character. It is false at the end. */
    public boolean next() {
        moveTo(end);
        if (!input.has(start)) {
            return false;
        }
        input.begin(dfa, start);
        if (!munch()) {
            end = start + input.length(input.index(start));
        }
        return true;
    }

    /** Takes the first match from the end of the last one on. It is false if there is none. */
    public boolean find() {
        for (moveTo(end); input.has(start); ) {
            if (tapeRules.isEmpty() && failures == null) {
                moveTo(input.skip(dfa, dfa.filter(), start));
                if (input.state == ProductDfa.DEAD && input.at == input.matchEnd) { // The usual end of a match.
                    end = input.matchEnd;
                    return true;
                }
            } else {
                input.begin(dfa, start);
            }
            if (input.holds(start)) {
                if (munch()) {
                    return true;
                }
                moveTo(start + input.length(input.index(start)));
            }
        }
        return false;
    }

    /** Whether it remembers failed runs, which a search that goes its own way would make again. */
    public boolean hasFailures() {
        return failures != null;
    }

    /** Has the next search start here, which is no earlier than it would. */
    public void skipTo(long position) {
        moveTo(position);
    }

    /** Whether some rule accepts the empty text. */
    public boolean acceptsEmpty() {
        return ProductDfa.accepts(dfa.start)
                || tapeRules.stream().anyMatch(machine -> machine.tryOn("").accepted());
    }

    private void moveTo(long position) {
        if (failures != null && !failures.advanceTo(position)) {
            failures = null;
        }
        start = position;
        end = position;
        input.kept = position;
    }

    /** Takes the input's run to its end. */
    private boolean munch() {
        if (failures == null) {
            input.run(dfa, Long.MAX_VALUE);
        } else {
            failures.runBeside();
        }
        end = input.matchEnd;
        rule = end > start ? dfaRules[dfa.rule(input.matchState)] : NO_RULE;
        for (int i = 0; i < tapeRules.size(); i++) {
            tryPrefixes(tapeRules.get(i));
        }
        if (input.at - end > Input.SHORT_FAILURE) {
            remember();
        }
        return rule != NO_RULE;
    }

    private void remember() {
        FailedRuns known = failures != null ? failures : new FailedRuns(dfa, input);
        known.add(input.matchState, input.matchEnd, input.at);
        failures = known;
    }

    /** A machine that decides before it comes to the end of a text decides the same for every longer one. */
    private void tryPrefixes(TapeRule machine) {
        Trial trial = new Trial(false, true);
        for (long at = start; (trial.reachedEnd() || trial.accepted()) && input.has(at); ) {
            at += input.length(input.index(at));
            trial = trial.reachedEnd() ? machine.tryOn(input.text(start, at)) : trial;
            if (trial.accepted() && (at > end || (at == end && machine.number() < rule))) {
                end = at;
                rule = machine.number();
            }
        }
    }
}
