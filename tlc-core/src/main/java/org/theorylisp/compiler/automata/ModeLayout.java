package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.abi.Leaps;
import org.theorylisp.runtime.abi.TransitionTable;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Text;

/**
 * Finds the cells that a machine only ever gives constants, and numbers the <i>modes</i>, the sets of their values, as the runtime's
 * {@code Modes} does.
 */
public final class ModeLayout {
    private static final int MOST_MODES = 32;

    /** The constants go into one string with the rules, and a class file limits its length. */
    private static final int LONGEST_TEXT = 100;

    private final Map<NamedCell, List<Object>> constants = new LinkedHashMap<>();
    private final int rowsOfMode;
    private int count = 1;

    /** The rules have so many rows for each mode. With no states there is one mode. */
    ModeLayout(Collection<State> states, int rowsOfMode) {
        this.rowsOfMode = rowsOfMode;
        Map<NamedCell, Set<Object>> stored = new LinkedHashMap<>();
        Map<String, NamedCell> places = new HashMap<>();
        Set<String> refused = new HashSet<>();
        for (Expr node : nodesOf(states)) {
            NamedCell cell = node instanceof Store store
                    ? NamedCell.of(store)
                    : node instanceof Lookup lookup ? NamedCell.of(lookup) : null;
            // Two places of one name may be one cell.
            if (cell != null && !cell.equals(places.getOrDefault(cell.name(), cell))) {
                refused.add(cell.name());
            } else if (cell != null) {
                places.put(cell.name(), cell);
            }
            if (node instanceof Store store && !add(store, stored)) {
                refused.add(store.name());
            }
        }
        int most = Math.min(MOST_MODES, TransitionTable.rowOf(Leaps.HIGHEST_STATE) / rowsOfMode);
        for (Map.Entry<NamedCell, Set<Object>> cell : stored.entrySet()) {
            int more = count * (cell.getValue().size() + 1);
            if (!refused.contains(cell.getKey().name()) && more <= most) {
                constants.put(cell.getKey(), new ArrayList<>(cell.getValue()));
                count = more;
            }
        }
    }

    private static List<Expr> nodesOf(Collection<State> states) {
        List<Expr> nodes = new ArrayList<>();
        for (State state : states) {
            for (Expr part : Walk.parts(state)) {
                nodes.addAll(Exprs.isTrivial(part) ? List.of() : Walk.all(part));
            }
        }
        return nodes;
    }

    /** False unless it stores one of a few constants. */
    private static boolean add(Store store, Map<NamedCell, Set<Object>> stored) {
        stored.putIfAbsent(NamedCell.of(store), new LinkedHashSet<>());
        Set<Object> values = Objects.requireNonNull(stored.get(NamedCell.of(store)));
        for (Expr tail : Tails.of(store.value())) {
            if (tail instanceof Constant constant && suits(constant.value())) {
                values.add(constant.value());
            } else if (Exprs.isEvidentlyBoolean(tail)) {
                Collections.addAll(values, true, false);
            } else {
                return false;
            }
        }
        return store.place() != Place.NEW;
    }

    private static boolean suits(Object value) {
        return Alphabet.canName(value)
                && value != Atom.VOID
                && !(value instanceof Text text && text.length() > LONGEST_TEXT);
    }

    int count() {
        return count;
    }

    boolean has(NamedCell cell) {
        return constants.containsKey(cell);
    }

    public Set<NamedCell> cells() {
        return constants.keySet();
    }

    /** A cell is left out while it holds none of its constants. */
    Map<NamedCell, Object> valuesIn(int mode) {
        Map<NamedCell, Object> values = new HashMap<>();
        int rest = mode;
        for (Map.Entry<NamedCell, List<Object>> cell : constants.entrySet()) {
            int digit = rest % (cell.getValue().size() + 1);
            if (digit > 0) {
                values.put(cell.getKey(), cell.getValue().get(digit - 1));
            }
            rest /= cell.getValue().size() + 1;
        }
        return values;
    }

    /** What rules call the state or decision in the mode of these values. */
    int numberOf(int state, Map<NamedCell, Object> values) {
        int number = state;
        int weight = rowsOfMode;
        for (Map.Entry<NamedCell, List<Object>> cell : constants.entrySet()) {
            number += weight * (cell.getValue().indexOf(values.get(cell.getKey())) + 1);
            weight *= cell.getValue().size() + 1;
        }
        return number;
    }

    public void packConstants(Packer data) {
        for (List<Object> values : constants.values()) {
            data.number(values.size());
            for (Object value : values) {
                if (value instanceof Long integer) {
                    data.tag('n').number(integer);
                } else if (value instanceof Text) {
                    data.tag('s').string(value.toString());
                } else {
                    data.tag(value instanceof Boolean truth ? (truth ? 't' : 'f') : 'e');
                }
            }
        }
    }
}
