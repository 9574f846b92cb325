package org.theorylisp.compiler.lower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.automata.Counting;
import org.theorylisp.compiler.automata.InnerLoop;
import org.theorylisp.compiler.automata.Sections;
import org.theorylisp.compiler.automata.SymbolCodes;
import org.theorylisp.compiler.automata.TableBuilder;
import org.theorylisp.compiler.ir.Copier;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Switch;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.TransitionTable;

/**
 * Fits a machine that is too big for one method. It is kept in {@link Sections} where that suits it, and else becomes a loop over a
 * table of its plain states and groups of the others.
 *
 * <p>Needs base machines spliced and symbols coded. Leaves machines that each fit a method or are in sections, and no free variables.
 */
public final class MachineSplitter extends Rewriter {
    private static final Primitive RUN_TABLE =
            new Primitive(TransitionTable.class, "run", Type.SMALL | Type.UNBOXED, Effects.STATEFUL | Effects.JUMPS);
    private static final Primitive STUCK = new Primitive(TransitionTable.class, "stuck", Type.NEVER, Effects.STATEFUL);

    /** A switch takes four bytes for each number between its keys. */
    private static final int WIDEST_SWITCH = 1024;

    private final Routine owner;
    private final SymbolCodes symbols;
    private final Counting counting;
    private final boolean optimize;
    private int nextNumber;

    private MachineSplitter(Routine owner, SymbolCodes symbols, Counting counting, boolean optimize) {
        this.optimize = optimize;
        this.owner = owner;
        this.symbols = symbols;
        this.counting = counting;
    }

    public static void run(Unit unit, SymbolCodes symbols, Target target) {
        Counting counting = target.counting();
        boolean changed = false;
        for (Routine routine : unit.routines()) {
            Counting own = counting;
            for (Expr node : routine.whole().kind() == Routine.Kind.AUTOMATON ? routine.nodes() : List.<Expr>of()) {
                own = node instanceof Machine machine ? own.in(machine) : own;
            }
            if (own != counting
                    || (routine.kind() == Routine.Kind.AUTOMATON
                            && (counting != Counting.NONE || CodeSize.of(routine) > CodeSize.METHOD))) {
                routine.setBody(new MachineSplitter(routine, symbols, own, target.optimize()).rewrite(routine.body()));
                changed = true;
            }
        }
        if (changed) {
            LambdaLifter.run(unit);
        }
    }

    @Override
    public Expr visit(Machine original) {
        Machine machine = (Machine) super.visit(original);
        int size = CodeSize.of(machine);
        for (State state : machine.states()) {
            size += counting.sizeIn(state);
        }
        if (size <= CodeSize.METHOD) {
            return machine;
        }
        TableBuilder builder = new TableBuilder(machine, symbols);
        // Without an inner loop, a table is the quicker way to take plain steps.
        if (optimize
                && Sections.suit(machine, counting)
                && (InnerLoop.hasRoomFor(machine) || !builder.isWorthwhile())) {
            Routine part = owner.newPart();
            part.setBody(machine);
            part.mark(Routine.Mark.SECTIONS);
            return new DirectCall(part, List.of(), Site.NONE);
        }
        return split(machine, builder);
    }

    private int size(State state) {
        return Sections.sizeOf(state, counting);
    }

    /** Cuts a state that is too big for a group into parts, each of which goes on to the next if no test holds. */
    private List<State> cut(State state) {
        if (size(state) <= Sections.SIZE) {
            return List.of(state);
        }
        List<State> parts = new ArrayList<>();
        List<Transition> taken = new ArrayList<>();
        int number = state.number();
        int room = Sections.SIZE;
        for (Transition transition : state.transitions()) {
            int size = size(state.part(number, Expr.VOID, List.of(Transition.jump(number), transition)));
            if (size > room && !taken.isEmpty()) {
                taken.add(Transition.jump(nextNumber));
                parts.add(parts.isEmpty() ? state.with(state.output(), taken) : state.part(number, Expr.VOID, taken));
                number = nextNumber++;
                taken = new ArrayList<>();
                room = Sections.SIZE;
            }
            taken.add(transition);
            room -= size;
        }
        parts.add(parts.isEmpty() ? state : state.part(number, Expr.VOID, taken));
        return parts;
    }

    private Expr split(Machine machine, TableBuilder builder) {
        for (State state : machine.states()) {
            nextNumber = Math.max(nextNumber, state.number() + 1);
        }
        List<List<State>> parts = new ArrayList<>();
        for (State state : machine.states()) {
            parts.add(cut(state));
        }
        builder.reserveBelow(nextNumber);
        Expr table = builder.isWorthwhile() ? new Constant(builder.pack(counting)) : null;
        List<State> coded = new ArrayList<>();
        for (List<State> state : parts) {
            if (table == null || builder.needsCode(state.get(0))) {
                coded.addAll(state);
            }
        }
        coded.sort(Comparator.comparingInt(State::number));
        LoopHead head = new LoopHead(List.of(new Variable("state")));
        Variable state = new Variable("state");
        Variable next = new Variable("next");
        Expr entered = head.variables().get(0).read();
        Expr stuck = table == null ? state.read() : STUCK.on(owner.site(), table, machine.tapes(), state.read());
        List<List<State>> groups = Sections.of(coded, counting);
        Expr step = stuck;
        if (!groups.isEmpty()) {
            // A group never gives one of its own states, so the same state again is one that no group has.
            Expr unmoved = Primitives.EQUAL.on(Site.NONE, next.read(), state.read());
            step = new Let(
                    next,
                    select(state.read(), outline(machine, groups, state), state.read()),
                    new If(unmoved, stuck, new Recur(head, List.of(next.read())), Site.NONE));
        }
        Expr loop = new Loop(
                head,
                List.of(machine.start()),
                new Let(
                        state,
                        table == null ? entered : RUN_TABLE.on(Site.NONE, entered, table, machine.tapes()),
                        new If(isBelow(state.read(), State.FIRST), state.read(), step, Site.NONE)));
        if (table == null || machine.start() instanceof Constant) {
            return loop;
        }
        NavigableMap<Integer, Expr> entries = new TreeMap<>();
        for (int number : machine.entries()) {
            entries.put(number, Expr.TRUE);
        }
        return new If(select(machine.start(), entries, Expr.FALSE), loop, machine.start(), Site.NONE);
    }

    /** Gives, by the number of each state, the call of its group. */
    private NavigableMap<Integer, Expr> outline(Machine machine, List<List<State>> groups, Variable state) {
        NavigableMap<Integer, Expr> calls = new TreeMap<>();
        for (List<State> states : groups) {
            Machine group =
                    new Machine(machine.tapes(), state.read(), machine.symbols(), states, false, machine.counted());
            Expr call = Outliner.outline(owner, new Copier(Site.NONE).rewrite(group));
            for (State member : states) {
                calls.put(member.number(), call);
            }
        }
        return calls;
    }

    /** A switch, or a search among several. Keys that follow one another share an arm if they have the same one. */
    private static Expr select(Expr selector, NavigableMap<Integer, Expr> arms, Expr otherwise) {
        if (arms.lastKey() - arms.firstKey() >= WIDEST_SWITCH) {
            int middle = (arms.firstKey() + arms.lastKey() + 1) / 2;
            return new If(
                    isBelow(selector, middle),
                    select(selector, arms.headMap(middle, false), otherwise),
                    select(selector, arms.tailMap(middle, true), otherwise),
                    Site.NONE);
        }
        List<Expr.Case> cases = new ArrayList<>();
        for (Map.Entry<Integer, Expr> arm : arms.entrySet()) {
            if (cases.isEmpty() || cases.get(cases.size() - 1).body() != arm.getValue()) {
                cases.add(new Expr.Case(new ArrayList<>(), arm.getValue()));
            }
            cases.get(cases.size() - 1).keys().add(arm.getKey());
        }
        return new Switch(selector, cases, otherwise);
    }

    private static Expr isBelow(Expr state, int number) {
        return Primitives.LESS.on(Site.NONE, state, Exprs.integer(number));
    }
}
