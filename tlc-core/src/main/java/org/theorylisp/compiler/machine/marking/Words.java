package org.theorylisp.compiler.machine.marking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.source.CourseworkProblems;

/** All words of an alphabet up to a length: the shorter first, and then by code points. */
record Words(BitSet alphabet, int longest) implements Iterable<String> {
    /** Unless a length is given, as many lengths are taken as keep to this many words. */
    static final int USUAL_COUNT = 4000;

    private static final int USUAL_LONGEST = 32;

    static Words of(BitSet alphabet, @Nullable Integer upTo) {
        if (alphabet.isEmpty()) {
            throw new Refusal(CourseworkProblems.NO_ALPHABET.report());
        }
        int longest = 1;
        while (longest < USUAL_LONGEST && new Words(alphabet, longest + 1).count() <= USUAL_COUNT) {
            longest++;
        }
        return new Words(alphabet, upTo != null ? upTo : longest);
    }

    double count() {
        double size = alphabet.cardinality();
        return size == 1 ? longest + 1.0 : (Math.pow(size, longest + 1.0) - 1) / (size - 1);
    }

    @Override
    public Iterator<String> iterator() {
        return Stream.iterate(new int[0], word -> word.length <= longest, this::next)
                .map(word -> new String(word, 0, word.length))
                .iterator();
    }

    private int[] next(int[] word) {
        int at = word.length - 1;
        while (at >= 0 && alphabet.nextSetBit(word[at] + 1) < 0) {
            at--;
        }
        int[] next = Arrays.copyOf(word, word.length + (at < 0 ? 1 : 0));
        Arrays.fill(next, at + 1, next.length, alphabet.nextSetBit(0));
        if (at >= 0) {
            next[at] = alphabet.nextSetBit(word[at] + 1);
        }
        return next;
    }
}
