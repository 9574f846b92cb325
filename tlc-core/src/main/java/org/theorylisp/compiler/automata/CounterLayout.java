package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Counters;
import org.theorylisp.runtime.abi.Leaps;

/** Numbers a machine's tallies, and the counters and conditions of its {@link Counters}, for as long as there is room. */
public final class CounterLayout {
    /** What its methods give where there is no room. */
    static final int NO_ROOM = -1;

    private static final int MOST_TALLIES_IN_STEP = 4;

    private final int countBits;
    private final int mostTallies;
    private final List<Tally> tallies = new ArrayList<>();
    private final Set<Object> counters = new LinkedHashSet<>();
    private final List<Sum> conditions = new ArrayList<>();
    private final Set<NamedCell> cells = new LinkedHashSet<>();

    CounterLayout(int tapes, Counting counting) {
        this.countBits = Leaps.countBits(tapes);
        this.mostTallies = Long.SIZE / countBits - (tapes > 0 && counting == Counting.NONE ? 0 : 1);
    }

    public List<Tally> tallies() {
        return tallies;
    }

    /** Each is a {@link NamedCell} or a {@link Variable}. */
    public Set<Object> counters() {
        return counters;
    }

    public void packConditions(Packer data) {
        data.number(conditions.size());
        for (Sum condition : conditions) {
            data.number(condition.constant());
            for (Object counter : counters) {
                data.number(condition.factors().getOrDefault(counter, 0L));
            }
        }
    }

    /** The counts of a step that runs these tallies, without the meter's. */
    long countsOf(List<Tally> run) {
        long counts = 0;
        for (Tally tally : run) {
            int index = 0;
            while (index < tallies.size() && !tallies.get(index).isLike(tally)) {
                index++;
            }
            if (run.size() > MOST_TALLIES_IN_STEP || index == mostTallies || !admit(tally.cell())) {
                return NO_ROOM;
            }
            if (index == tallies.size()) {
                tallies.add(tally);
            }
            counts += 1L << (countBits * (index + 1) % Long.SIZE);
        }
        return counts;
    }

    /** Has these checked for being small integers. False if there is no room. */
    boolean addCounters(Collection<Object> more) {
        Set<Object> all = new LinkedHashSet<>(counters);
        for (Object counter : more) {
            if ((counter instanceof NamedCell cell && !admit(cell))
                    || (all.add(counter) && all.size() > Counters.MOST_COUNTERS)) {
                return false;
            }
        }
        counters.addAll(all);
        return true;
    }

    /** Two places of one name may be one cell, so a name can have only one. */
    private boolean admit(NamedCell cell) {
        for (NamedCell other : cells) {
            if (other.name().equals(cell.name())) {
                return other.equals(cell);
            }
        }
        return cell.place() != Place.NEW && cells.add(cell);
    }

    /** Twice the number of the condition that is this sum, plus one if it is the sum's negative. */
    int conditionOf(Sum sum) {
        for (int i = 0; i < 2 * conditions.size(); i++) {
            if (sum.is(i % 2 == 0 ? 1 : -1, conditions.get(i / 2))) {
                return i;
            }
        }
        if (conditions.size() == Counters.MOST_CONDITIONS
                || !addCounters(sum.factors().keySet())) {
            return NO_ROOM;
        }
        conditions.add(sum);
        return 2 * (conditions.size() - 1);
    }
}
