package org.theorylisp.compiler.lower;

import java.util.IdentityHashMap;
import java.util.Locale;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.automata.StateGuards;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.IrPrinter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Variable;

/** Shows in the printed IR what the {@link InstructionSelector} chose, wherever that is not the plainest way. */
public final class SelectionNotes implements IrPrinter.Notes {
    private final LoweredUnit lowered;
    private final IdentityHashMap<Object, String> ofMachines = new IdentityHashMap<>();

    public SelectionNotes(LoweredUnit lowered) {
        this.lowered = lowered;
        lowered.selection()
                .strategies
                .forEach((machine, strategy) -> machine.states().forEach(state -> note(state, strategy)));
    }

    private void note(State state, MachineStrategy strategy) {
        StateGuards guards = strategy.guards(state);
        if (guards != null) {
            ofMachines.put(state, strategy.cases(guards).isEmpty() ? "by-code" : "by-switch");
        }
        for (Transition transition : state.transitions()) {
            if (strategy.sweep(transition) != null) {
                ofMachines.put(transition, "scan");
            } else if (strategy.leapAfter(state, transition) != null) {
                ofMachines.put(transition, "window-cache");
            }
        }
    }

    @Override
    public String on(Object subject) {
        if (subject instanceof Variable variable) {
            return unless(Representation.OBJECT, lowered.types().representation(variable));
        }
        if (subject instanceof Routine routine) {
            return lowered.tailCalls().mayBounce(routine) ? "may-bounce" : "";
        }
        if (subject instanceof Operation operation) {
            return unless(Instruction.CALL, lowered.selection().instruction(operation));
        }
        if (subject instanceof Frame frame) {
            return lowered.selection().savedInLocals(frame) == null ? "" : "in-locals";
        }
        return ofMachines.getOrDefault(subject, "");
    }

    private static String unless(Enum<?> plain, Enum<?> chosen) {
        return chosen == plain ? "" : chosen.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
