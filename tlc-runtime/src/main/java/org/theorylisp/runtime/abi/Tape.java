package org.theorylisp.runtime.abi;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.tape.IntegerCodes;
import org.theorylisp.runtime.tape.LetterList;
import org.theorylisp.runtime.tape.PackedList;
import org.theorylisp.runtime.tape.RecentLists;
import org.theorylisp.runtime.tape.RepeatedList;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Text;

/**
 * A tape while a machine runs: one {@link Alphabet} code a cell. Compiled code keeps the public fields in locals, and
 * stores them back before anything else may look at the tape. Past {@link #length} the array holds only nulls' codes.
 *
 * <p>A two-way tape has unvisited cells before its {@link #origin}, and gets more when a head is about to act on cell 0.
 * Compiled code has to look out for that cell anyway, so such a tape costs nothing.
 */
public final class Tape {
    static final int LONGEST = Integer.MAX_VALUE - 16;
    private static final int MARGIN = 16;

    /** How many cells are copied from or to a list in one call. */
    private static final int BLOCK = 64;

    /** A list is known again by what follows so many cells. A program may change those, and a short list needs no look-up. */
    private static final int LEAD = 24;

    /** An array doubles up to this size, and then grows by half. */
    private static final int SMALL = 1 << 12;

    public byte[] cells;

    public int head;

    /** How many cells were given or have been visited. */
    public int length;

    /** For the {@link TransitionTable} that last tried one on this tape. */
    @Nullable
    WindowCache cache;

    /** What counts the steps on it, if anything does. */
    @Nullable
    Meter meter;

    /** Those of the first machine that ran on it. */
    @Nullable
    MachineTables tables;

    final Alphabet alphabet;
    private final boolean twoWay;

    /** Where the cells that were given start, and how many they were. */
    private int origin;

    private int given;

    /** Null until a cell is marked {@link Alphabet#UNCODED}. */
    private @Nullable UncodedCells uncoded;

    /** The packed list that the given cells ended with, and where it starts. */
    private @Nullable PackedList source;

    private int sourceStart;

    private @Nullable ByteBuffer words;
    private @Nullable KnownRuns knownRuns;

    /** Around the cells that have been written since the last scan. */
    private int firstWritten = Integer.MAX_VALUE;

    private int lastWritten = -1;

    private Tape(boolean twoWay, Alphabet alphabet) {
        this.origin = twoWay ? MARGIN : 0;
        this.length = origin;
        byte[] spare = twoWay ? null : alphabet.spareCells().take();
        this.cells = spare != null ? spare : new byte[origin + LEAD + BLOCK];
        this.twoWay = twoWay;
        this.alphabet = alphabet;
    }

    /** The list starts with the head's position; for a two-way tape, with a list of that. */
    static Tape of(Object list, Alphabet alphabet) {
        return of(list, alphabet, 0);
    }

    /** With room to {@link #append} this many cells. */
    static Tape of(Object list, Alphabet alphabet, int room) {
        Object first = list instanceof Pair pair ? pair.car() : Atom.NULL;
        Object position = first instanceof Pair wrapped && wrapped.cdr() == Atom.NULL ? wrapped.car() : first;
        Tape tape = new Tape(first instanceof Pair, alphabet);
        if (!Numbers.isNumber(position) || tape.takeAll(((Pair) list).cdr()) != Atom.NULL) {
            throw new Failure(RuntimeErrors.BAD_TAPE, Printer.brief(list));
        }
        tape.given = tape.length - tape.origin;
        long head = Numbers.toCount(position, "the head of a tape");
        if (head < 0 || head > tape.given) {
            throw new Failure(RuntimeErrors.HEAD_OFF_TAPE, position, tape.given);
        }
        tape.reserve(room + 1L);
        tape.head = tape.origin + (int) head;
        tape.length = Math.max(tape.length, tape.head + 1);
        return tape;
    }

    /** Before the run: adds a cell to those that were given. */
    void append(Object symbol) {
        if (origin + given == length) {
            extend();
        }
        write(origin + given++, symbol);
    }

    /** Adds a list's items to the cells, and gives what the list ends in. */
    private Object takeAll(Object list) {
        Object shared = take(list, LEAD);
        int start = length;
        Object rest = shared instanceof Pair && !isPacked(shared)
                ? alphabet.recentLists().packed(shared)
                : shared;
        while (rest instanceof Pair && !isPacked(rest)) {
            rest = take(rest, BLOCK);
        }
        int walked = length - start;
        if (rest instanceof PackedList packed) {
            reserve((long) packed.size()
                    + MARGIN
                    + Math.min(packed.size() / 8, 2 * SMALL)); // Room for a burst at its end.
            packed.copyTo(cells, length);
            source = packed;
            sourceStart = length;
            length += packed.size();
            rest = Atom.NULL;
        }
        if (walked >= RecentLists.SHORTEST
                && rest == Atom.NULL
                && !mayHoldUncoded()
                && alphabet.recentLists().wantsAnother()) {
            alphabet.recentLists().add(shared, PackedList.copyOf(alphabet, cells, start, length));
        }
        return rest;
    }

    private boolean isPacked(Object list) {
        return list instanceof PackedList packed && packed.isIn(alphabet);
    }

    /**
     * Adds up to so many items of a list that is not packed, and gives the rest. Going a block to a call has the JIT at
     * work within a few thousand cells, where one long loop would be interpreted for sixty thousand.
     */
    private Object take(Object list, int most) {
        reserve(most);
        int end = length + most;
        Object rest = takeCommon(list, end);
        while (length < end && rest instanceof Pair cell && !isPacked(cell)) {
            if (cell instanceof RepeatedList repeated && !mayHoldUncoded()) {
                return most == LEAD ? repeated : repeat(repeated);
            }
            if (cell instanceof LetterList letters) {
                return most == LEAD ? letters : spell(letters);
            }
            write(length++, cell.car());
            rest = takeCommon(cell.cdr(), end);
        }
        return rest;
    }

    /** The same as far as a cell, for as long as the symbols' codes are at hand. With no call, all stays in registers. */
    private Object takeCommon(Object list, int end) {
        byte[] codes = cells;
        byte[] common = alphabet.commonCodes();
        Object rest = list;
        int at = length;
        while (at < end && rest.getClass() == Pair.class) {
            Pair cell = (Pair) rest;
            int index = Alphabet.commonIndex(cell.plainCar());
            if (index < 0 || common[index] == 0) {
                break;
            }
            codes[at++] = common[index];
            rest = cell.plainCdr();
        }
        length = at;
        return rest;
    }

    /** Gives what is left to add. */
    private Object spell(LetterList letters) {
        Text text = letters.text;
        int end = letters.from + Math.min(text.length() - letters.from, BLOCK * BLOCK);
        reserve(end - letters.from);
        for (int at = letters.from; at < end; at++) {
            int code = alphabet.codeOfLetter(text.pointAt(at));
            if (code == Alphabet.UNCODED) {
                keepUncoded(length, Text.of(text.pointAt(at)));
            }
            cells[length++] = (byte) code;
        }
        return LetterList.of(text, end);
    }

    /** Adds the first unit as any other list, and then copies its codes. Gives what is left to add. */
    private Object repeat(RepeatedList list) {
        int start = length;
        reserve((long) list.unitLength * list.times);
        for (Object rest = list.unit; rest instanceof Pair cell; rest = cell.cdr()) {
            write(length++, cell.car());
        }
        if (mayHoldUncoded()) {
            return list.times == 1
                    ? list.tail
                    : new RepeatedList(list.unit, list.unitLength, list.times - 1, list.tail);
        }
        byte[] codes = cells;
        length = start + list.unitLength * list.times;
        if (list.unitLength == 1) {
            Arrays.fill(codes, start, length, codes[start]);
        }
        for (int filled = list.unitLength; list.unitLength > 1 && filled < length - start; filled *= 2) {
            System.arraycopy(codes, start, codes, start + filled, Math.min(filled, length - start - filled));
        }
        return list.tail;
    }

    /** It gives the cells away, so the tape must not be used afterwards. */
    Object toList() {
        int start = start();
        Object list = mayHoldUncoded() ? Atom.NULL : pack(start);
        for (int end = mayHoldUncoded() ? end() : start; end > start; end -= BLOCK) {
            list = prepend(Math.max(start, end - BLOCK), end, list);
        }
        Object position = (long) (head - start);
        return new Pair(twoWay ? new Pair(position, Atom.NULL) : position, list);
    }

    /** In the place of {@link #toList}, where nothing wants the cells. */
    void release() {
        if (!twoWay && alphabet.spareCells().hasRoomFor(cells)) {
            alphabet.spareCells().add(cells, length);
        }
    }

    private Object pack(int start) {
        if (twoWay || !alphabet.spareCells().hasRoomFor(cells)) {
            return PackedList.of(alphabet, cells, start, end());
        }
        Object list = source == null
                ? PackedList.copyOf(alphabet, cells, 0, length)
                : source.share(cells, sourceStart, length);
        release();
        return list;
    }

    /** The first cell of a result. A two-way tape's has the given cells, the head's, and all that are not null. */
    public int start() {
        int start = 0;
        while (start < Math.min(origin, head) && cells[start] == Alphabet.NULL) {
            start++;
        }
        return start;
    }

    /** The cell after the last of a result. */
    public int end() {
        int end = length;
        while (twoWay && end > Math.max(origin + given, head + 1) && cells[end - 1] == Alphabet.NULL) {
            end--;
        }
        return end;
    }

    /** Where the first cell that was given is now. */
    public int origin() {
        return origin;
    }

    public boolean isTwoWay() {
        return twoWay;
    }

    private Object prepend(int from, int end, Object rest) {
        Object list = rest;
        for (int i = end - 1; i >= from; i--) {
            list = new Pair(read(i), list);
        }
        return list;
    }

    public Object read(int index) {
        int code = cells[index] & 0xff;
        return code == Alphabet.UNCODED ? Objects.requireNonNull(uncoded).get(index) : alphabet.symbol(code);
    }

    /** For the code of earlier compilers, like the next. The code is not {@link Alphabet#UNCODED}. */
    public Object symbol(int code) {
        return alphabet.symbol(code);
    }

    /** The code of a small integer that has been on a tape; else {@link Alphabet#NULL}. */
    public int knownCode(long integer) {
        return alphabet.knownCode(integer);
    }

    /** As {@link IntegerCodes#longCodeOf}. */
    public long longCodeOf(long integer) {
        return alphabet.integers().longCodeOf(integer);
    }

    /** As {@link IntegerCodes#integerOf}. */
    public long integerOf(long longCode) {
        return alphabet.integers().integerOf(longCode);
    }

    /** Of an uncoded cell, in a burst. */
    public long longCodeAt(int index) {
        return Objects.requireNonNull(uncoded).longCodes[index];
    }

    /** Whether a burst can {@link #putLongCode} there. */
    public boolean hasRoomForLongCode(int index) {
        return uncoded != null && index < uncoded.longCodes.length;
    }

    /** For a cell that a burst marks as uncoded. */
    public void putLongCode(int index, long longCode) {
        Objects.requireNonNull(uncoded).longCodes[index] = longCode;
    }

    public void write(int index, Object symbol) {
        int code = alphabet.code(symbol);
        store(index, code);
        if (code == Alphabet.UNCODED) {
            keepUncoded(index, symbol);
        }
    }

    private void keepUncoded(int index, Object symbol) {
        if (uncoded == null) {
            uncoded = new UncodedCells(alphabet.integers());
        }
        uncoded.put(index, symbol);
    }

    void store(int index, int code) {
        cells[index] = (byte) code;
        noteWrite(index);
    }

    /** Must follow every write to {@link #cells}. */
    public void noteWrite(int index) {
        if (knownRuns != null) {
            firstWritten = Math.min(firstWritten, index);
            lastWritten = Math.max(lastWritten, index);
        }
    }

    KnownRuns knownRuns() {
        if (knownRuns == null) {
            knownRuns = new KnownRuns();
        }
        if (lastWritten >= 0) {
            knownRuns.forget(firstWritten, lastWritten);
            firstWritten = Integer.MAX_VALUE;
            lastWritten = -1;
        }
        return knownRuns;
    }

    /** The code of the cells that are {@code =} to the symbol, leaving aside uncoded ones; negative if none can be. */
    public int match(Object symbol) {
        return alphabet.match(symbol);
    }

    /** The code to store for the symbol; {@link Alphabet#UNCODED} if it has to go through {@link #write}. */
    public int code(Object symbol) {
        return alphabet.code(symbol);
    }

    /** Adds the cell that the head has just moved onto, and gives the array, which may be a new one. */
    public byte[] extend() {
        reserve(1);
        length++;
        return cells;
    }

    void reserve(long more) {
        if (more > cells.length - length) {
            grow(length + more);
        }
    }

    private void grow(long needed) {
        if (needed > LONGEST) {
            throw new OutOfMemoryError();
        }
        long ample = (long) cells.length + Math.max(cells.length / 2, Math.min(cells.length, SMALL));
        cells = Arrays.copyOf(cells, (int) Math.min(LONGEST, Math.max(needed, ample)));
        words = null;
    }

    /** What earlier compilers called in place of {@link #leaveFirstCell}. It gives the array. */
    public byte[] leaveLeftEnd() {
        if (twoWay) {
            throw new Failure(RuntimeErrors.NO_TWO_WAY_TAPES);
        }
        return length == 1 ? extend() : cells;
    }

    /**
     * For a head on cell 0: gives where it goes. That is 1 if it has bounced off a left end, and more if the tape has
     * grown so that the same cell has a new number.
     */
    public int leaveFirstCell() {
        if (!twoWay) {
            leaveLeftEnd();
            return 1;
        }
        int added = Math.min(MARGIN + length / 2, LONGEST - cells.length);
        if (added < MARGIN) {
            throw new OutOfMemoryError();
        }
        byte[] grown = new byte[added + cells.length];
        System.arraycopy(cells, 0, grown, added, length);
        if (uncoded != null) {
            uncoded.shift(added);
        }
        cells = grown;
        length += added;
        origin += added;
        words = null;
        knownRuns = null;
        return added;
    }

    boolean mayHoldUncoded() {
        return uncoded != null;
    }

    /** Whether every cell has a {@linkplain IntegerCodes long code}. */
    boolean hasLongCodes() {
        return uncoded == null || !uncoded.hasObjects();
    }

    /** The cells, eight at a time. It is quicker to start than {@link Words}, and short programs scan too. */
    ByteBuffer words() {
        if (words == null) {
            words = ByteBuffer.wrap(cells).order(ByteOrder.LITTLE_ENDIAN);
        }
        return words;
    }
}
