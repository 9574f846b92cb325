package org.theorylisp.compiler.machine.decide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.theorylisp.compiler.machine.table.TableRun;
import org.theorylisp.compiler.machine.table.TuringTable;

/**
 * Proves that there is no way to halt. It goes backwards from each entry that ends a run and that the graph of states
 * leads to. If every path meets a contradiction within some steps, a run that lasts for so many steps never ends.
 */
final class BackwardSearch {
    private static final int DEPTH = 40;
    private static final int UNKNOWN = -1;

    private final TuringTable table;

    /** For each state, the entries of reachable states that lead to it. */
    private final List<List<Integer>> arrivals = new ArrayList<>();

    private final List<Integer> ends = new ArrayList<>();
    private final int[] cells = new int[2 * DEPTH + 1];
    private long budget;

    private BackwardSearch(TuringTable table, long budget) {
        this.table = table;
        this.budget = budget;
        for (int state = 0; state < table.states(); state++) {
            arrivals.add(new ArrayList<>());
        }
        BitSet reached = new BitSet();
        reached.set(0);
        for (Deque<Integer> waiting = new ArrayDeque<>(List.of(0)); !waiting.isEmpty(); ) {
            int state = waiting.remove();
            for (int symbol = 0; symbol < table.symbols(); symbol++) {
                int entry = table.entry(state, symbol);
                (table.ends(entry) ? ends : arrivals.get(table.target(entry))).add(entry);
                if (!table.ends(entry) && !reached.get(table.target(entry))) {
                    reached.set(table.target(entry));
                    waiting.add(table.target(entry));
                }
            }
        }
        Arrays.fill(cells, UNKNOWN);
    }

    /** It tries at most so many steps backwards. */
    static boolean proves(TuringTable table, long budget) {
        BackwardSearch search = new BackwardSearch(table, budget);
        for (int end : search.ends) {
            if (!search.isDeadEnd(end, DEPTH, 0)) {
                return false;
            }
        }
        return new TableRun(table).stepTo(DEPTH);
    }

    /** Whether no long run comes to this entry at this cell, with the cells that are known. */
    private boolean isDeadEnd(int entry, int position, int depth) {
        int later = cells[position];
        cells[position] = entry % table.symbols();
        boolean dead = depth < DEPTH;
        for (int earlier : arrivals.get(entry / table.symbols())) {
            int from = position - table.move(earlier);
            dead = dead
                    && --budget >= 0
                    && ((cells[from] != UNKNOWN && cells[from] != table.write(earlier))
                            || isDeadEnd(earlier, from, depth + 1));
        }
        cells[position] = later;
        return dead;
    }
}
