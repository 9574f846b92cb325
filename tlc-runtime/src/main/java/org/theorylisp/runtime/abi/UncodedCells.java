package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.theorylisp.runtime.tape.IntegerCodes;
import org.theorylisp.runtime.value.Atom;

/**
 * The symbols of a tape's cells that are marked {@link Alphabet#UNCODED}; elsewhere it is stale. While all are late integers it
 * has their {@linkplain IntegerCodes long codes}, with which an inner loop can work, and from the first other symbol on it has objects.
 */
final class UncodedCells {
    private static final long[] NO_CODES = {};
    private static final Object[] NO_SYMBOLS = {};
    private static final int MARGIN = 16;

    long[] longCodes = NO_CODES;
    private Object[] symbols = NO_SYMBOLS;
    private final IntegerCodes integers;

    UncodedCells(IntegerCodes integers) {
        this.integers = integers;
    }

    boolean hasObjects() {
        return symbols.length > 0;
    }

    Object get(int index) {
        return hasObjects() ? symbols[index] : (Object) integers.integerOf(longCodes[index]);
    }

    void put(int index, Object symbol) {
        int room = (int) Math.min(Tape.LONGEST, 2L * index + MARGIN);
        long longCode = symbol instanceof Long integer && !hasObjects() ? integers.longCodeOf(integer) : 0;
        if (longCode != 0) {
            longCodes = index < longCodes.length ? longCodes : Arrays.copyOf(longCodes, room);
            longCodes[index] = longCode;
            return;
        }
        if (index >= symbols.length) {
            Object[] more = Arrays.copyOf(symbols, Math.max(room, longCodes.length));
            for (int i = 0; i < longCodes.length; i++) {
                more[i] = longCodes[i] == 0 ? Atom.NULL : get(i);
            }
            symbols = more;
            longCodes = NO_CODES;
        }
        symbols[index] = symbol;
    }

    /** For when the tape has got so many more cells at its start. */
    void shift(int added) {
        if (hasObjects()) {
            Object[] moved = new Object[added + symbols.length];
            System.arraycopy(symbols, 0, moved, added, symbols.length);
            symbols = moved;
        } else {
            long[] moved = new long[added + longCodes.length];
            System.arraycopy(longCodes, 0, moved, added, longCodes.length);
            longCodes = moved;
        }
    }
}
