package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.automata.StateGuards;
import org.theorylisp.compiler.automata.Sweep;
import org.theorylisp.compiler.automata.SymbolCodes;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.PackedTable;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.abi.TransitionTable;
import org.theorylisp.runtime.tape.Alphabet;

/** Writes a machine: a switch enters it, and from there each transition jumps straight to its target. */
final class MachineEmitter {
    private final BodyEmitter body;
    private final Code code;
    private final Machine machine;
    private final MachineStrategy strategy;
    private final Map<Integer, Label> entries = new HashMap<>();
    private final Map<Integer, Label> exits = new TreeMap<>();
    private final List<TapeRegisters> tapes = new ArrayList<>();

    private final SymbolKeys keys;
    private final GuardEmitter guardEmitter;

    private final MeterCalls meter;
    private final int result;
    private final Label end = new Label();

    /** With a table, a long run tries {@link TransitionTable#leap} each time that this local has counted down. */
    private final int countdown;

    /** Writes what comes before the first state. */
    MachineEmitter(BodyEmitter body, Machine machine) {
        this.body = body;
        this.code = body.code;
        this.machine = machine;
        this.strategy = body.selection.strategy(machine);
        this.keys = new SymbolKeys(body, strategy);
        this.result = code.newLocal(1);
        for (Variable symbol : machine.symbols()) {
            body.declare(symbol);
            body.push(machine.tapes(), Representation.OBJECT);
            code.typed(CHECKCAST, "[" + Abi.TAPE_TYPE);
            code.push(tapes.size());
            code.op(AALOAD);
            TapeRegisters tape = new TapeRegisters(code);
            tape.load();
            tapes.add(tape);
        }
        for (State state : machine.states()) {

            entries.put(state.number(), new Label());

            for (Transition transition : state.transitions()) {
                for (Move move : transition.moves()) {
                    keys.prepare(move, tapes.get(0));
                }
            }
        }
        this.meter = new MeterCalls(body, machine, tapes, strategy.counting());
        this.countdown = code.newLocal(1);
        code.push(TransitionTable.FIRST_LEAP);
        code.local(ISTORE, countdown);

        this.guardEmitter = new GuardEmitter(body, tapes, keys, strategy);
    }

    /** Leaves the result on the stack, as a {@code long}. */
    void emit() {
        if (machine.start() instanceof Constant start) {
            code.jump(label(((Long) start.value()).intValue()));
        } else {
            body.push(machine.start(), Representation.LONG);
            code.op(L2I);
            code.op(DUP);
            code.local(ISTORE, result);
            SortedMap<Integer, Label> cases = new TreeMap<>();
            for (int number : machine.entries()) {
                cases.put(number, label(number));
            }
            code.select(cases, end);
        }
        // A state is written once something jumps to it, so that no code is left that cannot be reached.
        Set<Integer> written = new HashSet<>();
        for (int before = -1; before < written.size(); ) {
            before = written.size();
            for (State state : machine.states()) {
                if (code.isTarget(label(state.number())) && written.add(state.number())) {
                    state(state);
                }
            }
        }
        for (Map.Entry<Integer, Label> exit : exits.entrySet()) {
            code.place(exit.getValue());
            code.push(exit.getKey().intValue());
            code.local(ISTORE, result);
            code.jump(end);
        }
        code.place(end);
        saveTapes();
        code.local(ILOAD, result);
        code.op(I2L);
    }

    private Label label(int target) {
        Label entry = entries.get(target);
        if (entry != null) {
            return entry;
        }
        exits.putIfAbsent(target, new Label());
        return Objects.requireNonNull(exits.get(target));
    }

    private void saveTapes() {
        for (TapeRegisters tape : tapes) {
            tape.save();
        }
    }

    private void state(State state) {
        code.place(label(state.number()));
        code.markSite(state.site());
        if (state.base() != null) {
            base(state, state.base());
        }
        readSymbolsFor(List.of(state.output()));
        body.emit(state.output(), Destination.EFFECT);
        List<Label> labels = new ArrayList<>();
        List<Expr> tests = new ArrayList<>();
        for (Transition transition : state.transitions()) {
            labels.add(new Label());
            tests.add(transition.test());
        }
        StateGuards known = strategy.guards(state);
        if (known != null) {
            Label general = new Label();
            guardEmitter.dispatch(known, labels, general);
            code.place(general);
        }
        readSymbolsFor(tests);
        for (int i = 0; i < tests.size(); i++) {
            Label next = new Label();
            body.emit(
                    tests.get(i),
                    new Destination.Branch(
                            labels.get(i), next, state.transitions().get(i).site()));
            code.place(next);
        }
        stuck(state);
        transitions(state, labels, known);
    }

    private void base(State state, Expr base) {
        saveTapes();
        meter.enterBase(state);
        body.push(base, Representation.LONG);
        code.op(L2I);
        code.local(ISTORE, result);
        meter.leaveBase();
        for (TapeRegisters tape : tapes) {
            tape.load();
        }
        code.local(ILOAD, result);
        code.jump(IFNE, end);
    }

    /** A symbol is fetched as an object only where some expression wants it. */
    private void readSymbolsFor(List<Expr> exprs) {
        Set<Variable> wanted = new HashSet<>();
        for (Expr expr : exprs) {
            for (Expr node : Walk.all(expr)) {
                if (node instanceof Local local) {
                    wanted.add(local.variable());
                }
            }
        }
        for (int i = 0; i < tapes.size(); i++) {
            Variable symbol = machine.symbols().get(i);
            if (wanted.contains(symbol)) {
                tapes.get(i).pushSymbol();
                body.deliver(Representation.OBJECT, Type.OBJECT, new Destination.Into(body.slot(symbol)));
            }
        }
    }

    private void stuck(State state) {
        meter.showHeads();
        code.markSite(state.site());
        code.push(state.name());
        code.newArray(tapes.size());
        for (int i = 0; i < tapes.size(); i++) {
            code.beginItem(i);
            tapes.get(i).pushSymbol();
            code.op(AASTORE);
        }
        code.invokeStatic(
                Abi.AUTOMATON, "stuck", "(" + Abi.STRING_TYPE + Abi.ARRAY_TYPE + ")Ljava/lang/RuntimeException;");
        code.op(ATHROW);
    }

    private void transitions(State state, List<Label> labels, @Nullable StateGuards known) {

        for (int i = 0; i < labels.size(); i++) {
            code.place(labels.get(i));
            Transition transition = state.transitions().get(i);
            Sweep sweep = strategy.sweep(transition);
            if (sweep != null && known != null) {
                guardEmitter.sweep(sweep, known, i, label(state.number()), meter);
            } else if (strategy.hasSweep(state)) {
                guardEmitter.endStreak();
            }
            meter.step(state, transition);
            readSymbolsFor(List.of(transition.output()));
            for (int tape = 0; tape < transition.moves().size(); tape++) {
                move(transition.moves().get(tape), tapes.get(tape), strategy.mayBeOnLeftEnd(state, tape));
            }
            body.emit(transition.output(), Destination.EFFECT);
            PackedTable table = strategy.leapAfter(state, transition);
            if (table != null) {
                leap(table, transition.target());
            }
            code.jump(label(transition.target()));
        }
    }

    private void leap(PackedTable whole, int target) {
        TapeRegisters tape = tapes.get(0);
        code.increment(countdown, -1);
        code.local(ILOAD, countdown);
        code.jump(IFGT, label(target));
        tape.save();
        code.local(ALOAD, tape.tape);
        code.push(whole.data());
        code.push(target);
        code.invokeStatic(Abi.TABLE, "leap", "(" + Abi.TAPE_TYPE + Abi.STRING_TYPE + "I)I");
        code.local(ISTORE, countdown);
        tape.load();
        code.local(ILOAD, countdown);
        code.jump(IFGT, label(target));
        code.local(ILOAD, countdown);
        code.local(ISTORE, result);
        code.increment(result, 1);
        code.jump(end);
    }

    private void move(Move move, TapeRegisters tape, boolean mayBeOnLeftEnd) {
        Label done = new Label();
        if (mayBeOnLeftEnd && move.kind() != Move.Kind.RIGHT) {
            tape.bounceOffLeftEnd(done);
        }
        switch (move.kind()) {
            case LEFT -> code.increment(tape.head, -1);
            case RIGHT -> tape.moveRight();
            case WRITE -> write(move.symbol(), tape, done);
            case STAY -> {}
        }
        code.place(done);
    }

    private void write(Expr symbol, TapeRegisters tape, Label done) {
        if (strategy.hasCode(symbol)) {
            Label uncoded = new Label();
            if (strategy.fixedCode(symbol) == SymbolCodes.NONE) {
                keys.pushWriting(symbol);
                code.push(Alphabet.UNCODED);
                code.jump(IF_ICMPEQ, uncoded);
            }
            tape.pushCellsAndHead();
            keys.pushWriting(symbol);
            code.op(BASTORE);
            tape.noteWrite();
            code.jump(done);
            code.place(uncoded);
        }
        int inUse = code.localsInUse();
        Expr value = body.prepare(List.of(symbol), false).get(0);
        tape.pushTapeAndHead();
        body.push(value, Representation.OBJECT);
        code.invokeVirtual(Abi.TAPE, "write", "(I" + Abi.OBJECT_TYPE + ")V");
        code.releaseLocals(inUse);
    }
}
