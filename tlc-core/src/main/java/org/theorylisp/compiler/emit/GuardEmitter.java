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

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Guard;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.analysis.StateGuards;
import org.theorylisp.compiler.analysis.Sweep;
import org.theorylisp.compiler.analysis.SymbolCodes;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Scan;

/** Chooses a transition from the codes under the heads, and crosses runs of cells. */
final class GuardEmitter {
    private static final int KEYS_FOR_SWITCH = 4;
    private static final int MOST_STOPS = 2;

    private final Code code;
    private final List<TapeRegisters> tapes;
    private final SymbolKeys keys;

    /** Nonzero if a variable that guards take for a plain value holds a procedure. */
    private final int unusual;

    /** How many times in a row the current state has swept on. */
    private final int streak;

    /** What a streak starts from. After a long scan it is high, since the next run is likely to be long too. */
    private final int headStart;

    GuardEmitter(BodyEmitter body, List<TapeRegisters> tapes, SymbolKeys keys, Collection<StateGuards> all) {
        this.code = body.code;
        this.tapes = tapes;
        this.keys = keys;
        this.unusual = code.newLocal(1);
        this.streak = code.newLocal(1);
        this.headStart = code.newLocal(1);
        code.push(0);
        code.local(ISTORE, headStart);
        Set<Variable> plain = new LinkedHashSet<>();
        for (StateGuards guards : all) {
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
        boolean chain = state.isChain() && tapes.size() == 1;
        for (TapeRegisters tape : reads ? tapes : List.<TapeRegisters>of()) {
            tape.readCode();
        }
        ifUnusual(state, general);
        for (TapeRegisters tape : reads && !chain ? tapes : List.<TapeRegisters>of()) {
            tape.ifUncoded(general);
        }
        int keyed = guards.size() - (guards.get(guards.size() - 1) == Guard.TRUE ? 1 : 0);
        if (!chain || !select(guards.subList(0, keyed), transitions)) {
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

    private boolean select(List<Guard> chain, List<Label> transitions) {
        SortedMap<Integer, Label> cases = new TreeMap<>();
        for (int i = 0; i < chain.size(); i++) {
            cases.putIfAbsent(keys.fixedCode(((Guard.Is) chain.get(i)).key()), transitions.get(i));
        }
        if (cases.size() < KEYS_FOR_SWITCH || cases.containsKey(SymbolCodes.NONE)) {
            return false;
        }
        Label otherwise = new Label();
        code.local(ILOAD, tapes.get(0).symbolCode);
        code.select(cases, otherwise);
        code.place(otherwise);
        return true;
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

    boolean canSweep(Sweep sweep, StateGuards state) {
        return state.guards().get(0) != Guard.TRUE
                && (sweep.written() == null || keys.fixedCode(sweep.written()) != SymbolCodes.NONE);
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
        if (state.guards().get(index) == Guard.TRUE && state.isChain() && index <= MOST_STOPS) {
            keys.pushMatching(((Guard.Is) state.guards().get(0)).key());
            keys.pushMatching(((Guard.Is) state.guards().get(index - 1)).key());
            code.invokeStatic(Abi.SCAN, direction + "Until", "(" + Abi.TAPE_TYPE + "III)I");
        } else {
            code.local(ILOAD, tapes.get(0).symbolCode);
            code.invokeStatic(Abi.SCAN, direction + "While", "(" + Abi.TAPE_TYPE + "II)I");
        }
    }
}
