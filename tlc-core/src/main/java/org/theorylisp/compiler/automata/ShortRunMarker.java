package org.theorylisp.compiler.automata;

import java.util.List;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Unit;

/**
 * In a program that asks machines of one tape for their decisions alone, marks those whose routines do nothing but take their steps.
 * The runtime can then decide on a short list from such a machine's rules, with no tape.
 *
 * <p>Needs such calls trimmed. Later passes may add to a marked routine only what a plain call that counts no steps passes by.
 */
public final class ShortRunMarker {
    private ShortRunMarker() {}

    public static void run(Unit unit) {
        List<Routine> routines = unit.routines();
        boolean isAsked = false;
        for (Routine routine : routines) {
            isAsked |= routine.contents().has(CallTrimmer.DECIDE_ON);
        }
        for (Routine routine : isAsked ? routines : List.<Routine>of()) {
            if (routine.kind() == Routine.Kind.AUTOMATON
                    && routine.body() instanceof Machine machine
                    && machine.symbols().size() == 1) {
                routine.mark(Routine.Mark.SHORT_RUNS);
            }
        }
    }
}
