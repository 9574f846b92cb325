package org.theorylisp.compiler.machine.table;

import java.math.BigInteger;
import java.util.List;

/** Takes a table's steps one at a time. Positions count from the cell where the head starts. */
public final class TableRun {
    private static final int MARGIN = 32;
    private static final int MOST_CELLS = 1 << 29;

    private final TuringTable table;
    private final StringBuilder printed;
    private char[] cells;
    private int origin = MARGIN;
    private int position;
    private int state;
    private long steps;
    private int leftmost;
    private int rightmost;

    public TableRun(TuringTable table) {
        this.table = table;
        printed = new StringBuilder(table.firstOutput());
        String given = table.leftEnd().concat(table.word());
        leftmost = -table.leftEnd().length();
        rightmost = Math.max(0, table.word().length() - 1);
        cells = new char[given.length() + 2 * MARGIN];
        given.getChars(0, given.length(), cells, origin + leftmost);
    }

    /** Takes a step, unless the run has ended. */
    public boolean step() {
        int entry = table.entry(state, cells[origin + position]);
        if (table.ends(entry)) {
            return false;
        }
        cells[origin + position] = table.write(entry);
        position += table.move(entry);
        state = table.target(entry);
        steps++;
        if (position < leftmost || position > rightmost) {
            widen();
        }
        if (table.prints()) {
            printed.append(table.output(entry));
        }
        return true;
    }

    /** Goes on until it has taken so many steps in all. False if the run ends first. */
    public boolean stepTo(long total) {
        while (steps < total) {
            if (!table.prints()) {
                stepWithinVisited(total - 1);
            }
            if (!step()) {
                return false;
            }
        }
        return true;
    }

    /** Stops before a step that ends the run or visits a new cell. */
    private void stepWithinVisited(long total) {
        char[] tape = cells;
        int first = origin + leftmost;
        int last = origin + rightmost;
        int head = origin + position;
        int now = state;
        long taken = steps;
        for (; taken < total; taken++) {
            int entry = table.entry(now, tape[head]);
            int next = head + table.move(entry);
            if (table.ends(entry) || next < first || next > last) {
                break;
            }
            tape[head] = table.write(entry);
            head = next;
            now = table.target(entry);
        }
        position = head - origin;
        state = now;
        steps = taken;
    }

    public boolean hasEnded() {
        return table.ends(table.entry(state, cell(position)));
    }

    private void widen() {
        leftmost = Math.min(leftmost, position);
        rightmost = Math.max(rightmost, position);
        if (origin + position < 0 || origin + position == cells.length) {
            if (cells.length > MOST_CELLS) {
                throw new OutOfMemoryError("the tape is too long");
            }
            int added = position < 0 ? cells.length : 0;
            char[] wider = new char[2 * cells.length];
            System.arraycopy(cells, 0, wider, added, cells.length);
            cells = wider;
            origin += added;
        }
    }

    public int state() {
        return state;
    }

    public int position() {
        return position;
    }

    public long steps() {
        return steps;
    }

    /** Of the cells that were given or have been visited. */
    public int leftmost() {
        return leftmost;
    }

    public int rightmost() {
        return rightmost;
    }

    /** How many cells and printed characters it holds. */
    public int size() {
        return rightmost - leftmost + printed.length();
    }

    /** For a position from {@link #leftmost} to {@link #rightmost}. */
    public char cell(int at) {
        return cells[origin + at];
    }

    /** From {@link #leftmost} to {@link #rightmost}. */
    public String cells() {
        return new String(cells, origin + leftmost, rightmost - leftmost + 1);
    }

    /** If it stops here. */
    public Ending ending() {
        String all = cells();
        RunLengthTape tape = new RunLengthTape(
                table,
                List.of(new RunLengthTape.Run(all.substring(0, position - leftmost))),
                List.of(new RunLengthTape.Run(all.substring(position - leftmost))));
        return new Ending(
                table.verdict(state, cell(position)), BigInteger.valueOf(steps), tape, printed.toString(), null);
    }
}
