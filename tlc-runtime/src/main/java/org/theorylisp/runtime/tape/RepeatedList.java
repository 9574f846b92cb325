package org.theorylisp.runtime.tape;

import org.theorylisp.runtime.value.Pair;

/** One list's items many times over, in front of another list. It turns into pairs only as far as the program walks it. */
public final class RepeatedList extends Pair {
    /** About how many pairs are made at a time. */
    private static final int BLOCK = 64;

    public final Pair unit;
    public final int unitLength;

    /** One or more. */
    public final int times;

    public final Object tail;

    /** The unit and the tail must be lists. */
    public RepeatedList(Pair unit, int unitLength, int times, Object tail) {
        super(unit.car());
        this.unit = unit;
        this.unitLength = unitLength;
        this.times = times;
        this.tail = tail;
    }

    @Override
    protected Object unpackRest() {
        int made = Math.min(times, 1 + BLOCK / unitLength);
        Object[] items = Pair.items(unit, "times");
        Object list = made == times ? tail : new RepeatedList(unit, unitLength, times - made, tail);
        for (int left = made; left > 0; left--) {
            list = Pair.chain(items, left == 1 ? 1 : 0, list);
        }
        return list;
    }
}
