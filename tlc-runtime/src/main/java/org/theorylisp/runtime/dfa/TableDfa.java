package org.theorylisp.runtime.dfa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.TextLayout;
import org.theorylisp.runtime.abi.TransitionTable;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.value.Text;

/** The DFA of a machine whose tests only compare with constants, which is made whole from its table. */
final class TableDfa extends Dfa {
    private final int start;
    private final TransitionTable table;
    private final List<Integer> classCodes = new ArrayList<>(List.of(Alphabet.UNCODED - 1));
    private final int[] otherPoints;
    private final int[] otherClasses;
    private final boolean[] acceptsAtEnd;

    /** The table's row for each state; the reserved ones stand for decisions. */
    private final List<Integer> rows =
            new ArrayList<>(List.of(TransitionTable.rowOf(-1), TransitionTable.rowOf(1), TransitionTable.rowOf(-1)));

    private final Map<Integer, Integer> states = new HashMap<>();

    TableDfa(TextLayout layout, Instance instance) {
        table = new TransitionTable(layout.table());
        SortedMap<Integer, Integer> others = new TreeMap<>();
        int blank = Alphabet.NULL;
        Object ownBlank = instance.global("blank");
        List<Object> symbols = instance.symbols();
        for (int i = 0; i < symbols.size(); i++) {
            int point = pointOf(symbols.get(i), layout);
            if (point >= 0 && table.mentions(Alphabet.FIRST_NAMED + i)) {
                others.put(point, classCodes.size());
                classCodes.add(Alphabet.FIRST_NAMED + i);
            }
        }
        if (ownBlank != null) {
            blank = new Alphabet(symbols.toArray()).match(ownBlank);
        }
        others.headMap(LATIN_1).forEach((point, kind) -> latinClasses[point] = kind);
        otherPoints = others.tailMap(LATIN_1).keySet().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        otherClasses = others.tailMap(LATIN_1).values().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        width = classCodes.size();
        int first = TransitionTable.rowOf(TransitionTable.FIRST_STATE);
        start = state(layout.leadingBlank() ? move(first, blank < 0 ? classCodes.get(0) : blank) : first);
        List<Integer> entries = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            for (int code : classCodes) {
                entries.add(state(move(rows.get(i), code)));
            }
        }
        next = entries.stream().mapToInt(Integer::intValue).toArray();
        acceptsAtEnd = findEnds();
    }

    private static int pointOf(Object symbol, TextLayout layout) {
        int point = symbol instanceof Text text && text.length() == 1
                ? text.pointAt(0)
                : Automaton.integerDigit(symbol) != 0 ? '0' + ((Long) symbol).intValue() : -1;
        return point >= 0 && layout.symbol(point).equals(symbol) ? point : -1;
    }

    private int state(int row) {
        if (row < TransitionTable.rowOf(TransitionTable.FIRST_STATE)) {
            return row == rows.get(1) ? accepted() : DEAD;
        }
        if (states.putIfAbsent(row, rows.size() * width) == null) {
            rows.add(row);
        }
        return states.getOrDefault(row, DEAD);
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
    private boolean[] findEnds() {
        Map<Integer, Boolean> known = new HashMap<>(Map.of(rows.get(0), false, rows.get(1), true));
        boolean[] ends = new boolean[rows.size()];
        for (int i = 0; i < ends.length; i++) {
            List<Integer> path = new ArrayList<>();
            int row = rows.get(i);
            for (; known.putIfAbsent(row, false) == null; row = move(row, Alphabet.NULL)) {
                path.add(row);
            }
            ends[i] = known.getOrDefault(row, false);
            for (int passed : path) {
                known.put(passed, ends[i]);
            }
        }
        return ends;
    }

    @Override
    int start() {
        return start;
    }

    @Override
    boolean acceptsAtEnd(int state) {
        return acceptsAtEnd[state / width];
    }

    @Override
    int step(int state, int point) {
        if (point < LATIN_1) {
            return next[state + latinClasses[point]];
        }
        int index = Arrays.binarySearch(otherPoints, point);
        return next[state + (index < 0 ? 0 : otherClasses[index])];
    }
}
