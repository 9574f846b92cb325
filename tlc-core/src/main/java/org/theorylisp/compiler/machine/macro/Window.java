package org.theorylisp.compiler.machine.macro;

import java.util.Arrays;
import org.theorylisp.compiler.machine.table.TuringTable;

/** Plain steps within two blocks: the one behind the head and the one that it enters. */
final class Window {
    final char[] cells;
    final StringBuilder printed = new StringBuilder();
    int position;
    int state;
    long steps;

    /** Once a configuration has come again, the steps between; until then 0. */
    long period;

    private final TuringTable table;

    Window(TuringTable table, MacroMachine.Head head, String block) {
        this.table = table;
        boolean right = head.side == Configuration.RIGHT;
        cells = (right ? head.back.concat(block) : block.concat(head.back)).toCharArray();
        position = right ? block.length() : block.length() - 1;
        state = head.state;
    }

    boolean isLeft() {
        return position < 0 || position == cells.length;
    }

    boolean hasEnded() {
        return table.ends(table.entry(state, cells[position]));
    }

    /** Until the head leaves, the run ends, it has taken so many steps in all, or Brent's method first finds a period. */
    void stepTo(long total) {
        char[] saved = cells.clone();
        int savedPosition = position;
        int savedState = state;
        long savedAt = steps;
        while (steps < total && !isLeft() && !hasEnded()) {
            int entry = table.entry(state, cells[position]);
            cells[position] = table.write(entry);
            position += table.move(entry);
            state = table.target(entry);
            steps++;
            if (table.prints()) {
                printed.append(table.output(entry));
            }
            if (period == 0 && position == savedPosition && state == savedState && Arrays.equals(cells, saved)) {
                period = steps - savedAt;
                return;
            }
            if (steps > 2 * savedAt) {
                System.arraycopy(cells, 0, saved, 0, cells.length);
                savedPosition = position;
                savedState = state;
                savedAt = steps;
            }
        }
    }
}
