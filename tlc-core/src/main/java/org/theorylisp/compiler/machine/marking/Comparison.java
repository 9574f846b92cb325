package org.theorylisp.compiler.machine.marking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.algorithms.Alphabets;
import org.theorylisp.compiler.machine.algorithms.Equivalence;
import org.theorylisp.compiler.machine.algorithms.WorkLimit;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.CourseworkProblems;

/** Compares two machines: exactly if both are finite, and else on every word up to a length. */
public final class Comparison {
    /** Each word that has no verdict takes all the steps that there are, so the search ends after this many. */
    static final int MOST_UNDECIDED = 16;

    /** The length to which context-free machines are tried with any alphabet, if they leave few enough words. */
    private static final int LONGEST_READABLE = 10;

    private final Specimen first;
    private final Specimen second;
    private final Criteria criteria;

    /** Whether the first is the key, which says what the words are and whether outputs count. */
    private final boolean keyed;

    private final boolean outputs;
    private final Set<String> warnings = new LinkedHashSet<>();

    /**
     * What was found.
     *
     * @param triedUpTo the length of the longest word tried, unless the comparison was exact
     * @param warnings each is a problem's report
     */
    public record Result(
            @Nullable Difference difference, @Nullable Integer triedUpTo, Set<String> warnings) {}

    private Comparison(Specimen first, Specimen second, Criteria criteria, boolean keyed) {
        this.first = first;
        this.second = second;
        this.criteria = criteria;
        this.keyed = keyed;
        outputs = criteria.outputs()
                || first.onlyComputes()
                || (!keyed && second.onlyComputes())
                || (first.prints() && second.prints());
    }

    public static Result of(Specimen one, Specimen other, Criteria criteria) {
        return new Comparison(one, other, criteria, false).result();
    }

    static Result against(Specimen key, Specimen answer, Criteria criteria) {
        return new Comparison(key, answer, criteria, true).result();
    }

    /** Null if the answer does what the key does with this one word. */
    static @Nullable Difference onWord(Specimen key, Specimen answer, String word, boolean outputs) {
        Response expected = key.respond(word);
        Response actual = answer.respond(word);
        return expected.verdict() == Verdict.LIMIT || expected.allows(actual, outputs)
                ? null
                : new Difference(word, expected.shown(outputs), actual.shown(outputs));
    }

    private Result result() {
        String given = criteria.alphabet();
        if (first.isFinite() && second.isFinite()) {
            return exactly(first, second, given == null ? null : Alphabets.of(given));
        }
        BitSet alphabet = given == null ? alphabetOfBoth() : Alphabets.of(given);
        Specimen one = first.simplest(alphabet, outputs);
        Specimen other = second.simplest(alphabet, outputs);
        if (one.isFinite() && other.isFinite() && !alphabet.isEmpty()) {
            return exactly(one, other, alphabet);
        }
        // An answer's stray symbols must not shorten the words that it is tried on.
        BitSet own = keyed && given == null && !first.alphabet().isEmpty() ? first.alphabet() : alphabet;
        if (given == null) {
            warnOfMarks(own);
        }
        Words words = Words.of(own, criteria.upTo());
        boolean prunes = criteria.upTo() == null && one.isContextFree() && other.isContextFree();
        Result result = prunes ? onReadable(words, one, other) : onAll(words, one, other);
        if (result.difference() == null && !own.equals(alphabet) && !Alphabets.hasWorkTape(other.model())) {
            int longest = Math.min(Words.of(alphabet, null).longest(), words.longest());
            return onAll(new Words(alphabet, longest), one, other);
        }
        return result;
    }

    /** Leaves out the words that start with something that neither machine can read, and so gets further with as many. */
    private Result onReadable(Words words, Specimen one, Specimen other) {
        int[] symbols = words.alphabet().stream().toArray();
        List<String> tried = List.of("");
        long count = 0;
        for (int length = 0; ; length++) {
            boolean last = length >= Math.max(words.longest(), LONGEST_READABLE);
            List<String> open = new ArrayList<>();
            for (String word : tried) {
                Response expected = one.respond(word);
                Response actual = other.respond(word);
                if (!expected.matches(actual, outputs)) {
                    return new Result(difference(word, expected, actual), length, warnings);
                }
                if (!last && (other.mayReadOn(word) || one.mayReadOn(word))) {
                    open.add(word);
                }
            }
            count += tried.size();
            if (last
                    || (length >= words.longest() && count + (long) open.size() * symbols.length > Words.USUAL_COUNT)) {
                return new Result(null, length, warnings);
            }
            tried = new ArrayList<>();
            for (String prefix : open) {
                for (int symbol : symbols) {
                    tried.add(prefix.concat(Character.toString(symbol)));
                }
            }
        }
    }

    /** Two machines that name the same symbols, and both take others, are tried on one other too. */
    private BitSet alphabetOfBoth() {
        BitSet alphabet = first.alphabet();
        boolean same = alphabet.equals(second.alphabet());
        alphabet.or(second.alphabet());
        if (same && Alphabets.isOpen(first.model()) && Alphabets.isOpen(second.model())) {
            BitSet named = Alphabets.named(first.model());
            named.or(Alphabets.named(second.model()));
            alphabet.set(named.nextClearBit(alphabet.isEmpty() ? 'a' : alphabet.length()));
        }
        return alphabet;
    }

    private void warnOfMarks(BitSet alphabet) {
        BitSet marks = Alphabets.named(first.model());
        if (!keyed) {
            marks.or(Alphabets.named(second.model()));
        }
        marks.andNot(alphabet);
        if (!marks.isEmpty()) {
            warnings.add(CourseworkProblems.GUESSED_ALPHABET.report(
                    Spelling.shown(Alphabets.text(alphabet)), Spelling.shown(Alphabets.text(marks))));
        }
    }

    private Result exactly(Specimen one, Specimen other, @Nullable BitSet alphabet) {
        WorkLimit work = new WorkLimit("comparing the machines' DFAs");
        Equivalence.Witness found = Equivalence.shortestDifference(one.model(), other.model(), outputs, alphabet, work);
        return new Result(
                found == null ? null : difference(found.word(), response(found.first()), response(found.second())),
                null,
                warnings);
    }

    private static Response response(@Nullable String output) {
        return output == null ? new Response(Verdict.REJECT, "") : new Response(Verdict.ACCEPT, output);
    }

    private Result onAll(Words words, Specimen one, Specimen other) {
        int undecided = 0;
        int longest = words.longest();
        boolean outputsDiffer = false;
        for (String word : words) {
            Response expected = one.respond(word);
            Response actual = keyed && expected.verdict() == Verdict.LIMIT ? expected : other.respond(word);
            if (!(keyed ? expected.allows(actual, outputs) : expected.matches(actual, outputs))) {
                return new Result(difference(word, expected, actual), longest, warnings);
            }
            outputsDiffer |= expected.succeeds(false) && !expected.matches(actual, true);
            undecided += expected.verdict() == Verdict.LIMIT || actual.verdict() == Verdict.LIMIT ? 1 : 0;
            if (undecided == MOST_UNDECIDED) {
                longest = word.codePointCount(0, word.length()) - 1;
                break;
            }
        }
        if (undecided > 0) {
            warnings.add(CourseworkProblems.UNDECIDED_WORDS.report(criteria.maxSteps(), longest));
        }
        if (outputsDiffer && Alphabets.hasWorkTape(one.model()) && Alphabets.hasWorkTape(other.model())) {
            warnings.add(CourseworkProblems.IGNORED_OUTPUTS.report());
        }
        return new Result(null, longest, warnings);
    }

    private Difference difference(String word, Response one, Response other) {
        return new Difference(word, one.shown(outputs), other.shown(outputs));
    }
}
