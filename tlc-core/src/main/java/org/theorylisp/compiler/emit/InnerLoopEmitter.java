package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.Counting;
import org.theorylisp.compiler.automata.InnerLoop;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.automata.NamedCell;
import org.theorylisp.compiler.automata.TestGroup;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Bursts;
import org.theorylisp.runtime.tape.Alphabet;

/**
 * Writes an {@link InnerLoop} as a method of its own, and the call of it. The method takes one of the {@link Bursts} from
 * a state, and gives the state or decision at which the machine's own method is to go on.
 */
final class InnerLoopEmitter {
    static final String BURSTS = org.objectweb.asm.Type.getInternalName(Bursts.class);

    private static final int STATE = 0;
    private static final int PACE = 1;
    private static final int LIMIT = 2;
    private static final int FIRST_TAPE = 3;

    // In the fuel: one step, and the bits that are set once either count is below zero.
    private static final int STEP = 1 << Byte.SIZE;
    private static final int NO_STEPS_LEFT = 1 << 30;
    private static final int NO_TURNS_LEFT = STEP / 2;

    private final Machine machine;
    private final MachineStrategy strategy;
    private final InnerLoop loop;
    private final Handover handover;
    private final Code code;
    private final IntegerEmitter integers;
    private final List<TapeRegisters> tapes = new ArrayList<>();
    private final Comparisons comparisons;
    private final Map<Integer, Label> starts = new HashMap<>();
    private final Map<Integer, Label> exits = new TreeMap<>();

    /**
     * How many steps the burst has left, and in the lowest byte how many more turns a sweep may take. Tests of its bits keep
     * C2 from seeing counted loops, which it would spend longer setting up than most of them run.
     */
    private final int fuel;

    /** The first of the locals that have, for each tape, the furthest cell from which its head has moved left. */
    private final int furthest;

    /** In a counted machine, the local that has how many steps the meter is not to count. */
    private final int uncounted;

    /** Writes the call. The number of a state is on the stack. */
    InnerLoopEmitter(MachineLocals caller) {
        BodyEmitter body = caller.body;
        BurstCalls bursts = caller.bursts;
        this.machine = caller.machine;
        this.strategy = caller.strategy;
        this.loop = strategy.innerLoop();
        this.handover = new Handover(body, caller.keys);
        handover.pass("I");
        bursts.pushBursts();
        handover.pass("L" + BURSTS + ";");
        bursts.pushField("limit");
        handover.pass("I");
        for (TapeRegisters tape : caller.tapes) {
            body.code.local(ALOAD, tape.tape);
            handover.pass(Abi.TAPE_TYPE);
        }
        passCodes(caller.tables);
        int held = 0;
        for (NamedCell cell : loop.integers().cells()) {
            bursts.pushBursts();
            body.code.push(held++);
            caller.tables.pushCell(cell);
            body.code.invokeVirtual(BURSTS, "hold", "(I" + Abi.CELL_TYPE + ")" + Abi.CELL_TYPE);
            handover.pass(cell, Abi.CELL_TYPE);
        }
        for (Variable variable : loop.integers().variables()) {
            body.push(variable.read(), Representation.OBJECT);
            handover.pass(variable, Abi.OBJECT_TYPE);
        }
        this.code = handover.call(caller.name + "$steps");
        this.integers = new IntegerEmitter(code, loop.integers(), handover);
        this.comparisons = new Comparisons(code, tapes, handover, strategy);
        this.fuel = code.newLocal(1);
        this.furthest = code.newLocal(caller.tapes.size());
        this.uncounted = code.newLocal(1);
    }

    private void passCodes(TableCalls tables) {
        if (strategy.layout().slots() > 0) {
            tables.pushLearned();
            handover.pass(strategy.layout(), "[B");
        }
        for (State state : loop.states()) {
            for (TestGroup group : strategy.groups(state)) {
                if (group.guards() != null) {
                    handover.passKeys(group.guards().guards());
                }
            }
        }
        for (int tape = 0; tape < machine.symbols().size(); tape++) {
            for (Move move : loop.moves(tape)) {
                if (move.kind() == Move.Kind.WRITE && !loop.computes(move)) {
                    handover.passWrite(move);
                }
            }
        }
    }

    void emitMethod() {
        Label refusal = new Label();
        Label end = new Label();
        Label done = new Label();
        for (State state : loop.states()) {
            starts.put(state.number(), new Label());
        }
        begin(refusal);
        states();
        for (Map.Entry<Integer, Label> exit : exits.entrySet()) {
            code.place(exit.getValue());
            code.push(exit.getKey().intValue());
            code.local(ISTORE, STATE);
            code.jump(end);
        }
        code.place(end);
        integers.save(PACE);
        if (isCounted()) {
            code.local(ALOAD, PACE);
            code.local(ILOAD, uncounted);
            code.field(PUTFIELD, BURSTS, "uncounted", "I");
        }
        code.local(ALOAD, PACE);
        code.local(ILOAD, fuel);
        code.push(NO_TURNS_LEFT); // Gives back the step that turns below zero have borrowed.
        code.op(IADD);
        code.push(Byte.SIZE);
        code.op(ISHR);
        code.invokeVirtual(BURSTS, "end", "(I)V");
        for (int i = 0; i < tapes.size(); i++) {
            code.local(ALOAD, PACE);
            code.push(i);
            code.local(ILOAD, tapes.get(i).head);
            code.local(ILOAD, furthest + i);
            code.push(writes(i) ? 1 : 0);
            code.invokeVirtual(BURSTS, "settle", "(IIIZ)V");
        }
        code.jump(done);
        code.place(refusal);
        code.local(ALOAD, PACE);
        code.invokeVirtual(BURSTS, "refuse", "()V");
        code.place(done);
        code.local(ILOAD, STATE);
        code.end(IRETURN);
    }

    private void begin(Label refusal) {
        for (Variable symbol : machine.symbols()) {
            code.local(ALOAD, FIRST_TAPE + tapes.size());
            TapeRegisters tape = new TapeRegisters(code);
            tapes.add(tape);
            integers.setTape(symbol, tape);
            code.local(ALOAD, tape.tape);
            code.local(ILOAD, LIMIT);
            code.push(loop.overshoot());
            code.op(IADD);
            code.invokeStatic(BURSTS, "ready", "(" + Abi.TAPE_TYPE + "I)Z");
            code.jump(IFEQ, refusal);
        }
        // Only now, since what has been live across a call stays on the stack in the loop too.
        for (int i = 0; i < tapes.size(); i++) {
            tapes.get(i).load();
            code.push(0);
            code.local(ISTORE, furthest + i);
        }
        code.local(ILOAD, LIMIT);
        code.push(Byte.SIZE);
        code.op(ISHL);
        code.local(ISTORE, fuel);
        restoreTurns();
        if (isCounted()) {
            code.push(0);
            code.local(ISTORE, uncounted);
        }
        integers.load(PACE, refusal);
        SortedMap<Integer, Label> cases = new TreeMap<>();
        for (int number : loop.entries()) {
            cases.put(number, start(number));
        }
        code.local(ILOAD, STATE);
        code.select(cases, refusal);
    }

    /** A state is written once something jumps to it. */
    private void states() {
        List<State> waiting = loop.states();
        for (int i = 0; i < waiting.size(); ) {
            if (code.isTarget(start(waiting.get(i).number()))) {
                int inUse = code.localsInUse();
                state(waiting.remove(i));
                code.releaseLocals(inUse);
                i = 0;
            } else {
                i++;
            }
        }
    }

    private boolean isCounted() {
        return strategy.counting() != Counting.NONE;
    }

    private boolean writes(int tape) {
        for (Move move : loop.moves(tape)) {
            if (move.kind() == Move.Kind.WRITE) {
                return true;
            }
        }
        return false;
    }

    private void restoreTurns() {
        code.local(ILOAD, fuel);
        code.push(Bursts.STREAK - 1);
        code.op(IOR);
        code.local(ISTORE, fuel);
    }

    private Label start(int target) {
        Label start = starts.get(target);
        return start != null ? start : exit(target);
    }

    private Label exit(int target) {
        exits.putIfAbsent(target, new Label());
        return Objects.requireNonNull(exits.get(target));
    }

    private void state(State state) {
        Label exit = exit(state.number());
        code.place(start(state.number()));
        boolean sweeps = !strategy.crossings(state).isEmpty();
        if (sweeps || loop.isHead(state)) {
            code.local(ILOAD, fuel);
            code.push(sweeps ? NO_STEPS_LEFT | NO_TURNS_LEFT : NO_STEPS_LEFT);
            code.op(IAND);
            code.jump(IFNE, exit);
        }

        Label second = new Label();
        step(state, loop.unrolls(state) ? second : start(state.number()), exit);
        if (code.isTarget(second)) {
            code.place(second);
            step(state, start(state.number()), exit);
        }
    }

    /** A transition back to the state goes to {@code self}. */
    private void step(State state, Label self, Label exit) {
        List<Label> labels = new ArrayList<>();
        for (Transition transition : state.transitions()) {
            int first = loop.firstLike(state, labels.size());
            labels.add(first < labels.size() ? labels.get(first) : loop.isPlain(transition) ? new Label() : exit);
        }
        if (loop.tested(state) > 0) {
            integers.beginStep(state, exit);
            integers.perform(state.output());
        }
        for (TestGroup group : strategy.groups(state)) {
            if (group.from() < loop.tested(state)) {
                choose(state, group, labels, exit);
            }
        }
        code.jump(exit);
        for (int i = 0; i < labels.size(); i++) {
            if (labels.get(i) != exit && labels.indexOf(labels.get(i)) == i && code.isTarget(labels.get(i))) {
                code.place(labels.get(i));
                transition(state, i, exit);
                int target = state.transitions().get(i).target();
                code.jump(target == state.number() ? self : start(target));
            }
        }
    }

    /** Falls through if none of the group's tests holds. */
    private void choose(State state, TestGroup group, List<Label> labels, Label exit) {
        List<Label> outcomes = new ArrayList<>(labels.subList(group.from(), group.to()));
        Label none = new Label();
        outcomes.add(none);
        Label untold = new Label();
        if (group.guards() != null) {
            comparisons.readCodes(group.guards().tapes());
            for (int tape : loop.mayNotTell(group) ? group.guards().tapes() : List.<Integer>of()) {
                tapes.get(tape).ifUncoded(untold);
            }
            code.jump(comparisons.compareInSets(group.guards(), outcomes, exit));
        } else if (group.row() != null) {
            Label unlearned = new Label();
            comparisons.readCodes(group.row().tapes());
            code.local(ALOAD, handover.parameter(strategy.layout()));
            comparisons.pushSlot(group.row());
            code.op(BALOAD);
            comparisons.selectChoice(outcomes, unlearned);
            code.place(unlearned);
            comparisons.pushSlot(group.row());
            code.push(group.row().offset() + Alphabet.UNCODED);
            code.branch(IF_ICMPEQ, untold, exit);
        } else {
            code.jump(untold);
        }
        code.place(untold);
        boolean byValue = group.guards() == null && group.row() == null;
        for (int i = group.from(); i < group.to() && code.isReachable(); i++) {
            Transition transition = state.transitions().get(i);
            Label next = new Label();
            if (byValue ? i < loop.tested(state) : loop.canEvaluate(transition)) {
                integers.test(transition.test(), labels.get(i), next);
            } else {
                code.jump(exit);
            }
            code.place(next);
        }
        code.place(none);
    }

    /** All that may give the step up comes before its first move. */
    private void transition(State state, int index, Label exit) {
        Transition transition = state.transitions().get(index);
        int[] computed = new int[transition.moves().size()];
        for (int i = 0; i < transition.moves().size(); i++) {
            Move move = transition.moves().get(i);
            if (move.kind() != Move.Kind.RIGHT && loop.followsMove(state, i, Move.Kind.LEFT)) {
                code.local(ILOAD, tapes.get(i).head);
                code.jump(IFEQ, exit);
            }
            if (loop.computes(move)) {
                computed[i] = integers.symbolCode(move.symbol());
                tapes.get(i).unlessWritable(computed[i], exit);
            } else if (move.kind() == Move.Kind.WRITE && !strategy.keys().isFixed(move.symbol())) {
                handover.pushWriting(move);
                code.push(Alphabet.UNCODED);
                code.jump(IF_ICMPEQ, exit);
            }
        }
        integers.perform(transition.output());
        integers.commitStep();
        for (int i = 0; i < transition.moves().size(); i++) {
            move(state, transition.moves().get(i), i, computed[i]);
        }
        if (isCounted() && !strategy.counting().counts(state, transition)) {
            code.increment(uncounted, 1);
        }
        boolean sweeps = loop.countsTurnsOf(state, index);
        code.increment(fuel, sweeps ? -STEP - 1 : -STEP);
        if (!sweeps && !strategy.crossings(state).isEmpty()) {
            restoreTurns();
        }
    }

    /** For a write that is computed, it takes the local that has the code. */
    private void move(State state, Move move, int index, int computed) {
        TapeRegisters tape = tapes.get(index);
        switch (move.kind()) {
            case LEFT -> {
                if (loop.followsMove(state, index, Move.Kind.RIGHT)) {
                    code.local(ILOAD, furthest + index);
                    code.local(ILOAD, tape.head);
                    code.invokeStatic("java/lang/Math", "max", "(II)I");
                    code.local(ISTORE, furthest + index);
                }
                code.increment(tape.head, -1);
            }
            case RIGHT -> code.increment(tape.head, 1);
            case WRITE -> {
                if (loop.computes(move)) {
                    tape.writeLongCode(computed);
                } else {
                    tape.pushCellsAndHead();
                    handover.pushWriting(move);
                    code.op(BASTORE);
                }
            }
            case STAY -> {}
        }
    }
}
