package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.Guard;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.automata.StateGuards;
import org.theorylisp.compiler.automata.TableLayout;
import org.theorylisp.compiler.automata.TestGroup;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Variable;

/** Writes the choice among tests by the codes under the heads: as comparisons, or as a look into a learned row. */
final class GuardEmitter {
    private final Code code;
    private final List<TapeRegisters> tapes;
    private final Comparisons comparisons;

    /** Nonzero if a variable that guards take for a plain value holds a procedure. */
    private final int unusual;

    GuardEmitter(
            BodyEmitter body,
            MachineStrategy strategy,
            List<State> states,
            List<TapeRegisters> tapes,
            SymbolKeys keys) {
        this.code = body.code;
        this.tapes = tapes;
        this.comparisons = new Comparisons(code, tapes, keys, strategy);
        this.unusual = code.newLocal(1);
        Set<Variable> plain = new LinkedHashSet<>();
        for (State state : states) {
            for (TestGroup group : strategy.groups(state)) {
                if (group.guards() != null) {
                    plain.addAll(group.guards().plainVariables());
                    for (Expr key : Guard.keysOf(group.guards().guards())) {
                        keys.prepareMatching(key, tapes.get(0));
                    }
                }
            }
        }
        code.push(0);
        for (Variable variable : plain) {
            body.push(variable.read(), Representation.OBJECT);
            code.typed(INSTANCEOF, Abi.PROCEDURE);
            code.op(IOR);
        }
        code.local(ISTORE, unusual);
    }

    /** Goes to the outcome of the guard that holds, or to the last if none does; to {@code general} if codes cannot tell. */
    void compare(StateGuards state, List<Label> outcomes, Label general) {
        int chained = state.chainedTape();
        comparisons.readCodes(state.tapes());
        ifUnusual(state, general);
        for (int tape : chained < 0 ? state.tapes() : List.<Integer>of()) {
            tapes.get(tape).ifUncoded(general);
        }
        Label lastResort = comparisons.compare(state, outcomes);
        if (chained >= 0) {
            // A cell that matched a key was coded, so only the last resort has to ask.
            tapes.get(chained).ifUncoded(general);
        }
        code.jump(lastResort);
    }

    /** Goes to the outcome that the row has, or to {@code general} if it has none yet. */
    void lookUp(TableLayout.Row row, TableCalls tables, List<Label> outcomes, Label general) {
        comparisons.readCodes(row.tapes());
        tables.pushLearned();
        comparisons.pushSlot(row);
        tables.pushChoice();
        comparisons.selectChoice(outcomes, general);
    }

    void ifUnusual(StateGuards state, Label target) {
        if (!state.plainVariables().isEmpty()) {
            ifUnusual(target);
        }
    }

    void ifUnusual(Label target) {
        code.local(ILOAD, unusual);
        code.jump(IFNE, target);
    }
}
