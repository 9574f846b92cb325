package org.theorylisp.compiler.machine.simulate;

import java.util.HashMap;
import java.util.Map;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Tape;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.value.Printer;

/** Gives symbols their colours: a digit always the same one, and other symbols those that are left, as they turn up. */
final class Palette {
    static final int BLANK = 0xffffff;
    static final int LEFT_END = 0xb8bcc2;
    static final int HEAD = 0xe02020;

    /** The first is for the digit 1, and the last for 0. */
    private static final int[] COLOURS = {
        0x1b2a49, 0xe69f00, 0x56b4e9, 0x009e73, 0xcc79a7, 0xf0e442, 0x0072b2, 0x8c564b, 0x7b3294, 0xb9d4ea
    };

    private static final int MOST_SYMBOLS = 4096;
    private static final int LIGHTEST = 0xdfdfdf;

    private final TapeText text;
    private final Map<String, Integer> bySymbol = new HashMap<>();
    private final boolean[] used = new boolean[COLOURS.length];

    /** By code; 0 where it is not yet known. */
    private final int[] byCode = new int[Alphabet.UNCODED + 1];

    Palette(TapeText text) {
        this.text = text;
    }

    int of(Tape tape, int cell) {
        if (TapeText.isLeftEnd(tape, cell)) {
            return LEFT_END;
        }
        int code = tape.cells[cell] & 0xff;
        if (byCode[code] == 0 || code == Alphabet.UNCODED) {
            byCode[code] = of(tape.read(cell));
        }
        return byCode[code];
    }

    private int of(Object symbol) {
        if (text.isBlank(symbol)) {
            return BLANK;
        }
        String key = Printer.brief(symbol);
        Integer known = bySymbol.get(key);
        if (known != null) {
            return known;
        }
        int digit = Integer.numberOfTrailingZeros(Automaton.integerDigit(symbol) | Automaton.stringDigit(symbol));
        int index = digit < COLOURS.length ? Math.floorMod(digit - 1, COLOURS.length) : 0;
        for (int tries = 0; tries < COLOURS.length && used[index]; tries++) {
            index = (index + 1) % COLOURS.length;
        }
        int colour = used[index] ? ((key.hashCode() * 0x9e3779b1) & LIGHTEST) | 1 : COLOURS[index];
        used[index] = true;
        if (bySymbol.size() < MOST_SYMBOLS) {
            bySymbol.put(key, colour);
        }
        return colour;
    }

    /** The mean of colours. */
    static final class Blend {
        private int red;
        private int green;
        private int blue;
        private int count;

        void add(int colour) {
            red += colour >> 16;
            green += (colour >> 8) & 0xff;
            blue += colour & 0xff;
            count++;
        }

        /** Gives the mean of those added since the last call. */
        int take() {
            int mean = ((red / count) << 16) | ((green / count) << 8) | (blue / count);
            red = 0;
            green = 0;
            blue = 0;
            count = 0;
            return mean;
        }
    }
}
