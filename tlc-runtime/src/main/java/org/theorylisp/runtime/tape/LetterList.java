package org.theorylisp.runtime.tape;

import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/** The letters of a string from some index on, as a list. It turns into pairs only as far as the program walks it. */
public final class LetterList extends Pair {
    /** How many pairs are made at a time. */
    private static final int BLOCK = 64;

    public final Text text;
    public final int from;

    private LetterList(Text text, int from) {
        super(Text.of(text.pointAt(from)));
        this.text = text;
        this.from = from;
    }

    public static Object of(Text text, int from) {
        return from == text.length() ? Atom.NULL : new LetterList(text, from);
    }

    @Override
    protected Object unpackRest() {
        int stop = from + Math.min(text.length() - from, BLOCK);
        Object list = of(text, stop);
        for (int i = stop - 1; i > from; i--) {
            list = new Pair(Text.of(text.pointAt(i)), list);
        }
        return list;
    }
}
