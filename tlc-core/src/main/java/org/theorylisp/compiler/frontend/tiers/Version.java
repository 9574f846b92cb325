package org.theorylisp.compiler.frontend.tiers;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Cell;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Tiers;
import org.theorylisp.runtime.abi.Wide;

/** A template as it was compiled again, with the guard that says when that code is right. */
final class Version {
    final int number;
    final Template owner;
    final Procedure entry;

    /** The only epoch in which it is right; negative if it calls nothing but what it holds. */
    final int epoch;

    final Tiers.Running running;

    private final int[] valueSlots;
    private final Cell[] values;
    private final int[] globalSlots;
    private final int[] variableSlots;
    private final int[] definedSlots;

    /** Nothing has run since the assumptions were made. */
    Version(Template owner, Assumptions assumed, int epoch, Object[] entries, List<? extends Template> others) {
        this.number = assumed.version();
        this.owner = owner;
        this.entry = (Procedure) entries[0];
        this.epoch = assumed.knowsAllCode ? epoch : -1;
        int size = 0;
        for (Template other : others) {
            size = Math.max(size, other.number + 1);
        }
        Procedure[] served = new Procedure[size];
        for (int i = 0; i < others.size(); i++) {
            served[others.get(i).number] = (Procedure) entries[i + 1];
        }
        int[] adopted = new int[assumed.adopted.size()];
        for (int i = 0; i < adopted.length; i++) {
            adopted[i] = assumed.adopted.get(i);
        }
        running = new Tiers.Running(number, served, adopted);
        valueSlots = slots(assumed.values, assumed.instance());
        globalSlots = slots(assumed.globals, assumed.instance());
        variableSlots = slots(assumed.variables, assumed.instance());
        definedSlots = slots(assumed.defined, assumed.instance());
        values = new Cell[valueSlots.length];
        int index = 0;
        for (String name : assumed.values) {
            values[index++] = (Cell) Cell.make(Objects.requireNonNullElse(assumed.valueOf(name), Cell.UNBOUND), 0);
        }
    }

    private static int[] slots(Set<String> names, Instance instance) {
        int[] slots = new int[names.size()];
        int index = 0;
        for (String name : names) {
            slots[index++] = instance.slot(name);
        }
        return slots;
    }

    /** Fetches the deferred globals that it may read. They may bring foreign code. */
    void fetchVariables(Context context) {
        for (int slot : variableSlots) {
            context.global(slot);
        }
    }

    /** Gives whether all names are as assumed, and adds the slots of those that are not to the list, if there is one. */
    boolean holds(Context context, @Nullable List<Integer> broken) {
        boolean holds = true;
        for (int i = 0; i < valueSlots.length; i++) {
            Cell now = context.lookUp(valueSlots[i]);
            Object ref = values[i].ref;
            if (now.ref != ref || ((ref == null || ref == Wide.REAL) && now.bits != values[i].bits)) {
                holds = note(valueSlots[i], broken);
            }
        }
        for (int slot : globalSlots) {
            if (context.binding(slot).ref != Cell.UNBOUND) {
                holds = note(slot, broken);
            }
        }
        for (int slot : definedSlots) {
            if (context.global(slot).ref == Cell.UNBOUND) {
                holds = note(slot, broken);
            }
        }
        return holds;
    }

    private static boolean note(int slot, @Nullable List<Integer> broken) {
        if (broken != null) {
            broken.add(slot);
        }
        return false;
    }
}
