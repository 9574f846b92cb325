package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.algorithms.SubsetConstruction.Trail;
import org.theorylisp.compiler.machine.model.StateMachine;

/**
 * Finds the shortest word on which two finite machines differ, and of those the first by code points. It searches the
 * pairs of their DFAs' states breadth first, and skips a pair that follows from earlier ones (Hopcroft and Karp), so
 * that the time is nearly linear in the size of the DFAs.
 *
 * <p>Transducers may print the same text at different times. So each pair of open paths carries its <i>delay</i>: what
 * one has printed beyond the other. No ending suits two different delays, so the first two of a pair of paths show any
 * difference that a third could, and the search is finite.
 */
public final class Equivalence {
    private static final int PAIR_WORK = 16;
    private static final int DELAYS_KEPT = 2;

    private final SubsetTable left;
    private final SubsetTable right;
    private final boolean outputs;
    private final @Nullable BitSet alphabet;
    private final LongConsumer work;
    private final Queue<Pair> pending = new ArrayDeque<>();
    private final Set<Long> delayedPairs = new HashSet<>();
    private final Map<Place, List<Delay>> delays = new HashMap<>();

    /** A union-find forest over the states of both machines. Roots hold 0. */
    private int[] parents = new int[64];

    /** A word, and what each machine prints for it: null if it rejects the word, and else nothing unless outputs count. */
    public record Witness(
            String word, @Nullable String first, @Nullable String second) {}

    /** Where the two machines are after a word, which is that of {@code before} and one more symbol. */
    private record Pair(
            int left,
            int right,
            List<Paths> paths,
            @Nullable Pair before,
            int symbol) {}

    private record Paths(int left, int right, Delay delay) {}

    private record Place(int leftState, int rightState, int leftPath, int rightPath) {}

    /** What each has printed and the other has not. If both have some, they can never agree again. */
    private record Delay(String left, String right) {
        static final Delay NONE = new Delay("", "");
        static final Delay FOR_GOOD = new Delay("<", ">");

        Delay then(String leftOutput, String rightOutput) {
            String one = left.concat(leftOutput);
            String other = right.concat(rightOutput);
            if (one.startsWith(other)) {
                return one.length() == other.length() ? NONE : new Delay(one.substring(other.length()), "");
            }
            return other.startsWith(one) ? new Delay("", other.substring(one.length())) : FOR_GOOD;
        }

        int length() {
            return left.length() + right.length();
        }
    }

    private Equivalence(
            StateMachine one, StateMachine other, boolean outputs, @Nullable BitSet alphabet, LongConsumer work) {
        this.left = new SubsetTable(one, outputs, work);
        this.right = new SubsetTable(other, outputs, work);
        this.outputs = outputs;
        this.alphabet = alphabet;
        this.work = work;
    }

    /**
     * Null if there is no such word.
     *
     * @param outputs whether what they print for an accepted word has to be the same too
     * @param alphabet the code points that words may have, or null for all
     * @param work is told of the work done, and may throw
     */
    public static @Nullable Witness shortestDifference(
            StateMachine one, StateMachine other, boolean outputs, @Nullable BitSet alphabet, LongConsumer work) {
        return new Equivalence(one, other, outputs, alphabet, work).search();
    }

    private @Nullable Witness search() {
        List<Paths> origin = List.of(new Paths(0, 0, Delay.NONE));
        reach(new Pair(0, 0, outputs ? follow(origin, left.start(), right.start()) : List.of(), null, 0));
        for (Pair pair = pending.poll(); pair != null; pair = pending.poll()) {
            if (differs(pair)) {
                String word = word(pair);
                return new Witness(word, left.output(word), right.output(word));
            }
            expand(pair);
        }
        return null;
    }

    private boolean differs(Pair pair) {
        int one = left.acceptingPath(pair.left());
        int other = right.acceptingPath(pair.right());
        for (Paths paths : pair.paths()) {
            if (paths.left() == one && paths.right() == other && paths.delay().length() > 0) {
                return true;
            }
        }
        return (one < 0) != (other < 0);
    }

    private void expand(Pair pair) {
        SubsetTable.Row one = left.row(pair.left());
        SubsetTable.Row other = right.row(pair.right());
        work.accept((long) PAIR_WORK + one.symbols().length + other.symbols().length);
        for (int i = 0, j = 0; i < one.symbols().length || j < other.symbols().length; ) {
            int symbol = Math.min(symbolAt(one, i), symbolAt(other, j));
            boolean leftReads = symbolAt(one, i) == symbol;
            boolean rightReads = symbolAt(other, j) == symbol;
            if (alphabet == null || alphabet.get(symbol)) {
                List<Paths> paths = outputs && leftReads && rightReads
                        ? follow(
                                pair.paths(),
                                one.trails().get(i),
                                other.trails().get(j))
                        : List.of();
                int leftTarget = leftReads ? one.targets()[i] : SubsetTable.DEAD;
                reach(new Pair(leftTarget, rightReads ? other.targets()[j] : SubsetTable.DEAD, paths, pair, symbol));
            }
            i += leftReads ? 1 : 0;
            j += rightReads ? 1 : 0;
        }
    }

    private static int symbolAt(SubsetTable.Row row, int index) {
        return index < row.symbols().length ? row.symbols()[index] : Integer.MAX_VALUE;
    }

    private List<Paths> follow(List<Paths> before, List<Trail> ones, List<Trail> others) {
        List<Paths> after = new ArrayList<>();
        for (Paths paths : before) {
            work.accept(ones.size());
            for (int i = 0; i < ones.size(); i++) {
                for (int j = 0; ones.get(i).path() == paths.left() && j < others.size(); j++) {
                    work.accept(1);
                    if (others.get(j).path() == paths.right()) {
                        Delay delay = paths.delay()
                                .then(ones.get(i).output(), others.get(j).output());
                        work.accept((long) PAIR_WORK + delay.length());
                        after.add(new Paths(i, j, delay));
                    }
                }
            }
        }
        return after;
    }

    /** Queues the pair, unless whatever it could show is shown by an earlier word. */
    private void reach(Pair pair) {
        if (!outputs || isInStep(pair)) {
            int one = root(2 * pair.left() + 3);
            int other = root(2 * pair.right() + 4);
            if (one != other) {
                parents[one] = other;
                pending.add(pair);
            }
            return;
        }
        List<Paths> fresh = new ArrayList<>();
        for (Paths paths : pair.paths()) {
            Place place = new Place(pair.left(), pair.right(), paths.left(), paths.right());
            List<Delay> seen = delays.computeIfAbsent(place, first -> new ArrayList<>(DELAYS_KEPT));
            if (seen.size() < DELAYS_KEPT && !seen.contains(paths.delay())) {
                seen.add(paths.delay());
                fresh.add(paths);
            }
        }
        if (delayedPairs.add(pair.left() * (long) Integer.MAX_VALUE + pair.right()) || !fresh.isEmpty()) {
            pending.add(new Pair(pair.left(), pair.right(), fresh, pair.before(), pair.symbol()));
        }
    }

    /** Whether no path is ahead of another, so that the question is just whether the two states are equivalent. */
    private boolean isInStep(Pair pair) {
        for (Paths paths : pair.paths()) {
            if (paths.delay().length() > 0) {
                return false;
            }
        }
        return pair.paths().size() == (long) left.paths(pair.left()) * right.paths(pair.right());
    }

    private int root(int node) {
        if (node >= parents.length) {
            parents = Arrays.copyOf(parents, 2 * node);
        }
        int at = node;
        while (parents[at] != 0) {
            int grandparent = parents[parents[at]];
            parents[at] = grandparent != 0 ? grandparent : parents[at];
            at = parents[at];
        }
        return at;
    }

    private static String word(Pair last) {
        StringBuilder reversed = new StringBuilder();
        for (Pair pair = last; pair != null && pair.before() != null; pair = pair.before()) {
            reversed.appendCodePoint(pair.symbol());
        }
        return reversed.reverse().toString();
    }
}
