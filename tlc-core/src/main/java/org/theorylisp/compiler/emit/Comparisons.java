package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LUSHR;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.automata.Guard;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.automata.StateGuards;
import org.theorylisp.compiler.automata.SymbolCodes;
import org.theorylisp.compiler.automata.TableLayout;

/** Writes the choice among tests where no cell under a head is uncoded. The last of the outcomes is for when none holds. */
final class Comparisons {
    private final Code code;
    private final List<TapeRegisters> tapes;
    private final MatchingCodes keys;
    private final MachineStrategy strategy;

    Comparisons(Code code, List<TapeRegisters> tapes, MatchingCodes keys, MachineStrategy strategy) {
        this.code = code;
        this.tapes = tapes;
        this.keys = keys;
        this.strategy = strategy;
    }

    void readCodes(List<Integer> numbers) {
        for (int tape : numbers) {
            tapes.get(tape).readCode();
        }
    }

    /** Goes to the outcome of a guard that holds by the codes. Else it falls through, and gives the outcome for that. */
    Label compare(StateGuards state, List<Label> outcomes) {
        List<Guard> guards = state.guards();
        int keyed = guards.size() - (guards.get(guards.size() - 1) == Guard.TRUE ? 1 : 0);
        SortedMap<Integer, Integer> cases = strategy.cases(state);
        if (!cases.isEmpty()) {
            select(tapes.get(state.chainedTape()), cases, outcomes);
        } else {
            for (int i = 0; i < keyed; i++) {
                Label next = new Label();
                test(guards.get(i), outcomes.get(i), next);
                code.place(next);
            }
        }
        return outcomes.get(keyed < guards.size() ? keyed : outcomes.size() - 1);
    }

    /**
     * The same, where outcomes may be one label. The codes that lead to such a label, unless it is the rare one, are found by
     * one test of a bit, so that the processor need not predict which of them comes.
     */
    Label compareInSets(StateGuards state, List<Label> outcomes, Label rare) {
        Map<Label, Long> sets = new LinkedHashMap<>();
        long seen = 0;
        for (int i = 0; state.chainedTape() >= 0 && i < state.guards().size(); i++) {
            int key = state.guards().get(i) instanceof Guard.Is is
                    ? strategy.keys().fixedCode(is.key())
                    : SymbolCodes.NONE;
            if (key == SymbolCodes.NONE || key >= Long.SIZE) {
                break;
            }
            sets.put(outcomes.get(i), sets.getOrDefault(outcomes.get(i), 0L) | ((1L << key) & ~seen));
            seen |= 1L << key;
        }
        for (Map.Entry<Label, Long> set : sets.entrySet()) {
            if (set.getKey() != rare && Long.bitCount(set.getValue()) > 1) {
                Label outside = new Label();
                int symbolCode = tapes.get(state.chainedTape()).symbolCode;
                code.local(ILOAD, symbolCode);
                code.push(Long.SIZE);
                code.jump(IF_ICMPGE, outside);
                code.push(set.getValue().longValue());
                code.local(ILOAD, symbolCode);
                code.op(LUSHR);
                code.op(L2I);
                code.push(1);
                code.op(IAND);
                code.jump(IFNE, set.getKey());
                code.place(outside);
            }
        }
        return compare(state, outcomes);
    }

    /** Pushes where the row has its choice for the codes that have been read. */
    void pushSlot(TableLayout.Row row) {
        for (int tape : row.tapes()) {
            code.local(ILOAD, tapes.get(tape).symbolCode);
        }
        int count = row.tapes().size();
        if (count > 1) {
            code.invokeStatic(
                    TableCalls.TABLES, count == 2 ? "slotOfTwo" : "slotOfThree", "(" + "I".repeat(count) + ")I");
        }
        code.push(row.offset());
        code.op(IADD);
    }

    /** Takes a row's choice from the stack. */
    void selectChoice(List<Label> outcomes, Label unlearned) {
        SortedMap<Integer, Label> cases = new TreeMap<>();
        for (Label outcome : outcomes) {
            cases.put(cases.size() + 1, outcome);
        }
        code.select(cases, unlearned);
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
