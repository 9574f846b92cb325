package org.theorylisp.compiler.machine.algorithms.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Regex;

/** Sets of code points. What a named class holds is asked of java.util.regex, so the two agree. */
final class CharSets {
    private static final int POINTS = Character.MAX_CODE_POINT + 1;

    /** By the small letter of its escape, a bound on the members of each class that is not a property. */
    private static final Map<Character, Integer> ENDS = Map.of('d', 128, 's', 128, 'w', 128, 'h', 0x3001, 'v', 0x3001);

    private final Map<String, BitSet> known = new HashMap<>();

    static BitSet complement(BitSet members) {
        BitSet others = (BitSet) members.clone();
        others.flip(0, POINTS);
        return others;
    }

    static BitSet dot(boolean all) {
        BitSet lineEnds = new BitSet();
        (all ? "" : "\n\r\u0085\u2028\u2029").chars().forEach(lineEnds::set);
        return complement(lineEnds);
    }

    /** The class of an escape such as {@code \d} or {@code \P{Lu}}; null if there is none. */
    @Nullable
    BitSet named(char escape, String name, boolean ignoresCase) {
        char letter = Character.toLowerCase(escape);
        String positive = (ignoresCase ? "(?i)\\" : "\\") + letter + name;
        try {
            BitSet members = known.computeIfAbsent(positive, text -> members(text, ENDS.getOrDefault(letter, POINTS)));
            return letter == escape ? members : complement(members);
        } catch (PatternSyntaxException unknown) {
            return null;
        }
    }

    private static BitSet members(String pattern, int end) {
        BitSet members = new BitSet();
        StringBuilder one = new StringBuilder();
        Matcher matcher = Pattern.compile(pattern).matcher(one);
        for (int point = 0; point < end; point++) {
            one.setLength(0);
            if (matcher.reset(one.appendCodePoint(point)).matches()) {
                members.set(point);
            }
        }
        return members;
    }

    static Regex.Symbols symbols(BitSet members) {
        List<Read.Range> ranges = new ArrayList<>();
        for (int first = members.nextSetBit(0); first >= 0; ) {
            int end = members.nextClearBit(first);
            ranges.add(new Read.Range(first, end - 1));
            first = members.nextSetBit(end);
        }
        return new Regex.Symbols(ranges);
    }
}
