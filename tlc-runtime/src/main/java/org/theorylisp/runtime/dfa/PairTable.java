package org.theorylisp.runtime.dfa;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A complete DFA's steps over two characters at once. Pairs of classes that all states take alike share a column.
 *
 * <p>For the text in a {@link PairBuffer} there is a <i>packed</i> table. Its first half gives the column for each {@code
 * char}, and its second has the steps, so that a loop needs few registers. Rows and columns are numbered so that their sum is
 * an index in the second half. Its length is a power of two, so that a mask can do the work of a bounds check.
 */
final class PairTable {
    private static final int LATIN_1 = CharClasses.LATIN_1;
    private static final int HALF = LATIN_1 * LATIN_1;

    /** The most steps that are worked out in order to see which columns are alike. */
    private static final int MOST_TRIED = 1 << 20;

    private final Dfa dfa;

    /** The number of classes, with that for part of a character. */
    private final int kinds;

    /** By the first class times {@link #kinds}, plus the second. It counts from 0. */
    private final int[] columnOf;

    /** The length of a row, and also the number of the first. */
    private final int width;

    /** The second half of a packed table. */
    private final char[] steps;

    /** By column, from 0; null if there are too many states. */
    private final long @Nullable [] shifts;

    private volatile char @Nullable [] forLatin;
    private volatile char @Nullable [] forUtf8;

    /** A column has the DFA's state for each of its rows. */
    private PairTable(Dfa dfa, int[] columnOf, List<int[]> columns) {
        this.dfa = dfa;
        this.columnOf = columnOf;
        kinds = dfa.classes.count() + 1;
        width = columns.size();
        steps = new char[width * dfa.rows];
        shifts = Shifts.fit(dfa) ? new long[width] : null;
        for (int column = 0; column < width; column++) {
            int[] targets = columns.get(column);
            for (int row = 0; row < targets.length; row++) {
                steps[row * width + column] = (char) rowOf(targets[row]);
            }
            if (shifts != null) {
                shifts[column] = Shifts.of(dfa, state -> targets[state / dfa.width]);
            }
        }
    }

    /** Null if the DFA is not complete, or the table would be large. */
    static @Nullable PairTable of(Dfa dfa) {
        int kinds = dfa.classes.count() + 1;
        if (!dfa.isComplete() || (long) dfa.rows * kinds * kinds > MOST_TRIED) {
            return null;
        }
        int[] columnOf = new int[kinds * kinds];
        List<int[]> columns = new ArrayList<>();
        Map<IntBuffer, Integer> numbers = new HashMap<>();
        for (int pair = 0; pair < columnOf.length; pair++) {
            int[] targets = new int[dfa.rows];
            for (int row = 0; row < targets.length; row++) {
                targets[row] = dfa.next[dfa.next[row * dfa.width + pair / kinds] + pair % kinds];
            }
            Integer known = numbers.putIfAbsent(IntBuffer.wrap(targets), columns.size());
            columnOf[pair] = known != null ? known : columns.size();
            if (known == null) {
                columns.add(targets);
            }
            if ((dfa.rows + 1) * columns.size() > HALF) {
                return null;
            }
        }
        return new PairTable(dfa, columnOf, columns);
    }

    int rowOf(int state) {
        return (state / dfa.width + 1) * width;
    }

    int stateAt(int row) {
        return (row / width - 1) * dfa.width;
    }

    /** The packed table for characters of Latin-1. */
    char[] forLatin() {
        char[] known = forLatin;
        if (known == null) {
            known = pack(dfa.classes::of);
            forLatin = known;
        }
        return known;
    }

    /** That for bytes of UTF-8. */
    char[] forUtf8() {
        char[] known = forUtf8;
        if (known == null) {
            known = pack(unit -> unit <= Byte.MAX_VALUE ? dfa.classes.of(unit) : dfa.classes.count());
            forUtf8 = known;
        }
        return known;
    }

    private char[] pack(IntUnaryOperator classOf) {
        int[] classes = new int[LATIN_1];
        for (int unit = 0; unit < LATIN_1; unit++) {
            classes[unit] = classOf.applyAsInt(unit);
        }
        char[] packed = new char[2 * HALF];
        for (int pair = 0; pair < HALF; pair++) {
            packed[pair] = (char) (HALF - width + columnOf[classes[pair % LATIN_1] * kinds + classes[pair / LATIN_1]]);
        }
        System.arraycopy(steps, 0, packed, HALF, steps.length);
        return packed;
    }

    /** The row to which a packed table leads. */
    static int step(char[] packed, int row, char pair) {
        return packed[(row + packed[pair & (packed.length - 1)]) & (packed.length - 1)];
    }

    /** The state after so many pairs; the unknown one if they have to be gone through singly. */
    int runPacked(int first, char[] packed, char[] pairs, int count) {
        return shifts != null
                ? Shifts.stateAt(dfa, shift(shifts, Shifts.fieldOf(dfa, first), packed, pairs, count))
                : stateAt(walk(rowOf(first), packed, pairs, count));
    }

    private static long shift(long[] fields, long first, char[] packed, char[] pairs, int count) {
        long field = first;
        for (int i = 0, firstColumn = HALF - fields.length; i < count; i++) {
            field = fields[packed[pairs[i] & (packed.length - 1)] - firstColumn] >> field;
        }
        return field;
    }

    private static int walk(int first, char[] packed, char[] pairs, int count) {
        int row = first;
        for (int i = 0; i < count; i++) {
            row = packed[row + packed[pairs[i]]];
        }
        return row;
    }

    /** The same for an even count of any chars. */
    int run(int first, char[] text, int count) {
        char[] classes = dfa.classes.widened();
        int row = rowOf(first);
        for (int i = 0; i < count; i += 2) {
            row = steps[row + (columnOf[classes[text[i]] * kinds + classes[text[i + 1]]] - width)];
        }
        return stateAt(row);
    }
}
