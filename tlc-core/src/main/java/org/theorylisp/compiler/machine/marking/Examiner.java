package org.theorylisp.compiler.machine.marking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.algorithms.Alphabets;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.CourseworkProblems;

/** Holds one answer after another to a {@link Scheme}. Whatever goes wrong is thrown. */
final class Examiner {
    private static final int MOST_WORDS = 5_000_000;

    private final Scheme scheme;
    private final @Nullable Specimen key;

    /** The symbols of the listed words. */
    private final BitSet listed = new BitSet();

    /** A key that is not finite is run here, so that its time and its faults are not an answer's. */
    Examiner(Scheme scheme, @Nullable MachineSource keySource) {
        this.scheme = scheme;
        scheme.words().forEach(row -> listed.or(Alphabets.of(row.word())));
        key = keySource == null
                ? null
                : Specimen.of(keySource, scheme.machine(), scheme.criteria(), scheme.sandbox(true));
        if (key == null) {
            return;
        }
        key.remember();
        key.takeAsInput(listed);
        if (key.finite(alphabet(key), key.onlyComputes()) == null) {
            Words words = Words.of(alphabet(key), scheme.criteria().upTo());
            if (words.count() > MOST_WORDS) {
                throw new Refusal(CourseworkProblems.TOO_MANY_WORDS.report(MOST_WORDS, words.longest()));
            }
            int undecided = 0;
            for (Iterator<String> rest = words.iterator(); rest.hasNext() && undecided < Comparison.MOST_UNDECIDED; ) {
                undecided += key.respond(rest.next()).verdict() == Verdict.LIMIT ? 1 : 0;
            }
        }
    }

    /** The first listed word that the key itself gets wrong. */
    @Nullable
    Difference faultOfKey() {
        return key == null ? null : onListedWords(key);
    }

    Mark mark(String file, MachineSource source) {
        Specimen answer = Specimen.of(source, scheme.machine(), scheme.criteria(), scheme.sandbox(false));
        Requirement requirement = scheme.requirement();
        String breach = requirement == null ? null : requirement.breach(answer, alphabet(key != null ? key : answer));
        if (breach != null) {
            return new Mark(Mark.Result.FAIL, file, null, breach, List.of());
        }
        Difference difference = onListedWords(answer);
        List<String> warnings = new ArrayList<>();
        if (difference == null && key != null) {
            Comparison.Result result = Comparison.against(key, answer, scheme.criteria());
            difference = result.difference();
            warnings.addAll(result.warnings());
        }
        return new Mark(difference == null ? Mark.Result.PASS : Mark.Result.FAIL, file, difference, null, warnings);
    }

    private BitSet alphabet(Specimen machine) {
        String given = scheme.criteria().alphabet();
        return given != null ? Alphabets.of(given) : machine.alphabet();
    }

    private @Nullable Difference onListedWords(Specimen machine) {
        if (scheme.words().isEmpty()) {
            return null;
        }
        boolean computes = scheme.criteria().outputs() || (key != null ? key : machine).onlyComputes();
        boolean hasOutput = machine.model().kind().isTransducer() || Alphabets.hasWorkTape(machine.model());
        Specimen forVerdicts = machine.simplest(listed, false);
        Specimen forOutputs = computes || machine.prints() ? machine.simplest(listed, true) : machine;
        for (Expectation row : scheme.words()) {
            Difference difference = null;
            if (!row.isOpen()) {
                Specimen runner = row.output() == null || (row.eitherOne() && !computes) ? forVerdicts : forOutputs;
                difference = row.check(runner.respond(row.word()), computes, hasOutput);
            } else if (key != null) {
                difference = Comparison.onWord(key, computes ? forOutputs : forVerdicts, row.word(), computes);
            }
            if (difference != null) {
                return difference;
            }
        }
        return null;
    }
}
