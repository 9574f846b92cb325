package org.theorylisp.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.TransitionTable;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.tape.WrittenStates;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Equality;

/** The rules of a machine that only compares with constants, from the {@link TransitionTable} that every release gives it. */
final class TableRules extends EventRules {
    /** By state: the entry for any other symbol, and then one for each of the {@link #symbols}. */
    private final List<int[]> entries = new ArrayList<>();

    private TableRules() {}

    /** Null if there is no table, or it has the states of base machines, which it does not tell apart. */
    static @Nullable TableRules ifAny(BoundMachine machine) {
        if (machine.layout.table().isEmpty()) {
            return null;
        }
        Packed data = new Packed(machine.layout.table());
        List<String> names = WrittenStates.names(machine.automaton.source());
        if (data.number() != TransitionTable.rowOf(FIRST + names.size())) {
            return null;
        }
        TableRules rules = new TableRules();
        List<Object> byCode = new ArrayList<>(List.of(Atom.NULL, Atom.VOID));
        byCode.addAll(machine.bridge.instance().symbols());
        for (int left = data.number() - TransitionTable.FIRST_CODE; left > 0; left--) {
            rules.symbols.add(byCode.get(data.number()));
        }
        for (int number = -1; number < FIRST + names.size(); number++) {
            String acting = data.string();
            data.number(); // The column for procedures.
            int[] row = new int[1 + rules.symbols.size()];
            Arrays.setAll(row, column -> data.number());
            if (number >= FIRST) {
                rules.add(names.get(number - FIRST), acting, row);
            }
        }
        return rules;
    }

    /** A state with no transitions has the row, and the name, of the next that has some. */
    private void add(String name, String acting, int[] row) {
        Edge certain = Arrays.stream(row).allMatch(entry -> entry == row[0]) ? edge(row[0]) : null;
        Edge onwards = new Edge(FIRST + states.size() + 1, false, 0, NO_OUTPUT);
        states.add(new StateRule(name, NO_OUTPUT, true, name.equals(acting) ? certain : onwards));
        entries.add(row);
    }

    private static @Nullable Edge edge(int entry) {
        int target = (entry >> TransitionTable.ROW_SHIFT) - TransitionTable.rowOf(0);
        return entry == TransitionTable.NO_STEP
                ? null
                : new Edge(target, (entry & TransitionTable.RIGHT) != 0, 1, NO_OUTPUT);
    }

    @Override
    @Nullable
    Edge choose(Context context, int state, Object[] symbol) {
        int column = symbols.size();
        while (column > 0 && !Equality.equal(symbol[0], symbols.get(column - 1))) {
            column--;
        }
        Edge certain = state(state).certain();
        return certain != null ? certain : edge(entries.get(state - FIRST)[column]);
    }
}
