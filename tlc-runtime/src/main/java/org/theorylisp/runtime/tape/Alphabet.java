package org.theorylisp.runtime.tape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Container;
import org.theorylisp.runtime.value.Described;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.HostValue;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/**
 * Gives tape symbols one-byte codes, such that two symbols with codes are {@code =} exactly when their codes are. The
 * symbols that a program's machines name come first, so the compiler knows their codes; others are added as they turn
 * up. A value that would break the rule ({@code 1.0} beside {@code 1}), or that comes too late, is {@link #UNCODED}.
 */
public final class Alphabet {
    /** The code of {@code null}, so that a new array is full of unwritten cells. */
    public static final int NULL = 0;

    /** The code of void. */
    public static final int VOID = 1;

    /** The code of a program's first named symbol. */
    public static final int FIRST_NAMED = 2;

    /** How many symbols a program may name. The other codes are kept for symbols that turn up at run time. */
    public static final int NAMED_LIMIT = 190;

    /** Marks a cell whose symbol is kept beside the tape. */
    public static final int UNCODED = 255;

    /** What {@link #match} gives when no coded symbol is equal. */
    public static final int NO_MATCH = -1;

    private static final int PAIR_LIMIT = 8;
    private static final int SCRATCH_SIZE = 128;
    private static final int MOST_SEARCHED = 1 << 13;
    private static final int COMMON_RANGE = 256;

    private final Object[] symbols = new Object[UNCODED];
    private final Map<Object, Integer> codes = new HashMap<>();

    /** The codes of small integers, then of Latin-1 letters; 0 where not yet known. */
    private final byte[] commonCodes = new byte[2 * COMMON_RANGE];

    private final IntegerCodes integers = new IntegerCodes();
    private final RecentLists recentLists = new RecentLists();
    private final SpareCells spareCells = new SpareCells();
    private final IdentityHashMap<String, Object> machines = new IdentityHashMap<>(4);

    private final byte[] scratch = new byte[SCRATCH_SIZE];
    private final int namedCount;
    private int size = FIRST_NAMED;

    /** How many runs have started with it, up to two, and whether the first alone crowded it. */
    private int runs;

    private boolean isLarge;

    public Alphabet(Object[] named) {
        symbols[NULL] = Atom.NULL;
        symbols[VOID] = Atom.VOID;
        for (Object symbol : named) {
            code(symbol);
        }
        namedCount = size;
    }

    /** Whether a compiler may give this value a fixed code. Such values are {@code =} just when they are equal. */
    public static boolean canName(Object value) {
        return value instanceof Text
                || value instanceof Boolean
                || value instanceof Atom
                || (value instanceof Long integer && IntegerCodes.isExact(integer));
    }

    /**
     * Notes that a run starts with it. False if earlier runs have used up so many codes that this one should start afresh. That would
     * be in vain where a single run needs so many, as one over bytes does.
     */
    public boolean admitRun() {
        boolean isCrowded = size - namedCount > (UNCODED - namedCount) / 2;
        if (runs < 2 && ++runs == 2) {
            isLarge = isCrowded;
        }
        return !isCrowded || (isLarge && size < UNCODED);
    }

    /** Whether the last run might not have used up the codes, had it started afresh. */
    public boolean isFilledByOthers() {
        return size == UNCODED && runs > 1;
    }

    public IntegerCodes integers() {
        return integers;
    }

    /** Whether the values, like all coded symbols, are known to hold no procedure and nothing that can change. Very large ones are not searched. */
    public static boolean arePlainData(@Nullable Object[] values) {
        Deque<Object> waiting = new ArrayDeque<>(values.length);
        for (Object value : values) {
            waiting.push(value == null ? Atom.NULL : value);
        }
        for (int searched = 0; !waiting.isEmpty(); searched++) {
            Object value = waiting.pop();
            if (value instanceof Described || value instanceof Container || searched == MOST_SEARCHED) {
                return false;
            }
            if (value instanceof Pair pair) {
                waiting.push(pair.cdr());
                waiting.push(pair.car());
            }
        }
        return true;
    }

    public RecentLists recentLists() {
        return recentLists;
    }

    public SpareCells spareCells() {
        return spareCells;
    }

    /** By machine, what it has learned in terms of these codes. */
    public IdentityHashMap<String, Object> machines() {
        return machines;
    }

    /** By {@link #commonIndex}; 0 where {@link #code} has to be asked. */
    public byte[] commonCodes() {
        return commonCodes;
    }

    /** Room for one run that calls none of the program's code, and so has ended before the next begins. */
    public byte[] scratch() {
        return scratch;
    }

    /** The codes that have been given so far are those below this. */
    public int size() {
        return size;
    }

    public Object symbol(int code) {
        return symbols[code];
    }

    /** The code under which to store the value. */
    public int code(Object value) {
        int common = commonIndex(value);
        if (common >= 0 && commonCodes[common] != 0) {
            return commonCodes[common] & 0xff;
        }
        return value == Atom.NULL ? NULL : value == Atom.VOID ? VOID : slowCode(value, common);
    }

    /** As {@link #code} where that is at hand, and else {@link #NULL}. */
    public int knownCode(long integer) {
        return integer >= 0 && integer < COMMON_RANGE ? commonCodes[(int) integer] & 0xff : NULL;
    }

    /** As {@link #code}, of the string that has just this character. */
    public int codeOfLetter(int point) {
        return point < COMMON_RANGE && commonCodes[COMMON_RANGE + point] != 0
                ? commonCodes[COMMON_RANGE + point] & 0xff
                : code(Text.of(point));
    }

    private int slowCode(Object value, int common) {
        long known = value instanceof Long integer && common < 0 ? integers.longCodeOf(integer) : 0;
        if (known != 0) {
            return (int) Math.min(known, UNCODED);
        }
        int code = lookUp(value, true);
        if (common >= 0 && code != UNCODED) {
            commonCodes[common] = (byte) code;
        }
        return code;
    }

    /** The code of the one coded symbol that is {@code =} to the value, now or later. */
    public int match(Object value) {
        int code = code(value);
        if (code == UNCODED) {
            code = lookUp(value, false);
        }
        return code == UNCODED ? NO_MATCH : code;
    }

    /** Negative unless it is a small integer, or a Latin-1 character that is at hand. */
    public static int commonIndex(Object value) {
        if (value instanceof Long integer) {
            return integer >= 0 && integer < COMMON_RANGE ? integer.intValue() : -1;
        }
        int letter = value instanceof Text text ? text.knownLetter() : 0;
        return letter > 0 && letter < COMMON_RANGE ? COMMON_RANGE + letter : -1;
    }

    private int lookUp(Object value, boolean exactly) {
        Object key = value;
        Object symbol = value;
        if (!canName(value)) {
            List<Object> parts = new ArrayList<>();
            symbol = standardForm(value, parts);
            if (symbol == null || (exactly && symbol != value)) {
                return UNCODED;
            }
            key = canName(symbol) ? symbol : parts;
        }
        Integer known = codes.get(key);
        if (known != null) {
            return known;
        }
        if (size == UNCODED) {
            return UNCODED;
        }
        symbols[size] = symbol;
        codes.put(key, size);
        if (symbol instanceof Long integer) {
            integers.add(integer, size);
        }
        integers.isFull = size + 1 == UNCODED;
        return size++;
    }

    /** The one value among all that are {@code =} to this one that may have a code; its parts make a hash key. */
    private static @Nullable Object standardForm(Object value, List<Object> parts) {
        if (value instanceof Pair pair) {
            parts.add(Pair.class);
            Object car = parts.size() > 2 * PAIR_LIMIT ? null : standardForm(pair.car(), parts);
            Object cdr = car == null ? null : standardForm(pair.cdr(), parts);
            if (car == null || cdr == null) {
                return null;
            }
            return car == pair.car() && cdr == pair.cdr() ? pair : new Pair(car, cdr);
        }
        Object named = HostValue.nameOr(value);
        Object standard = canName(named) ? named : standardNumber(value);
        if (standard != null) {
            parts.add(standard);
        }
        return standard;
    }

    private static @Nullable Object standardNumber(Object value) {
        double real = Numbers.isNumber(value) ? Numbers.toReal(value, "=") : Double.NaN;
        if (Double.isNaN(real) || Math.abs(real) >= (double) IntegerCodes.EXACT_LIMIT) {
            return null;
        }
        Object standard =
                real == Math.rint(real) ? (Object) (long) real : value instanceof Double ? value : (Object) real;
        return Equality.equal(standard, value) ? standard : null;
    }
}
