package org.theorylisp.runtime;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.TextLayout;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/** A tape, for a {@link Machine} to start from or as it has left one. It is immutable. Cell 0 is the left end, unless
 * the tape is {@linkplain #twoWay two-way}. */
public final class Tape implements Serializable {
    /** The library's blank, and what a cell holds that was never written: the empty list. */
    public static final Object BLANK = Collections.emptyList();

    private static final long serialVersionUID = 1;

    private final int head;

    /** Not wrapped to be unmodifiable, since Kryo could not make such a list again. */
    @SuppressWarnings("serial") // It is an ArrayList, or a view.
    private final List<@Nullable Object> cells;

    private final boolean twoWay;

    /** How many cells at the start are to be the program's own {@code left-end} and {@code blank}. */
    private final int margin;

    // Of a result's tape: see Results.FinalTapes.
    final @Nullable String finalState;
    final long steps;

    @SuppressWarnings("unused") // For Kryo, which then sets the fields.
    private Tape() {
        this(0, List.of(), false, 0);
    }

    private Tape(int head, List<@Nullable Object> cells, boolean twoWay, int margin) {
        this(head, cells, twoWay, margin, null, 0);
    }

    private Tape(
            int head,
            List<@Nullable Object> cells,
            boolean twoWay,
            int margin,
            @Nullable String finalState,
            long steps) {
        this.finalState = finalState;
        this.steps = steps;
        this.head = head;
        this.cells = cells;
        this.twoWay = twoWay;
        this.margin = margin;
    }

    /** {@return a tape as {@code make-tape} lays it out: the left end, a blank under the head, then the symbols} */
    public static Tape withBlank(@Nullable Object... symbols) {
        return holding(symbols, true, false);
    }

    /** {@return a tape as {@code make-tape-noblank} lays it out, with the head on the first symbol} */
    public static Tape withoutBlank(@Nullable Object... symbols) {
        return holding(symbols, false, false);
    }

    /** {@return a tape as {@code make-two-way-tape} lays it out: no left end, and the head on the first symbol} */
    public static Tape twoWay(@Nullable Object... symbols) {
        return holding(symbols, false, true);
    }

    /** {@return a two-way tape that starts with just these cells} */
    public static Tape twoWayOf(int head, List<?> cells) {
        return TheoryException.withinMemory(() -> new Tape(head, asTheyComeOut(cells), true, 0));
    }

    /** {@return a tape with just these cells, the left end among them} */
    public static Tape of(int head, List<?> cells) {
        return TheoryException.withinMemory(() -> new Tape(head, asTheyComeOut(cells), false, 0));
    }

    /** So that a tape written in Java equals the one that a machine leaves. */
    private static List<@Nullable Object> asTheyComeOut(List<?> symbols) {
        List<@Nullable Object> cells = new ArrayList<>(symbols.size());
        for (Object symbol : symbols) {
            if (symbol instanceof Integer || symbol instanceof Short || symbol instanceof Byte) {
                cells.add(((Number) symbol).longValue());
            } else {
                cells.add(symbol instanceof Character || symbol instanceof CharSequence ? symbol.toString() : symbol);
            }
        }
        return cells;
    }

    private static Tape holding(@Nullable Object[] symbols, boolean blank, boolean twoWay) {
        return TheoryException.withinMemory(() -> laidOut(Arrays.asList(Bridge.varargs(symbols)), blank, twoWay));
    }

    static Tape laidOut(List<?> symbols, boolean blank, boolean twoWay) {
        List<@Nullable Object> cells = new ArrayList<>(symbols.size() + 2);
        if (!twoWay) {
            cells.add(null);
        }
        if (blank) {
            cells.add(BLANK);
        }
        int margin = cells.size();
        cells.addAll(symbols);
        return new Tape(twoWay ? 0 : 1, asTheyComeOut(cells), twoWay, margin);
    }

    @SuppressWarnings("unchecked") // A list always comes out as a List of objects.
    static Tape fromValue(Pair tape, Bridge bridge) {
        return new Tape(
                ((Long) (tape.car() instanceof Pair position ? position.car() : tape.car())).intValue(),
                (List<@Nullable Object>) Objects.requireNonNull(bridge.toJava(tape.cdr())),
                tape.car() instanceof Pair,
                0);
    }

    Tape leftBy(@Nullable String state, long stepsTaken) {
        return new Tape(head, cells, twoWay, margin, state, stepsTaken);
    }

    Object toValue(Bridge bridge) {
        Object symbols = bridge.fromJava(cells.subList(margin, cells.size()));
        Object position = (long) head;
        return margin == 0
                ? new Pair(twoWay ? new Pair(position, Atom.NULL) : position, symbols)
                : TextLayout.tape(symbols, margin > firstSymbol(), twoWay, bridge.instance());
    }

    private int firstSymbol() {
        return twoWay ? 0 : 1;
    }

    /** {@return whether it grows to the left as well, and so has no left end} */
    public boolean isTwoWay() {
        return twoWay;
    }

    /** {@return the number of the cell under the head} */
    public int head() {
        return head;
    }

    /**
     * {@return all cells that were given or visited; the library's left end is null} A two-way tape leaves out the
     * blanks that it has gained at either end, short of the head.
     */
    public List<@Nullable Object> cells() {
        return cells instanceof ArrayList<?> ? Collections.unmodifiableList(cells) : cells;
    }

    /** {@return the symbols after the left end joined together, with a space for each {@link #BLANK} between others} */
    public String text() {
        return TheoryException.withinMemory(this::joined);
    }

    private String joined() {
        StringBuilder text = new StringBuilder();
        int blanks = 0;
        for (Object cell : cells.subList(Math.min(firstSymbol(), cells.size()), cells.size())) {
            if (BLANK.equals(cell)) {
                blanks++;
            } else {
                text.append(text.length() == 0 ? "" : " ".repeat(blanks)).append(cell);
                blanks = 0;
            }
        }
        return text.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tape tape && head == tape.head && twoWay == tape.twoWay && cells.equals(tape.cells);
    }

    @Override
    public int hashCode() {
        return 31 * head + cells.hashCode();
    }

    @Override
    public String toString() {
        return TheoryException.withinMemory(() -> cells + " at " + head);
    }
}
