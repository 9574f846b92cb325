package org.theorylisp.runtime.abi;

import java.util.HashMap;
import java.util.Map;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.value.Atom;

/** The tapes for one run of a machine on a text, which goes straight to the first at a byte for each code point. */
public final class TextTapes {
    private static final int LATIN_1 = 256;

    private final Context context;
    private final Automaton machine;
    private final TextLayout layout;
    private final Tape[] tapes;

    /** So that the cells of a character that finds no code share one symbol. */
    private final Map<Integer, Object> wideSymbols = new HashMap<>();

    private int cellsBefore;

    /** The machine has at least one tape. The expected length only saves copying. */
    public TextTapes(Context context, Automaton machine, TextLayout layout, int expectedLength) {
        this.context = context;
        this.machine = machine;
        this.layout = layout;
        this.tapes = new Tape[machine.prefixArity()];
        Object empty = TextLayout.tape(Atom.NULL, layout.leadingBlank(), layout.twoWay(), context.instance());
        Alphabet alphabet = context.alphabet();
        for (int i = 0; i < tapes.length; i++) {
            tapes[i] = Tape.of(empty, alphabet, i == 0 ? expectedLength : 0);
        }
    }

    /** The text must not end within a surrogate pair. */
    public void append(CharSequence text) {
        for (int at = 0; at < text.length(); ) {
            int point = Character.codePointAt(text, at);
            tapes[0].append(
                    point < LATIN_1 ? layout.symbol(point) : wideSymbols.computeIfAbsent(point, layout::symbol));
            at += Character.charCount(point);
        }
    }

    /** Runs the machine. It is false if no transition fits. */
    public boolean accepted() {
        cellsBefore = cells();
        return machine.acceptsTapes(context, tapes);
    }

    /** After the run, on a text that is not empty: whether the head went past its last character. */
    public boolean reachedEnd() {
        return cells() > cellsBefore;
    }

    private int cells() {
        return tapes[0].length - tapes[0].origin();
    }
}
