package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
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
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.tape.Alphabet;

/** Writes the states that one method has. Each transition jumps straight to its target, if that is among them. */
final class StateEmitter {
    /** Where it goes, with the number of a state in the result, when it is time for the inner loop or for a cache. */
    final Label burst = new Label();

    final Label leap = new Label();

    /** Where it goes with a decision, or with a state that it does not have. */
    final Label end = new Label();

    private final MachineLocals locals;
    private final List<State> states;
    private final BodyEmitter body;
    private final Code code;
    private final MachineStrategy strategy;
    private final List<TapeRegisters> tapes;
    private final TableCalls tables;
    private final CrossingEmitter crossings;
    private final MeterCalls meter;
    private final Map<Integer, Label> entries = new HashMap<>();

    /** For the entries of the inner loop, where the state takes a step of its own. */
    private final Map<Integer, Label> ownSteps = new HashMap<>();

    private final Map<Integer, Label> exits = new TreeMap<>();
    private final Set<Integer> written = new HashSet<>();

    /** The entries of the inner loop whose test for a burst stands right before their own step. */
    private final Set<Integer> arrivals = new HashSet<>();

    StateEmitter(MachineLocals locals, List<State> states) {
        this.locals = locals;
        this.states = states;
        this.body = locals.body;
        this.code = body.code;
        this.strategy = locals.strategy;
        this.tapes = locals.tapes;
        this.tables = locals.tables;
        this.crossings = locals.crossings;
        this.meter = locals.meter;
        for (State state : states) {
            entries.put(state.number(), new Label());
            if (strategy.innerLoop().entries().contains(state.number())) {
                ownSteps.put(state.number(), new Label());
            }
        }
    }

    Label label(int target) {
        Label entry = entries.get(target);
        if (entry != null) {
            return entry;
        }
        exits.putIfAbsent(target, new Label());
        return Objects.requireNonNull(exits.get(target));
    }

    /** A state is written once something jumps to it, so that no code is left that cannot be reached. */
    void writeStates() {
        for (int before = -1; before < written.size(); ) {
            before = written.size();
            for (State state : states) {
                int number = state.number();
                if ((code.isTarget(label(number)) || code.isTarget(ownStep(number))) && written.add(number)) {
                    state(state);
                }
            }
        }
    }

    /** Goes on in the state that the result has, and takes that state's step itself. It follows {@link #writeStates}. */
    void goOn() {
        select(written);
    }

    /** The same before any state is written. */
    void enterAnywhere() {
        select(entries.keySet());
    }

    private void select(Set<Integer> numbers) {
        SortedMap<Integer, Label> cases = new TreeMap<>();
        for (int number : numbers) {
            cases.put(number, ownStep(number));
        }
        code.local(ILOAD, locals.result);
        code.select(cases, end);
    }

    private Label ownStep(int number) {
        return ownSteps.getOrDefault(number, label(number));
    }

    /** It comes after all that may jump to a state. */
    void writeExits() {
        for (int number : ownSteps.keySet()) {
            if (code.isTarget(label(number)) && !arrivals.contains(number)) {
                code.place(label(number));
                burstIfDue(number, new Label());
                code.jump(ownStep(number));
            }
        }
        for (Map.Entry<Integer, Label> exit : exits.entrySet()) {
            code.place(exit.getValue());
            if (strategy.innerLoop().entries().contains(exit.getKey())) {
                burstIfDue(exit.getKey(), new Label());
            }
            leave(exit.getKey(), end);
        }
    }

    private void burstIfDue(int number, Label onwards) {
        locals.bursts.countDown(onwards);
        leave(number, burst);
        code.place(onwards);
    }

    private void leave(int number, Label way) {
        code.push(number);
        code.local(ISTORE, locals.result);
        code.jump(way);
    }

    private void arrive(int number) {
        arrivals.add(number);
        code.place(label(number));
        burstIfDue(number, ownStep(number));
    }

    private void state(State state) {
        int number = state.number();
        if (ownSteps.containsKey(number) && code.isTarget(label(number))) {
            arrive(number);
        } else {
            code.place(ownStep(number));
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
            locals.guards.compare(group.guards(), outcomes, general);
        } else if (group.row() != null) {
            locals.guards.lookUp(group.row(), tables, outcomes, general);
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
                locals.guards.ifUnusual(group.guards(), tests);
            }
        }
        crossings.cross(
                crossing,
                locals.name + "$lanes" + state.number() + "_"
                        + crossing.sweeps().firstKey(),
                tests);
    }

    private void base(State state, Expr base) {
        locals.saveTapes();
        meter.enterBase(state);
        body.push(base, Representation.LONG);
        code.op(L2I);
        code.local(ISTORE, locals.result);
        meter.leaveBase();
        tables.recheckAfter(base);
        locals.loadTapes();
        code.local(ILOAD, locals.result);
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
            Variable symbol = locals.machine.symbols().get(i);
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
            leave(transition.target(), leap);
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
        if (slot != null || locals.keys.codes.hasCode(symbol)) {
            Label uncoded = new Label();
            if (!locals.keys.codes.isFixed(symbol)) {
                locals.keys.pushWriting(move);
                code.push(Alphabet.UNCODED);
                code.jump(IF_ICMPEQ, uncoded);
            }
            tape.pushCellsAndHead();
            locals.keys.pushWriting(move);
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
