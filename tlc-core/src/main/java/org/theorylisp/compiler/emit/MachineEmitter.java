package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.Crossing;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.automata.TestGroup;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.abi.Bursts;
import org.theorylisp.runtime.tape.Alphabet;

/** Writes a machine: a switch enters it, and from there each transition jumps straight to its target. */
final class MachineEmitter {
    private final BodyEmitter body;
    private final Code code;
    private final Machine machine;
    private final MachineStrategy strategy;
    private final Map<Integer, Label> entries = new HashMap<>();

    /** For the entries of the inner loop, where the state takes a step of its own. */
    private final Map<Integer, Label> ownSteps = new HashMap<>();

    private final Map<Integer, Label> exits = new TreeMap<>();
    private final List<TapeRegisters> tapes = new ArrayList<>();

    /** Sets the machine apart from the others of its class. */
    private final String name;

    private final TableCalls tables;
    private final SymbolKeys keys;
    private final GuardEmitter guards;
    private final CrossingEmitter crossings;
    private final MeterCalls meter;
    private final BurstCalls bursts;
    private final int result;
    private final Label burst = new Label();
    private final Label leap = new Label();
    private final Label end = new Label();

    /** Writes what comes before the first state. */
    MachineEmitter(BodyEmitter body, Machine machine) {
        this.body = body;
        this.code = body.code;
        this.machine = machine;
        this.strategy = body.selection.strategy(machine);
        this.name = body.linkage.methodName(body.routine) + "$" + ordinal();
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
        this.tables = new TableCalls(body, strategy, tapes, body.owner.name() + "." + name);
        this.keys = new SymbolKeys(body, strategy, tables);
        for (State state : machine.states()) {
            entries.put(state.number(), new Label());
            for (Transition transition : state.transitions()) {
                for (Move move : transition.moves()) {
                    keys.prepareWriting(move, tapes.get(0));
                }
            }
        }
        this.meter = new MeterCalls(body, machine, tapes, strategy.counting());
        this.guards = new GuardEmitter(body, machine, tapes, keys);
        this.bursts = new BurstCalls(body, machine);
        this.crossings = new CrossingEmitter(body, tapes, keys, tables, meter, bursts);
    }

    private int ordinal() {
        int ordinal = 0;
        for (Expr node : body.routine.nodes()) {
            if (node == machine) {
                break;
            }
            ordinal += node instanceof Machine ? 1 : 0;
        }
        return ordinal;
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
        if (code.isTarget(burst)) {
            burst(written);
        }
        if (code.isTarget(leap)) {
            leap(written);
        }
        for (Map.Entry<Integer, Label> exit : exits.entrySet()) {
            code.place(exit.getValue());
            code.push(exit.getKey().intValue());
            code.local(ISTORE, result);
            code.jump(end);
        }
        code.place(end);
        saveTapes();
        tables.saveCountdown();
        code.local(ILOAD, result);
        code.op(I2L);
    }

    /** Goes through the window cache from the state in {@link #result}, and on in whichever state that reaches. */
    private void leap(Set<Integer> reachable) {
        code.place(leap);
        saveTapes();
        tables.leap(machine, tapes, meter, result);
        loadTapes();
        bursts.pauseAfterLeap();
        goOn(reachable);
    }

    /** The same through the inner loop. */
    private void burst(Set<Integer> reachable) {
        code.place(burst);
        if (strategy.leaps().isUsed()) {
            Label notYet = new Label();
            tables.countDown(Bursts.STREAK, notYet); // A cache that is soon to go on must not wait for a whole burst.
            code.jump(leap);
            code.place(notYet);
        }
        Label refused = new Label();
        guards.ifUnusual(refused);
        saveTapes();
        meter.beforeBurst(bursts, strategy.innerLoop().overshoot(), refused);
        code.local(ILOAD, result);
        new InnerLoopEmitter(body, machine, name + "$steps", bursts, tapes, keys, tables).emitMethod();
        code.local(ISTORE, result);
        meter.afterBurst(bursts);
        loadTapes();
        crossings.completeStreak();
        if (strategy.leaps().isUsed()) {
            bursts.loadPause();
            code.local(ILOAD, result);
            code.push(State.FIRST);
            code.jump(IF_ICMPLT, end);
            bursts.pushField("taken");
            tables.countDownSteps(leap);
        }
        code.place(refused);
        bursts.loadPause();
        goOn(reachable);
    }

    private void goOn(Set<Integer> reachable) {
        SortedMap<Integer, Label> cases = new TreeMap<>();
        for (int number : reachable) {
            cases.put(number, ownSteps.getOrDefault(number, label(number)));
        }
        code.local(ILOAD, result);
        code.select(cases, end);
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

    private void loadTapes() {
        for (TapeRegisters tape : tapes) {
            tape.load();
        }
    }

    private void state(State state) {
        code.place(label(state.number()));
        if (strategy.innerLoop().entries().contains(state.number())) {
            Label ownStep = new Label();
            ownSteps.put(state.number(), ownStep);
            bursts.countDown(ownStep);
            code.push(state.number());
            code.local(ISTORE, result);
            code.jump(burst);
            code.place(ownStep);
        }
        code.markSite(state.site());
        if (state.base() != null) {
            base(state, state.base());
        }
        readSymbolsFor(List.of(state.output()));
        perform(state.output());
        Label tests = new Label();
        List<Label> labels = new ArrayList<>();
        for (int i = 0; i < state.transitions().size(); i++) {
            labels.add(new Label());
        }
        code.jump(tests);
        code.place(tests);
        for (TestGroup group : strategy.groups(state)) {
            List<Label> outcomes = new ArrayList<>(labels.subList(group.from(), group.to()));
            Label next = new Label();
            outcomes.add(next);
            choose(group, state.transitions().subList(group.from(), group.to()), outcomes);
            code.place(next);
        }
        stuck(state);
        IdentityHashMap<Crossing, Label> starts = new IdentityHashMap<>();
        for (Crossing crossing : strategy.crossings(state)) {
            starts.put(crossing, new Label());
        }
        for (int i = 0; i < labels.size(); i++) {
            code.place(labels.get(i));
            transition(state, state.transitions().get(i), starts.get(strategy.crossing(state, i)));
        }
        for (Crossing crossing : strategy.crossings(state)) {
            cross(state, crossing, Objects.requireNonNull(starts.get(crossing)), tests);
        }
    }

    private void perform(Expr output) {
        body.emit(output, Destination.EFFECT);
        tables.recheckAfter(output);
    }

    /** Goes to the outcome of the first test that holds, or to the one after those if none does. */
    private void choose(TestGroup group, List<Transition> members, List<Label> outcomes) {
        Label general = new Label();
        if (group.guards() != null) {
            guards.compare(group.guards(), outcomes, general);
        } else if (group.row() != null) {
            guards.lookUp(group.row(), tables, outcomes, general);
        }
        code.place(general);
        List<Expr> tests = new ArrayList<>();
        boolean disturbs = false;
        for (Transition transition : members) {
            tests.add(transition.test());
            disturbs |= strategy.mayDisturbTables(transition.test());
        }
        readSymbolsFor(tests);
        for (int i = 0; i < outcomes.size(); i++) {
            Label holds = disturbs || group.row() != null ? new Label() : outcomes.get(i);
            Label next = new Label();
            if (i < tests.size()) {
                body.emit(
                        tests.get(i),
                        new Destination.Branch(holds, next, members.get(i).site()));
            }
            if (holds != outcomes.get(i)) {
                code.place(holds);
            }
            if (disturbs) {
                tables.recheck();
            }
            if (group.row() != null) {
                tables.learnChoice(i + 1);
            }
            code.jump(outcomes.get(i));
            code.place(next);
        }
    }

    private void cross(State state, Crossing crossing, Label start, Label tests) {
        if (!code.isTarget(start)) {
            return;
        }
        code.place(start);
        crossings.restartStreak();
        for (TestGroup group : strategy.groups(state)) {
            if (group.guards() != null) {
                guards.ifUnusual(group.guards(), tests);
            }
        }
        crossings.cross(
                crossing,
                name + "$lanes" + state.number() + "_" + crossing.sweeps().firstKey(),
                tests);
    }

    private void base(State state, Expr base) {
        saveTapes();
        meter.enterBase(state);
        body.push(base, Representation.LONG);
        code.op(L2I);
        code.local(ISTORE, result);
        meter.leaveBase();
        tables.recheckAfter(base);
        loadTapes();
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

    private void transition(State state, Transition transition, @Nullable Label crossing) {
        if (crossing != null) {
            crossings.extendStreak(crossing);
        } else if (!strategy.crossings(state).isEmpty()) {
            crossings.endStreak();
        }
        meter.step(state, transition);
        readSymbolsFor(List.of(transition.output()));
        for (int tape = 0; tape < transition.moves().size(); tape++) {
            move(transition.moves().get(tape), tapes.get(tape), strategy.mayBeOnLeftEnd(state, tape));
        }
        perform(transition.output());
        if (strategy.leaps().leapsAfter(transition)) {
            tables.countDown(0, label(transition.target()));
            code.push(transition.target());
            code.local(ISTORE, result);
            code.jump(leap);
        }
        code.jump(label(transition.target()));
    }

    private void move(Move move, TapeRegisters tape, boolean mayBeOnLeftEnd) {
        Label done = new Label();
        if (mayBeOnLeftEnd && move.kind() != Move.Kind.RIGHT) {
            tape.bounceOffLeftEnd(done);
        }
        switch (move.kind()) {
            case LEFT -> code.increment(tape.head, -1);
            case RIGHT -> tape.moveRight();
            case WRITE -> write(move, tape, done);
            case STAY -> {}
        }
        code.place(done);
    }

    private void write(Move move, TapeRegisters tape, Label done) {
        Expr symbol = move.symbol();
        Integer slot = strategy.layout().slotOf(move);
        if (slot != null || keys.codes.hasCode(symbol)) {
            Label uncoded = new Label();
            if (!keys.codes.isFixed(symbol)) {
                keys.pushWriting(move);
                code.push(Alphabet.UNCODED);
                code.jump(IF_ICMPEQ, uncoded);
            }
            tape.pushCellsAndHead();
            keys.pushWriting(move);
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
        tables.recheckAfter(symbol);
        if (slot != null) {
            tables.learnWrite(slot, tape);
        }
    }
}
