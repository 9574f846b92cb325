package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.runtime.abi.Leaps;

/**
 * Divides the states of a machine that is too large for one method among several. It stays one machine: its tables, caches and
 * inner loop span the sections.
 */
public final class Sections {
    /** Of a section, or of a group of states that is cut from a machine. */
    public static final int SIZE = CodeSize.METHOD * 3 / 4;

    // The machine's own method has a call for each section, which hands on the inputs.
    private static final int MOST_SECTIONS = 32;
    private static final int MOST_INPUTS = 16;

    private Sections() {}

    public static int sizeOf(State state, Counting counting) {
        return CodeSize.of(state) + counting.sizeIn(state);
    }

    /** Whether the machine can be kept in sections. */
    public static boolean suit(Machine machine, Counting counting) {
        for (State state : machine.states()) {
            if (state.number() > Leaps.HIGHEST_STATE || sizeOf(state, counting) > SIZE) {
                return false;
            }
        }
        Footprint footprint = Footprint.of(machine);
        return machine.whole()
                && footprint.read.size() + footprint.assigned.size() <= MOST_INPUTS
                && of(machine.states(), counting).size() <= MOST_SECTIONS;
    }

    /** In their order, which keeps those of a base machine together. */
    public static List<List<State>> of(List<State> states, Counting counting) {
        List<List<State>> sections = new ArrayList<>();
        int room = 0;
        for (State state : states) {
            int size = sizeOf(state, counting);
            if (size > room) {
                sections.add(new ArrayList<>());
                room = SIZE;
            }
            sections.get(sections.size() - 1).add(state);
            room -= size;
        }
        return sections;
    }
}
