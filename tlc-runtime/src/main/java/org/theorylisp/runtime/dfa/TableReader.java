package org.theorylisp.runtime.dfa;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.runtime.abi.CharRanges;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.TextLayout;
import org.theorylisp.runtime.abi.TransitionTable;
import org.theorylisp.runtime.tape.Alphabet;

/** Makes the DFA of a machine whose tests only compare with constants, from its table. */
final class TableReader {
    /** The code that stands for all the symbols that the table does not mention. */
    private static final int OTHER = Alphabet.UNCODED - 1;

    private final TransitionTable table;

    /** The table's row for each of the DFA's; the reserved ones stand for decisions. */
    private final List<Integer> rows =
            new ArrayList<>(List.of(TransitionTable.rowOf(-1), TransitionTable.rowOf(1), TransitionTable.rowOf(-1)));

    private final Map<Integer, Integer> states = new HashMap<>();

    private TableReader(TransitionTable table) {
        this.table = table;
    }

    static Dfa read(TextLayout layout, Instance instance) {
        return new TableReader(new TransitionTable(layout.table())).build(layout, instance);
    }

    private Dfa build(TextLayout layout, Instance instance) {
        Map<Integer, Integer> codes = new HashMap<>();
        List<Integer> bounds = new ArrayList<>();
        List<Object> symbols = instance.symbols();
        for (int i = 0; i < symbols.size(); i++) {
            int point = pointOf(symbols.get(i), layout);
            if (point >= 0 && table.mentions(Alphabet.FIRST_NAMED + i)) {
                codes.put(point, Alphabet.FIRST_NAMED + i);
                bounds.addAll(List.of(point, point + 1));
            }
        }
        CharClasses classes = new CharClasses(bounds, point -> codes.getOrDefault(point, OTHER));
        Object ownBlank = instance.global("blank");
        int blank = ownBlank == null ? Alphabet.NULL : new Alphabet(symbols.toArray()).match(ownBlank);
        int first = TransitionTable.rowOf(TransitionTable.FIRST_STATE);
        int start = state(layout.leadingBlank() ? move(first, blank < 0 ? OTHER : blank) : first);
        List<int[]> targets = new ArrayList<>();
        for (int i = Dfa.RESERVED; i < rows.size(); i++) {
            int[] leads = new int[classes.count()];
            for (int kind = 0; kind < leads.length; kind++) {
                leads[kind] = state(move(rows.get(i), codes.getOrDefault(classes.examples[kind], OTHER)));
            }
            targets.add(leads);
        }
        return new CompleteDfa(classes, targets, findEnds(), start);
    }

    private static int pointOf(Object symbol, TextLayout layout) {
        int point = CharRanges.pointOf(symbol);
        return point >= 0 && layout.symbol(point).equals(symbol) ? point : -1;
    }

    private int state(int row) {
        if (row < TransitionTable.rowOf(TransitionTable.FIRST_STATE)) {
            return row == rows.get(1) ? CompleteDfa.ACCEPTED : Dfa.DEAD;
        }
        if (states.putIfAbsent(row, rows.size()) == null) {
            rows.add(row);
        }
        return states.getOrDefault(row, Dfa.DEAD);
    }

    /** The row in which the machine leaves a cell, or ends on it. One that sticks, or stays for ever, rejects. */
    private int move(int first, int code) {
        int row = first;
        for (int i = 0; i < table.rows() && row >= TransitionTable.rowOf(TransitionTable.FIRST_STATE); i++) {
            int entry = table.fusedEntry(row, code);
            if (entry == TransitionTable.NO_STEP) {
                break;
            }
            row = entry >> TransitionTable.ROW_SHIFT;
            if ((entry & TransitionTable.RIGHT) != 0) {
                return row;
            }
        }
        return row == rows.get(1) ? row : rows.get(0);
    }

    /** Follows each state over the blanks after the text. A state met again on the way goes round for ever. */
    private BitSet findEnds() {
        Map<Integer, Boolean> known = new HashMap<>(Map.of(rows.get(0), false, rows.get(1), true));
        BitSet ends = new BitSet();
        for (int i = 0; i < rows.size(); i++) {
            List<Integer> path = new ArrayList<>();
            int row = rows.get(i);
            for (; known.putIfAbsent(row, false) == null; row = move(row, Alphabet.NULL)) {
                path.add(row);
            }
            ends.set(i, known.getOrDefault(row, false));
            for (int passed : path) {
                known.put(passed, ends.get(i));
            }
        }
        return ends;
    }
}
