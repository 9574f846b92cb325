package org.theorylisp.runtime.dfa;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * What is known of the first characters of every match, by which a search passes over most places without running the
 * DFA. It is the shift-and method, on the classes that can stand at each offset.
 */
final class StartFilter {
    private static final int LONGEST = 24;

    /** How many characters it looks at. No match is shorter. */
    final int length;

    /** What every match starts with; it may be empty. */
    final String prefix;

    /** By character of Latin-1, a bit for each offset at which it cannot stand. */
    private final int[] misfits = new int[CharClasses.LATIN_1];

    /** If the DFA is not complete, nothing is known. */
    StartFilter(ProductDfa dfa) {
        CharClasses classes = dfa.classes;
        StringBuilder common = new StringBuilder();
        int offset = 0;
        boolean mayEnd = !dfa.complete;
        for (Set<Integer> states = Set.of(dfa.start); !mayEnd && offset < LONGEST; offset++) {
            Set<Integer> targets = new HashSet<>();
            BitSet fitting = new BitSet();
            for (int state : states) {
                for (int kind = 0; kind < classes.count(); kind++) {
                    int target = dfa.stepByClass(state, kind);
                    if (target != ProductDfa.DEAD) {
                        fitting.set(kind);
                        targets.add(target);
                        mayEnd |= ProductDfa.accepts(target);
                    }
                }
            }
            for (int c = 0; c < misfits.length; c++) {
                misfits[c] |= fitting.get(classes.of(c)) ? 0 : 1 << offset;
            }
            int only = fitting.cardinality() == 1 ? fitting.nextSetBit(0) : -1;
            if (common.length() == offset && only >= 0 && classes.isSingleChar(only)) {
                common.append((char) classes.examples[only]);
            }
            states = targets;
        }
        length = offset;
        prefix = common.toString();
    }

    /** The first index from this one on at which a match is not ruled out by what the chars up to the limit say. */
    int skip(char[] chars, int from, int limit) {
        int[] table = misfits;
        int last = 1 << (length - 1);
        int ruledOut = -1;
        int i = from;
        for (; i < limit && chars[i] < table.length; i++) {
            ruledOut = (ruledOut << 1) | table[chars[i]];
            if ((ruledOut & last) == 0) {
                return i + 1 - length;
            }
        }
        return i - (Integer.SIZE - Integer.numberOfLeadingZeros(~ruledOut & (last - 1)));
    }
}
