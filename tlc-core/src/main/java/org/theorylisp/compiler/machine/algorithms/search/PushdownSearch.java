package org.theorylisp.compiler.machine.algorithms.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.algorithms.search.PushdownGraph.Commit;
import org.theorylisp.compiler.machine.algorithms.search.PushdownGraph.Node;
import org.theorylisp.compiler.machine.algorithms.search.PushdownGraph.Push;
import org.theorylisp.compiler.machine.model.Acceptance;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.Grammar.Production;
import org.theorylisp.compiler.machine.model.Snapshot;
import org.theorylisp.compiler.machine.model.Snapshot.Part;
import org.theorylisp.compiler.machine.model.Snapshot.Row;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Verdict;

/**
 * Decides a pushdown automaton's words on a graph-structured stack. All the paths that make the same push at the same
 * place in the word share one cell, so there are finitely many cells even with lambda loops, and the time is at worst
 * cubic in the word's length. Items are settled in the order of their steps, which makes the path a shortest one.
 */
final class PushdownSearch implements Search {
    /** A shortest path can be exponentially long. Counts stop here, where two can still be added. */
    private static final long MOST_STEPS = Long.MAX_VALUE / 2;

    /** Words that are tried in order share all but their last symbols. A long word's later columns would only fill the heap. */
    private static final int COLUMNS_KEPT = 64;

    /** The number of the cell that lies beneath all others. */
    private static final int EMPTY_STACK = 0;

    private static final int FEWEST_SLOTS = 32;

    private final StateMachine machine;
    private final PushdownGraph graph;
    private final boolean derives;

    /** The first columns of the last word. */
    private List<Column> kept = new ArrayList<>();

    /** The top of some stacks. */
    private static final class Cell {
        final int number;
        final int symbol;
        final int position;

        /** The items that pushed it, whose cells lie beneath. The first has the fewest steps. */
        final List<Item> pushers = new ArrayList<>(1);

        /** The items that have popped it at its own position, which a later pusher has missed. */
        final List<Item> earlyPoppers = new ArrayList<>(0);

        /** The latest item to be offered on it at the present position. An ambiguous grammar offers the same one again and again. */
        @Nullable
        Item latest;

        Cell(int number, int symbol, int position) {
            this.number = number;
            this.symbol = symbol;
            this.position = position;
        }
    }

    /**
     * A node that can be reached with a cell on top. The way there from the cell's push is that of {@code earlier}, then
     * that of {@code nested}, on a cell that has been popped again, then {@code taken}.
     */
    private static final class Item implements Comparable<Item> {
        final Cell cell;
        final Node node;
        final long stepsSincePush;
        final long steps;

        @Nullable
        Item earlier;

        @Nullable
        Item nested;

        @Nullable
        Transition taken;

        int arrival;

        /** Whether a shorter way to the same node and cell has been found. */
        boolean superseded;

        Item(Cell cell, Node node, long stepsSincePush) {
            this.cell = cell;
            this.node = node;
            this.stepsSincePush = Math.min(MOST_STEPS, stepsSincePush);
            this.steps = Math.min(
                    MOST_STEPS, this.stepsSincePush + (cell.pushers.isEmpty() ? 0 : cell.pushers.get(0).steps));
        }

        @Override
        public int compareTo(Item other) {
            return steps != other.steps ? Long.compare(steps, other.steps) : Integer.compare(arrival, other.arrival);
        }
    }

    /** For the machine of a grammar, a step is a production, and the path is a leftmost derivation. */
    PushdownSearch(StateMachine machine) {
        this.machine = machine;
        derives = machine.origin() instanceof Grammar;
        graph = new PushdownGraph(
                machine, transition -> !derives || transition.consumed().isEmpty());
    }

    @Override
    public Result decide(String word) {
        Column last = columnAfter(word);
        Verdict verdict = last.accepting != null ? Verdict.ACCEPT : Verdict.REJECT;
        Item end = Objects.requireNonNull(last.accepting != null ? last.accepting : last.furthest);
        if (derives) {
            // The first step only puts the start variable on the stack.
            return verdict == Verdict.ACCEPT
                    ? new Result(verdict, end.steps - 1, "", List.of(), viewer -> replay(end, word, viewer))
                    : new Result(
                            verdict,
                            0,
                            "",
                            List.of(),
                            viewer -> viewer.see(DerivationSearch.snapshot(
                                    0,
                                    "",
                                    machine.states().get(0).transitions().get(0).pushed())));
        }
        return new Result(verdict, end.steps, "", List.of(), viewer -> replay(end, word, viewer));
    }

    @Override
    public boolean mayReadOn(String prefix) {
        return !columnAfter(prefix).readers.isEmpty();
    }

    /** It starts from the columns that the word shares with the one before. */
    private Column columnAfter(String word) {
        // A search that is interrupted leaves its cells in disorder, and so nothing is kept until this one has ended.
        List<Column> columns = kept;
        kept = new ArrayList<>();
        int shared = 0;
        int at = 0;
        while (at < word.length()
                && shared + 1 < columns.size()
                && columns.get(shared + 1).symbol == word.codePointAt(at)) {
            at += Character.charCount(columns.get(++shared).symbol);
        }
        if (!columns.isEmpty() && at == word.length()) {
            kept = columns;
            return columns.get(shared);
        }
        Chart chart = new Chart();
        if (columns.isEmpty()) {
            columns.add(chart.first());
        }
        columns.subList(shared + 1, columns.size()).clear();
        Column last = columns.get(shared);
        for (; at < word.length(); at += Character.charCount(last.symbol)) {
            last = chart.next(last, word.codePointAt(at));
            if (columns.size() < COLUMNS_KEPT) {
                columns.add(last);
            }
        }
        kept = columns;
        return last;
    }

    /** What the paths come to after a part of a word. Nothing in it changes when more is read. */
    private static final class Column {
        final int position;

        /** The last symbol of that part. */
        final int symbol;

        /** The settled items that could read a further symbol. */
        final List<Item> readers = new ArrayList<>();

        /** How many cells there are so far. */
        int cells;

        /** The last item so far to be settled in one of the author's states. */
        @Nullable
        Item furthest;

        /** The first item to be settled that accepts, if the word ends here. */
        @Nullable
        Item accepting;

        Column(int position, int symbol, int cells, @Nullable Item furthest) {
            this.position = position;
            this.symbol = symbol;
            this.cells = cells;
            this.furthest = furthest;
        }
    }

    /** Fills one column after another. */
    private final class Chart {
        private final @Nullable Cell[] latestCells = new Cell[graph.pushCount()];
        private final Queue<Item> agenda = new PriorityQueue<>();

        /** The best item so far for each cell and node of the column, by open addressing. */
        private @Nullable Item[] best = new Item[FEWEST_SLOTS];

        private int filled;
        private Column column = new Column(0, -1, 1, null);
        private int arrivals;

        Column first() {
            offer(new Cell(EMPTY_STACK, -1, 0), graph.start, 0, null, null, null);
            return settle();
        }

        Column next(Column before, int symbol) {
            column = new Column(before.position + 1, symbol, before.cells, before.furthest);
            for (Item item : before.readers) {
                Node after = item.node.reads.get(symbol);
                if (after != null) {
                    offer(item.cell, after, item.stepsSincePush, item, null, null);
                }
            }
            return settle();
        }

        private Column settle() {
            boolean byStack = machine.convention().acceptance() == Acceptance.EMPTY_STACK;
            for (Item item = agenda.poll(); item != null; item = agenda.poll()) {
                if (item.superseded) {
                    continue;
                }
                if (item.node.state != null) {
                    column.furthest = item;
                    if (column.accepting == null
                            && (byStack ? item.cell.number == EMPTY_STACK : item.node.state.accepts())) {
                        column.accepting = item;
                    }
                }
                Bounds.heedInterrupt();
                follow(item);
                if (!item.node.reads.isEmpty()) {
                    column.readers.add(item);
                }
            }
            for (Item item : best) {
                if (item != null) {
                    item.cell.latest = null;
                }
            }
            best = new Item[Math.max(FEWEST_SLOTS, 2 * Integer.highestOneBit(filled))];
            filled = 0;
            arrivals = 0;
            return column;
        }

        /** Makes the moves that read nothing. */
        private void follow(Item item) {
            for (Commit commit : item.node.commits) {
                offer(
                        item.cell,
                        commit.target(),
                        item.stepsSincePush + commit.steps(),
                        item,
                        null,
                        commit.transition());
            }
            if (item.node.pops.containsKey(item.cell.symbol)) {
                if (item.cell.position == column.position) {
                    item.cell.earlyPoppers.add(item);
                }
                resume(item.cell.pushers, item);
            }
            Push push = item.node.push;
            if (push != null) {
                Cell top = latestCells[push.number()];
                if (top == null || top.position != column.position) {
                    top = new Cell(column.cells++, push.symbol(), column.position);
                    latestCells[push.number()] = top;
                }
                top.pushers.add(item);
                offer(top, push.target(), 0, null, null, null);
                for (Item popper : top.earlyPoppers) {
                    resume(List.of(item), popper);
                }
            }
        }

        private void resume(List<Item> pushers, Item popper) {
            Node after = Objects.requireNonNull(popper.node.pops.get(popper.cell.symbol));
            for (Item pusher : pushers) {
                offer(pusher.cell, after, pusher.stepsSincePush + popper.stepsSincePush, pusher, popper, null);
            }
        }

        private void offer(
                Cell cell,
                Node node,
                long stepsSincePush,
                @Nullable Item earlier,
                @Nullable Item nested,
                @Nullable Transition taken) {
            boolean repeats = cell.latest != null && cell.latest.node == node;
            Item known = repeats ? cell.latest : best[slot(cell, node)];
            cell.latest = known;

            if (known == null || stepsSincePush < known.stepsSincePush) {
                if (known != null) {
                    known.superseded = true;
                }
                Item item = new Item(cell, node, stepsSincePush);
                item.earlier = earlier;
                item.nested = nested;
                item.taken = taken;
                item.arrival = arrivals++;
                keep(item);
                agenda.add(item);
                cell.latest = item;
            }
        }

        private void keep(Item item) {
            int slot = slot(item.cell, item.node);
            filled += best[slot] == null ? 1 : 0;
            best[slot] = item;
            if (2 * filled > best.length) {
                @Nullable Item[] old = best;
                best = new Item[2 * old.length];
                for (Item moved : old) {
                    if (moved != null) {
                        best[slot(moved.cell, moved.node)] = moved;
                    }
                }
            }
        }

        /** Where their item is, or would be. */
        private int slot(Cell cell, Node node) {
            int slot = ((cell.number * graph.size() + node.number) * 0x9e3779b1)
                    >>> Integer.numberOfLeadingZeros(best.length - 1);
            for (Item there = best[slot];
                    there != null && (there.cell != cell || there.node != node);
                    there = best[slot]) {
                slot = (slot + 1) & (best.length - 1);
            }
            return slot;
        }
    }

    private void replay(Item end, String word, Snapshot.Viewer viewer) {
        Deque<Object> pending = new ArrayDeque<>();
        for (Item item = end; item != null; item = item.cell.pushers.isEmpty() ? null : item.cell.pushers.get(0)) {
            pending.push(item);
        }
        String stack = machine.convention().bottom();
        int read = 0;
        long step = 0;
        boolean goesOn = derives || viewer.see(snapshot(step++, 0, word, read, stack));
        while (goesOn && !pending.isEmpty()) {
            Object next = pending.pop();
            if (next instanceof Item item) {
                Stream.of(item.taken, item.nested, item.earlier)
                        .filter(Objects::nonNull)
                        .forEach(pending::push);
                continue;
            }
            Transition transition = (Transition) next;
            read += transition.consumed().length();
            stack = transition.pushed() + stack.substring(transition.popped().length());
            if (!derives) {
                goesOn = viewer.see(snapshot(step++, transition.target(), word, read, stack));
            } else if (transition.consumed().isEmpty()) {
                String applied = step == 0
                        ? ""
                        : new Production(transition.popped(), transition.pushed(), transition.span()).toString();
                goesOn = viewer.see(DerivationSearch.snapshot(step++, applied, word.substring(0, read) + stack));
            }
        }
    }

    private Snapshot snapshot(long step, int state, String word, int read, String stack) {
        List<Row> rows = List.of(Row.of(Part.INPUT, word, word.codePointCount(0, read)), Row.of(Part.STACK, stack, -1));
        return new Snapshot(step, machine.states().get(state).name(), rows);
    }
}
