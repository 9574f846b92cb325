package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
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
import org.theorylisp.compiler.automata.Sweep;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Scan;

/** Writes the tests of the codes under the heads, and the scans that cross runs of cells. */
final class GuardEmitter {

    private final Code code;
    private final List<TapeRegisters> tapes;
    private final SymbolKeys keys;
    private final MachineStrategy strategy;

    /** Nonzero if a variable that guards take for a plain value holds a procedure. */
    private final int unusual;

    /** How many times in a row the current state has swept on. */
    private final int streak;

    /** What a streak starts from. After a long scan it is high, since the next run is likely to be long too. */
    private final int headStart;

    GuardEmitter(BodyEmitter body, List<TapeRegisters> tapes, SymbolKeys keys, MachineStrategy strategy) {
        this.strategy = strategy;
        this.code = body.code;
        this.tapes = tapes;
        this.keys = keys;
        this.unusual = code.newLocal(1);
        this.streak = code.newLocal(1);
        this.headStart = code.newLocal(1);
        code.push(0);
        code.local(ISTORE, headStart);
        Set<Variable> plain = new LinkedHashSet<>();
        for (StateGuards guards : strategy.allGuards()) {
            plain.addAll(guards.plainVariables());
            for (Guard guard : tapes.isEmpty() ? List.<Guard>of() : guards.guards()) {
                keys.prepare(guard, tapes.get(0));
            }
        }
        code.push(0);
        for (Variable variable : plain) {
            body.push(variable.read(), Representation.OBJECT);
            code.typed(INSTANCEOF, Abi.PROCEDURE);
            code.op(IOR);
        }
        code.local(ISTORE, unusual);
        endStreak();
    }

    /** Goes to a transition's label, or to {@code general} if codes do not settle the matter. */
    void dispatch(StateGuards state, List<Label> transitions, Label general) {
        List<Guard> guards = state.guards();
        boolean reads = guards.get(0) != Guard.TRUE || state.asksForProcedure();
        boolean chain = strategy.isChain(state);
        for (TapeRegisters tape : reads ? tapes : List.<TapeRegisters>of()) {
            tape.readCode();
        }
        ifUnusual(state, general);
        for (TapeRegisters tape : reads && !chain ? tapes : List.<TapeRegisters>of()) {
            tape.ifUncoded(general);
        }
        int keyed = guards.size() - (guards.get(guards.size() - 1) == Guard.TRUE ? 1 : 0);
        SortedMap<Integer, Integer> cases = strategy.cases(state);
        if (!cases.isEmpty()) {
            select(cases, transitions);
        } else {
            for (int i = 0; i < keyed; i++) {
                Label next = new Label();
                test(guards.get(i), transitions.get(i), next);
                code.place(next);
            }
        }
        if (reads && chain && keyed < guards.size()) {
            // A cell that matched a key was coded, so only the last resort has to ask.
            tapes.get(0).ifUncoded(general);
        }
        code.jump(keyed < guards.size() ? transitions.get(keyed) : general);
    }

    private void ifUnusual(StateGuards state, Label target) {
        if (!state.plainVariables().isEmpty()) {
            code.local(ILOAD, unusual);
            code.jump(IFNE, target);
        }
    }

    private void select(SortedMap<Integer, Integer> chosen, List<Label> transitions) {
        SortedMap<Integer, Label> cases = new TreeMap<>();
        for (Map.Entry<Integer, Integer> entry : chosen.entrySet()) {
            cases.put(entry.getKey(), transitions.get(entry.getValue()));
        }
        Label otherwise = new Label();
        code.local(ILOAD, tapes.get(0).symbolCode);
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

    void endStreak() {
        code.local(ILOAD, headStart);
        code.local(ISTORE, streak);
    }

    /** Falls through to the single step until a streak is long; then scans, and enters the state anew. */
    void sweep(Sweep sweep, StateGuards state, int index, Label again, MeterCalls meter) {
        TapeRegisters tape = tapes.get(0);
        Label single = new Label();
        code.increment(streak, 1);
        code.local(ILOAD, streak);
        code.push(Scan.STREAK);
        code.jump(IF_ICMPLT, single);
        code.push(0);
        code.local(ISTORE, streak);
        ifUnusual(state, single);
        tape.ifUncoded(single);
        code.local(ILOAD, tape.head);
        code.jump(IFEQ, single);
        scan(sweep.rightwards() ? "right" : "left", state, index);
        if (!sweep.rightwards()) {
            // What a machine does on arriving at cell 0 is left to its single steps.
            code.push(1);
            code.invokeStatic("java/lang/Math", "max", "(II)I");
        }
        meter.cross(tape, sweep.steps());
        if (sweep.written() != null) {
            tape.pushTapeAndHead();
            keys.pushWriting(sweep.written());
            code.invokeStatic(Abi.SCAN, "fill", "(I" + Abi.TAPE_TYPE + "II)I");
        }
        code.op(DUP);
        code.local(ILOAD, tape.head);
        code.invokeStatic(Abi.SCAN, "headStart", "(II)I");
        code.local(ISTORE, headStart);
        code.local(ISTORE, tape.head);
        code.jump(again);
        code.place(single);
    }

    private void scan(String direction, StateGuards state, int index) {
        tapes.get(0).pushTapeAndHead();
        List<Expr> stops = strategy.stops(state, index);
        if (!stops.isEmpty()) {
            keys.pushMatching(stops.get(0));
            keys.pushMatching(stops.get(1));
            code.invokeStatic(Abi.SCAN, direction + "Until", "(" + Abi.TAPE_TYPE + "III)I");
        } else {
            code.local(ILOAD, tapes.get(0).symbolCode);
            code.invokeStatic(Abi.SCAN, direction + "While", "(" + Abi.TAPE_TYPE + "II)I");
        }
    }
}
