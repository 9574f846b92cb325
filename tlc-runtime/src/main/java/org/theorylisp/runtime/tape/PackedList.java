package org.theorylisp.runtime.tape;

import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/**
 * A list that is held as the codes of its items, as a machine left them. It turns into pairs only as far as the program
 * walks it, and a machine that is given it copies the bytes.
 */
public final class PackedList extends Pair {
    /** How many pairs are made at a time. */
    private static final int BLOCK = 64;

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
