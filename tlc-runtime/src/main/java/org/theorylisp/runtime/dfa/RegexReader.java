package org.theorylisp.runtime.dfa;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.CharRanges;

/**
 * Reads the DFA of an automaton that {@code regex} made from its source. Its tests have private names, which no program
 * can rebind, so the text says all that it does, however many states it has and however it was compiled.
 */
final class RegexReader {
    private static final String HEAD = "(automaton\\1";
    private static final String ACCEPTING = " ({(tlc~null? $1)} . accept)";
    private static final String LAST = " ({#t} . reject))";
    private static final Pattern TRANSITION =
            Pattern.compile(" \\(\\{\\(tlc~in-ranges\\? \\$1 \"([^\"]*)\"\\)} -> q(\\d{1,6})\\)");

    /** The different tests, as the bounds of their ranges. */
    private final List<int[]> tests = new ArrayList<>();

    private final Map<String, Integer> testNumbers = new HashMap<>();
    private final List<List<Arc>> states = new ArrayList<>();
    private final BitSet accepting = new BitSet();

    private record Arc(int test, int target) {}

    private RegexReader() {}

    /** Null for any other machine. */
    static @Nullable Dfa read(String source) {
        RegexReader reader = new RegexReader();
        return source.startsWith(HEAD) && reader.parse(source) ? reader.build() : null;
    }

    private boolean parse(String source) {
        Matcher transition = TRANSITION.matcher(source);
        int at = HEAD.length();
        int highest = 0;
        for (String name = " (q0"; source.startsWith(name, at); name = " (q" + states.size()) {
            List<Arc> arcs = new ArrayList<>();
            for (at += name.length(); transition.region(at, source.length()).lookingAt(); at = transition.end()) {
                arcs.add(new Arc(test(transition.group(1)), Integer.parseInt(transition.group(2))));
                highest = Math.max(highest, arcs.get(arcs.size() - 1).target());
            }
            if (source.startsWith(ACCEPTING, at)) {
                accepting.set(Dfa.RESERVED + states.size());
                at += ACCEPTING.length();
            }
            if (!source.startsWith(LAST, at)) {
                return false;
            }
            at += LAST.length();
            states.add(arcs);
        }
        return at == source.length() - 1 && highest < states.size();
    }

    private int test(String ranges) {
        if (testNumbers.putIfAbsent(ranges, tests.size()) == null) {
            tests.add(CharRanges.bounds(ranges));
        }
        return testNumbers.getOrDefault(ranges, 0);
    }

    private Dfa build() {
        List<Integer> bounds = new ArrayList<>();
        for (int[] test : tests) {
            for (int bound : test) {
                bounds.add(bound);
            }
        }
        CharClasses classes = new CharClasses(bounds, this::testsPassed);
        List<int[]> targets = new ArrayList<>();
        for (List<Arc> arcs : states) {
            int[] row = new int[classes.count()];
            for (int i = 0; i < row.length; i++) {
                for (int arc = 0; arc < arcs.size() && row[i] == Dfa.DEAD; arc++) {
                    boolean fits = CharRanges.holds(tests.get(arcs.get(arc).test()), classes.examples[i]);
                    row[i] = fits ? Dfa.RESERVED + arcs.get(arc).target() : Dfa.DEAD;
                }
            }
            targets.add(row);
        }
        return new CompleteDfa(classes, targets, accepting, Dfa.RESERVED);
    }

    private BitSet testsPassed(int point) {
        BitSet passed = new BitSet();
        for (int i = 0; i < tests.size(); i++) {
            passed.set(i, CharRanges.holds(tests.get(i), point));
        }
        return passed;
    }
}
