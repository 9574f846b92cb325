package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Move;

/**
 * How a state takes many turns of its loop at once.
 *
 * @param sweeps by the index of the transition. All move the same ways, and count as many steps
 * @param guards of the state's transitions, as far as the last of those
 * @param ownRow for a state that chooses by comparisons, where the codes that it has crossed are noted
 */
public record Crossing(
        Method method, SortedMap<Integer, Sweep> sweeps, List<Guard> guards, TableLayout.@Nullable Row ownRow) {
    private static final int MOST_STOPS = 2;
    private static final int MOST_GUARDS_IN_LANES = 32;

    /** All but the last are scans of one tape, which jump over the runs that they know. */
    public enum Method {
        /** While the symbol stays the same. */
        WHILE,
        /** Up to one of two keys. */
        UNTIL,
        /** While a learned row says that the state sweeps on. */
        THROUGH,
        /** Eight turns at a time, with the guards worked out on whole words of every tape. */
        LANES
    }

    /** Takes a state's sweeps by the indexes of their transitions. Those beyond its guards are left out. */
    static List<Crossing> of(SortedMap<Integer, Sweep> sweeps, List<TestGroup> groups, KeyCodes keys) {
        List<Guard> guards = TestGroup.guardsOf(groups);
        Map<List<Object>, SortedMap<Integer, Sweep>> alike = new LinkedHashMap<>();
        for (Map.Entry<Integer, Sweep> entry : sweeps.headMap(guards.size()).entrySet()) {
            List<Object> way =
                    List.of(entry.getValue().directions(), entry.getValue().steps());
            alike.putIfAbsent(way, new TreeMap<>());
            Objects.requireNonNull(alike.get(way)).put(entry.getKey(), entry.getValue());
        }
        List<Crossing> crossings = new ArrayList<>();
        for (SortedMap<Integer, Sweep> members : alike.values()) {
            Crossing inLanes = new Crossing(Method.LANES, members, guards.subList(0, members.lastKey() + 1), null);
            Method scan = inLanes.scan(groups.get(0), keys);
            if (scan != null) {
                crossings.add(new Crossing(scan, members, inLanes.guards, null));
            } else if (inLanes.fitsLanes()) {
                crossings.add(inLanes);
            }
        }
        return crossings;
    }

    /** One that stands for all in its directions and steps. */
    public Sweep first() {
        return Objects.requireNonNull(sweeps.get(sweeps.firstKey()));
    }

    Crossing through(TableLayout.Row row) {
        return new Crossing(Method.THROUGH, sweeps, guards, row);
    }

    /** Whether one head moves, and nothing else happens. */
    boolean onlyMovesOneHead() {
        for (Sweep sweep : sweeps.values()) {
            if (!sweep.writes().isEmpty() || !sweep.tallies().isEmpty()) {
                return false;
            }
        }
        return first().movingTapes().size() == 1;
    }

    private @Nullable Method scan(TestGroup group, KeyCodes keys) {
        List<Integer> moving = first().movingTapes();
        int last = sweeps.lastKey();
        if (moving.size() > 1 || last >= group.to()) {
            return null;
        }
        if (group.row() != null) {
            return onlyMovesOneHead() && group.row().tapes().equals(moving) ? Method.THROUGH : null;
        }
        Move write = first().writes().get(moving.get(0));
        if (group.guards() == null
                || group.guards().chainedTape() != moving.get(0)
                || sweeps.size() > 1
                || !first().tallies().isEmpty()
                || (write != null && !keys.isFixed(write.symbol()))) {
            return null;
        }
        return guards.get(last) != Guard.TRUE ? Method.WHILE : last > 0 && last <= MOST_STOPS ? Method.UNTIL : null;
    }

    private boolean fitsLanes() {
        for (Guard guard : guards) {
            if (guard instanceof Guard.Learned learned && learned.row().tapes().size() > 1) {
                return false;
            }
        }
        return guards.size() <= MOST_GUARDS_IN_LANES;
    }
}
