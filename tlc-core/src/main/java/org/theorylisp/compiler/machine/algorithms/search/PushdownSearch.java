package org.theorylisp.compiler.machine.algorithms.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    private final StateMachine machine;
    private final PushdownGraph graph;
    private final boolean derives;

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
        Chart chart = new Chart(word.codePoints().toArray());
        Verdict verdict = chart.fill() ? Verdict.ACCEPT : Verdict.REJECT;
        Item end = Objects.requireNonNull(chart.furthest);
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

    /** The items of one word, a position at a time. */
    private final class Chart {
        private final int[] word;
        private final Cell empty = new Cell(0, -1, 0);
        private final @Nullable Cell[] latestCells = new Cell[graph.pushCount()];
        private final Queue<Item> agenda = new PriorityQueue<>();
        private Map<Long, Item> best = new HashMap<>();
        private int position;
        private int cells = 1;
        private int arrivals;

        /** The last item to be settled in one of the author's states. */
        @Nullable
        Item furthest;

        Chart(int[] word) {
            this.word = word;
        }

        /** Gives whether the word is accepted. */
        boolean fill() {
            offer(empty, graph.start, 0, null, null, null);
            while (!agenda.isEmpty()) {
                List<Item> readers = new ArrayList<>();
                for (Item item = agenda.poll(); item != null; item = agenda.poll()) {
                    if (best.get(key(item.cell, item.node)) != item) {
                        continue;
                    }
                    if (item.node.state != null) {
                        furthest = item;
                        if (position == word.length
                                && (machine.convention().acceptance() == Acceptance.EMPTY_STACK
                                        ? item.cell == empty
                                        : item.node.state.accepts())) {
                            return true;
                        }
                    }
                    Bounds.heedInterrupt();
                    follow(item);
                    if (position < word.length && item.node.reads.containsKey(word[position])) {
                        readers.add(item);
                    }
                }

                best.values().forEach(item -> item.cell.latest = null);
                best = new HashMap<>();
                arrivals = 0;
                position++;
                for (Item item : readers) {
                    offer(
                            item.cell,
                            Objects.requireNonNull(item.node.reads.get(word[position - 1])),
                            item.stepsSincePush,
                            item,
                            null,
                            null);
                }
            }
            return false;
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
                if (item.cell.position == position) {
                    item.cell.earlyPoppers.add(item);
                }
                resume(item.cell.pushers, item);
            }
            Push push = item.node.push;
            if (push != null) {
                Cell top = latestCells[push.number()];
                if (top == null || top.position != position) {
                    top = new Cell(cells++, push.symbol(), position);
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
            Item known = repeats ? cell.latest : best.get(key(cell, node));
            cell.latest = known;

            if (known == null || stepsSincePush < known.stepsSincePush) {
                Item item = new Item(cell, node, stepsSincePush);
                item.earlier = earlier;
                item.nested = nested;
                item.taken = taken;
                item.arrival = arrivals++;
                best.put(key(cell, node), item);
                agenda.add(item);
                cell.latest = item;
            }
        }

        private long key(Cell cell, Node node) {
            return (long) cell.number * graph.size() + node.number;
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
