package org.theorylisp.compiler.machine.macro;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.table.TuringTable;

/**
 * A machine whose symbols are blocks of a table's cells. Its state holds the block behind the head, the back-symbol, so
 * that a head that dithers at a block's edge still makes one transition. Transitions are found as they are needed.
 * Equal blocks are one object, and so are equal heads.
 */
final class MacroMachine {
    /** So many plain steps cost as much as one of a macro machine, which is the unit of work. */
    static final int STEPS_PER_WORK = 16;

    /** A head that stays in its window for so many steps a cell is counting, and the blocks are too large for it. */
    private static final int MOST_STEPS_PER_CELL = 1 << 10;

    private static final int MOST_TRANSITIONS = 1 << 15;
    private static final int MOST_CELLS = 1 << 21;

    final TuringTable table;
    final int size;
    final String blank;

    /** What finding transitions has cost. */
    long work;

    private final Map<String, String> blocks = new HashMap<>();
    private final Map<String, Head> heads = new HashMap<>();
    private int transitions;

    /** A state of the macro machine. It faces one side of the tape, and is about to enter the nearest block there. */
    static final class Head {
        final int state;
        final int side;
        final String back;
        final int number;
        private final Map<String, Transition> transitions = new HashMap<>();

        private Head(int state, int side, String back, int number) {
            this.state = state;
            this.side = side;
            this.back = back;
            this.number = number;
        }
    }

    /**
     * The steps from entering a block to leaving the window.
     *
     * @param written the block that is left behind the next head
     * @param chains whether it would do the same again on the same block, and silently
     */
    record Transition(Head next, String written, BigInteger steps, String printed, boolean chains) {}

    MacroMachine(TuringTable table, int size) {
        this.table = table;
        this.size = size;
        blank = block(String.valueOf(TuringTable.BLANK).repeat(size));
    }

    String block(String cells) {
        String known = blocks.putIfAbsent(cells, cells);
        return known != null ? known : cells;
    }

    Head head(int state, int side, String back) {
        String key = back + (2L * state + side);
        Head head = heads.get(key);
        if (head == null) {
            head = new Head(state, side, back, heads.size());
            heads.put(key, head);
        }
        return head;
    }

    /** Whether it has met too many different blocks to be of use. */
    boolean isFull() {
        return transitions > Math.min(MOST_TRANSITIONS, MOST_CELLS / size);
    }

    /** As far as a transition is followed. */
    Window explore(Head head, String block) {
        Window window = new Window(table, head, block);
        window.stepTo((long) MOST_STEPS_PER_CELL * (window.cells.length + table.states()));
        work += 2 + (window.steps + size) / STEPS_PER_WORK;
        return window;
    }

    /** Null if the head does not leave the window. */
    @Nullable
    Transition transition(Head head, String block) {
        Transition known = head.transitions.get(block);
        if (known != null) {
            return known;
        }
        Window window = explore(head, block);
        if (!window.isLeft()) {
            return null;
        }
        String left = new String(window.cells, 0, size);
        String right = new String(window.cells, size, size);
        boolean leftwards = window.position < 0;
        Head next = head(window.state, leftwards ? Configuration.LEFT : Configuration.RIGHT, leftwards ? left : right);
        Transition found = new Transition(
                next,
                block(leftwards ? right : left),
                BigInteger.valueOf(window.steps),
                window.printed.toString(),
                next == head && window.printed.isEmpty());
        head.transitions.put(block, found);
        transitions++;
        return found;
    }
}
