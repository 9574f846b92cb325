package org.theorylisp.compiler.lower;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.Crossing;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.automata.TestGroup;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.IrPrinter;
import org.theorylisp.compiler.ir.Move;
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
        List<String> ways = new ArrayList<>();
        for (TestGroup group : strategy.groups(state)) {
            if (group.guards() != null) {
                ways.add(strategy.cases(group.guards()).isEmpty() ? "by-code" : "by-switch");
            } else {
                ways.add(group.row() != null ? "by-table" : "by-value");
            }
        }
        if (strategy.innerLoop().entries().contains(state.number())) {
            ways.add("inner-loop");
        }
        if (!ways.equals(List.of("by-value"))) {
            ofMachines.put(state, String.join(" ", ways));
        }
        for (int i = 0; i < state.transitions().size(); i++) {
            note(state.transitions().get(i), strategy.crossing(state, i), strategy);
        }
    }

    private void note(Transition transition, @Nullable Crossing crossing, MachineStrategy strategy) {
        List<String> notes = new ArrayList<>();
        if (crossing != null) {
            notes.add(crossing.method() == Crossing.Method.LANES ? "lanes" : "scan");
        }
        if (strategy.leaps().leapsAfter(transition)) {
            notes.add(strategy.leaps().isChain() ? "chain-table" : "window-cache");
        }
        for (Move move : transition.moves()) {
            if (strategy.layout().slotOf(move) != null) {
                notes.add("learned-write");
            }
        }
        ofMachines.put(transition, String.join(" ", notes));
    }

    @Override
    public String on(Object subject) {
        if (subject instanceof Variable variable) {
            return lowered.selection().isHeldInInt(variable)
                    ? "int"
                    : unless(Representation.OBJECT, lowered.types().representation(variable));
        }
        if (subject instanceof Routine routine) {
            return lowered.tailCalls().mayBounce(routine) ? "may-bounce" : "";
        }
        if (subject instanceof Operation operation) {
            List<String> arrays = new ArrayList<>();
            for (ItemArray array : lowered.selection().arrays(operation)) {
                arrays.add(array.name().toLowerCase(Locale.ROOT));
            }
            return String.join(" ", arrays)
                    + unless(Instruction.CALL, lowered.selection().instruction(operation))
                    + (lowered.selection().fits(operation)
                                    && (!arrays.isEmpty()
                                            || operation.primitive().isArithmetic())
                            ? " fits"
                            : "");
        }
        if (subject instanceof If choice) {
            return lowered.selection().extreme(choice) == null ? "" : "branchless";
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
