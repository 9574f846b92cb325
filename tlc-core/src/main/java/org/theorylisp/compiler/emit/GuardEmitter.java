package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.Guard;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.automata.StateGuards;
import org.theorylisp.compiler.automata.TableLayout;
import org.theorylisp.compiler.automata.TestGroup;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Variable;

/** Writes the choice among tests by the codes under the heads: as comparisons, or as a look into a learned row. */
final class GuardEmitter {
    private final Code code;
    private final List<TapeRegisters> tapes;
    private final SymbolKeys keys;
    private final MachineStrategy strategy;

    /** Nonzero if a variable that guards take for a plain value holds a procedure. */
    private final int unusual;

    GuardEmitter(BodyEmitter body, Machine machine, List<TapeRegisters> tapes, SymbolKeys keys) {
        this.strategy = body.selection.strategy(machine);
        this.code = body.code;
        this.tapes = tapes;
        this.keys = keys;
        this.unusual = code.newLocal(1);
        Set<Variable> plain = new LinkedHashSet<>();
        for (State state : machine.states()) {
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
        List<Guard> guards = state.guards();
        int chained = state.chainedTape();
        for (int tape : state.tapes()) {
            tapes.get(tape).readCode();
        }
        ifUnusual(state, general);
        for (int tape : chained < 0 ? state.tapes() : List.<Integer>of()) {
            tapes.get(tape).ifUncoded(general);
        }
        int keyed = guards.size() - (guards.get(guards.size() - 1) == Guard.TRUE ? 1 : 0);
        SortedMap<Integer, Integer> cases = strategy.cases(state);
        if (!cases.isEmpty()) {
            select(tapes.get(chained), cases, outcomes);
        } else {
            for (int i = 0; i < keyed; i++) {
                Label next = new Label();
                test(guards.get(i), outcomes.get(i), next);
                code.place(next);
            }
        }
        if (chained >= 0) {
            // A cell that matched a key was coded, so only the last resort has to ask.
            tapes.get(chained).ifUncoded(general);
        }
        code.jump(outcomes.get(keyed < guards.size() ? keyed : outcomes.size() - 1));
    }

    /** Goes to the outcome that the row has, or to {@code general} if it has none yet. */
    void lookUp(TableLayout.Row row, TableCalls tables, List<Label> outcomes, Label general) {
        for (int tape : row.tapes()) {
            tapes.get(tape).readCode();
        }
        SortedMap<Integer, Label> cases = new TreeMap<>();
        for (Label outcome : outcomes) {
            cases.put(cases.size() + 1, outcome);
        }
        tables.pushChoice(row, tapes);
        code.select(cases, general);
    }

    void ifUnusual(StateGuards state, Label target) {
        if (!state.plainVariables().isEmpty()) {
            code.local(ILOAD, unusual);
            code.jump(IFNE, target);
        }
    }

    private void select(TapeRegisters tape, SortedMap<Integer, Integer> chosen, List<Label> outcomes) {
        SortedMap<Integer, Label> cases = new TreeMap<>();
        for (Map.Entry<Integer, Integer> entry : chosen.entrySet()) {
            cases.put(entry.getKey(), outcomes.get(entry.getValue()));
        }
        Label otherwise = new Label();
        code.local(ILOAD, tape.symbolCode);
        code.select(cases, otherwise);
        code.place(otherwise);
    }

    private void test(Guard guard, Label whenTrue, Label whenFalse) {
        if (guard instanceof Guard.Is is) {
            code.local(ILOAD, tapes.get(is.tape()).symbolCode);
            keys.pushMatching(is.key());
            code.branch(IF_ICMPEQ, whenTrue, whenFalse);
        } else if (guard instanceof Guard.Same same) {
            code.local(ILOAD, tapes.get(same.tape()).symbolCode);
            code.local(ILOAD, tapes.get(same.other()).symbolCode);
            code.branch(IF_ICMPEQ, whenTrue, whenFalse);
        } else if (guard instanceof Guard.Choice choice) {
            Label then = new Label();
            Label otherwise = new Label();
            test(choice.test(), then, otherwise);
            code.place(then);
            test(choice.then(), whenTrue, whenFalse);
            code.place(otherwise);
            test(choice.otherwise(), whenTrue, whenFalse);
        } else {
            code.jump(guard == Guard.TRUE ? whenTrue : whenFalse);
        }
    }
}
