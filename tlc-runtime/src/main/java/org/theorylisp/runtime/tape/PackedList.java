package org.theorylisp.runtime.tape;

import java.util.Arrays;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/**
 * A list that is held as the codes of its items, as a machine left them. It turns into pairs only as far as the program
 * walks it, and a machine that is given it copies the bytes.
 */
public final class PackedList extends Pair {
    /** How many pairs are made at a time. */
    private static final int BLOCK = 64;

    private static final int BLANKS = 4;

    private final Alphabet alphabet;
    private final byte[] codes;
    private final int from;
    private final int end;

    private PackedList(Alphabet alphabet, byte[] codes, int from, int end) {
        super(alphabet.symbol(codes[from] & 0xff));
        this.alphabet = alphabet;
        this.codes = codes;
        this.from = from;
        this.end = end;
    }

    /** No code in the range is {@link Alphabet#UNCODED}, and none may change afterwards. */
    public static Object of(Alphabet alphabet, byte[] codes, int from, int end) {
        return from == end ? Atom.NULL : new PackedList(alphabet, codes, from, end);
    }

    /**
     * The same for a tape's cells, which may change. The copy keeps what lies before the range, and a few blanks after it,
     * so that the result of a run that only reads it can {@link #share} it.
     */
    public static Object copyOf(Alphabet alphabet, byte[] cells, int from, int end) {
        return of(alphabet, Arrays.copyOf(cells, Math.max(end, end + BLANKS)), from, end);
    }

    /** The list of a tape's first cells, given where this one was copied to. It takes no new room if they are as they were. */
    public Object share(byte[] cells, int copiedTo, int length) {
        int first = from - copiedTo;
        return first >= 0
                        && length <= codes.length - first
                        && Arrays.equals(cells, 0, length, codes, first, first + length)
                ? of(alphabet, codes, first, first + length)
                : copyOf(alphabet, cells, 0, length);
    }

    public boolean isIn(Alphabet wanted) {
        return alphabet == wanted;
    }

    public int size() {
        return end - from;
    }

    public void copyTo(byte[] cells, int start) {
        System.arraycopy(codes, from, cells, start, size());
    }

    @Override
    protected Object unpackRest() {
        int stop = from + Math.min(size(), BLOCK);
        Object list = of(alphabet, codes, stop, end);
        for (int i = stop - 1; i > from; i--) {
            list = new Pair(alphabet.symbol(codes[i] & 0xff), list);
        }
        return list;
    }
}
