package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Text;

/**
 * The cells that a machine only ever gives constants, such as flags. Its rules have a copy of each state for each <i>mode</i>, a
 * set of their values, so a cache needs no exit to test or to set them. A mode has a digit for each cell: 0 while that holds
 * anything else, and otherwise one more than the index of its constant.
 */
final class Modes {
    /** As {@link Tallies#cell} takes them. */
    private final int[] cells;

    private final Object[][] constants;
    private final int rowsOfMode;

    /** The data, if there is more, is the cells; then for each a count, and its constants, each a tag and perhaps a value. */
    Modes(Packed data, int rows) {
        cells = data.hasMore() ? MachineTables.numbers(data) : new int[0];
        constants = new Object[cells.length][];
        int modes = 1;
        for (int i = 0; i < cells.length; i++) {
            constants[i] = new Object[data.number()];
            for (int k = 0; k < constants[i].length; k++) {
                constants[i][k] = switch (data.tag()) {
                    case 't' -> true;
                    case 'f' -> false;
                    case 'n' -> data.wideNumber();
                    case 's' -> Text.literal(data.string());
                    default -> Atom.NULL;
                };
            }
            modes *= constants[i].length + 1;
        }
        rowsOfMode = rows / modes;
    }

    boolean areUsed() {
        return cells.length > 0;
    }

    /** The first store of a name that is not bound makes a variable, which only the machine's code can do. */
    boolean areBound(Context context) {
        for (int cell : cells) {
            if (Tallies.cell(context, cell).ref == Cell.UNBOUND) {
                return false;
            }
        }
        return true;
    }

    /** The row of a state in the present mode. */
    int rowOf(Context context, int state) {
        int mode = 0;
        for (int i = cells.length - 1; i >= 0; i--) {
            Object value = Tallies.cell(context, cells[i]).value();
            int digit = constants[i].length;
            while (digit > 0 && !isSame(constants[i][digit - 1], value)) {
                digit--;
            }
            mode = mode * (constants[i].length + 1) + digit;
        }
        return mode * rowsOfMode + TransitionTable.rowOf(state);
    }

    private static boolean isSame(Object constant, @Nullable Object value) {
        return value != null && value.getClass() == constant.getClass() && constant.equals(value);
    }

    /** Gives the cells their values in the row's mode, and gives its state. */
    int leave(Context context, int row) {
        if (row < rowsOfMode) {
            return TransitionTable.stateOf(row);
        }
        int mode = row / rowsOfMode;
        for (int i = 0; i < cells.length; i++) {
            int digit = mode % (constants[i].length + 1);
            if (digit > 0) {
                Tallies.cell(context, cells[i]).set(constants[i][digit - 1], 0);
            }
            mode /= constants[i].length + 1;
        }
        return TransitionTable.stateOf(row % rowsOfMode);
    }
}
