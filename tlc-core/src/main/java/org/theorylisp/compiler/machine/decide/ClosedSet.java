package org.theorylisp.compiler.machine.decide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.machine.table.TuringTable;

/**
 * The n-gram closed position set. A context is a state, the cell under the head and n cells on each side. Of the tape
 * further out, only the n-grams that can lie on each side are known. If the contexts that follow from the first one
 * hold no end, the run has none. A cell may also carry its last visits, which tells apart cells that look alike.
 */
final class ClosedSet {
    private static final int LEFT = 0;
    private static final int RIGHT = 1;

    private final TuringTable table;
    private final int width;
    private final int history;

    /** Each cell is a number here: a symbol, and then the entries of its last visits. Grams are strings of them. */
    private final List<List<Integer>> cells = new ArrayList<>();

    private final Map<List<Integer>, Integer> numbers = new HashMap<>();

    /** For each side, by all but the furthest cell of a gram. Grams go outwards from the head. */
    private final List<Map<String, Stem>> stems = List.of(new HashMap<>(), new HashMap<>());

    private final Set<Context> contexts = new HashSet<>();
    private final Deque<Context> waiting = new ArrayDeque<>();

    /** What the head has about it. */
    private record Context(int state, char cell, String left, String right) {
        String gram(int side) {
            return side == LEFT ? left : right;
        }

        Context withGram(int side, String gram) {
            return side == LEFT ? new Context(state, cell, gram, right) : new Context(state, cell, left, gram);
        }

        // A record's own take long to start.
        @Override
        public boolean equals(Object other) {
            return other instanceof Context same
                    && state == same.state
                    && cell == same.cell
                    && left.equals(same.left)
                    && right.equals(same.right);
        }

        @Override
        public int hashCode() {
            return ((state * 8191 + cell) * 524_287 + left.hashCode()) * 1_000_003 + right.hashCode();
        }
    }

    /** The grams that start alike, and the contexts that have moved towards them and take each. */
    private static final class Stem {
        final List<String> grams = new ArrayList<>();
        final List<Context> movers = new ArrayList<>();
    }

    /** With grams of this width, and cells that carry so many visits. */
    ClosedSet(TuringTable table, int width, int history) {
        this.table = table;
        this.width = width;
        this.history = history;
        for (int symbol = 0; symbol < table.symbols(); symbol++) {
            number(List.of(symbol));
        }
        String blanks = String.valueOf(TuringTable.BLANK).repeat(width + 2);
        String left = table.leftEnd().concat(blanks);
        String right = table.word().concat(blanks).substring(1);
        for (int side = LEFT; side <= RIGHT; side++) {
            String outwards = side == LEFT ? left : right;
            for (int at = 1; at + width <= outwards.length(); at++) {
                addGram(side, outwards.substring(at, at + width));
            }
        }
        add(new Context(0, table.word().concat(blanks).charAt(0), left.substring(0, width), right.substring(0, width)));
    }

    int size() {
        return contexts.size();
    }

    /** Whether the set closes with no end in it, and with about so many contexts at most. */
    boolean closes(int most) {
        while (!waiting.isEmpty()) {
            Context context = waiting.remove();
            List<Integer> cell = cells.get(context.cell);
            int entry = table.entry(context.state, cell.get(0));
            if (table.ends(entry) || contexts.size() > most || cells.size() > Character.MAX_VALUE) {
                return false;
            }
            step(context, entry, written(cell, entry));
        }
        return true;
    }

    private char written(List<Integer> cell, int entry) {
        if (history == 0) {
            return table.write(entry);
        }
        List<Integer> visited = new ArrayList<>(List.of((int) table.write(entry), entry));
        visited.addAll(cell.subList(1, Math.min(cell.size(), history)));
        return number(visited);
    }

    private char number(List<Integer> cell) {
        Integer known = numbers.putIfAbsent(cell, cells.size());
        if (known == null) {
            cells.add(cell);
        }
        return (char) (known == null ? cells.size() - 1 : known);
    }

    private void step(Context context, int entry, char written) {
        if (table.move(entry) == 0) {
            add(new Context(table.target(entry), written, context.left, context.right));
            return;
        }
        int ahead = table.move(entry) < 0 ? LEFT : RIGHT;
        String front = context.gram(ahead);
        String back = context.gram(1 - ahead);
        addGram(1 - ahead, back);
        Context mover = new Context(table.target(entry), front.charAt(0), "", "")
                .withGram(1 - ahead, written + back.substring(0, width - 1));
        Stem stem = stem(ahead, front.substring(1));
        stem.movers.add(mover);
        for (String gram : stem.grams) {
            add(mover.withGram(ahead, gram));
        }
    }

    private void addGram(int side, String gram) {
        Stem stem = stem(side, gram.substring(0, width - 1));
        if (!stem.grams.contains(gram)) {
            stem.grams.add(gram);
            for (Context mover : stem.movers) {
                add(mover.withGram(side, gram));
            }
        }
    }

    private Stem stem(int side, String start) {
        Stem stem = stems.get(side).get(start);
        if (stem == null) {
            stem = new Stem();
            stems.get(side).put(start, stem);
        }
        return stem;
    }

    private void add(Context context) {
        if (contexts.add(context)) {
            waiting.add(context);
        }
    }
}
