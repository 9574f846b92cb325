package org.theorylisp.compiler.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.TransitionTable;

/** Turns a machine too big for one method into a loop over a table of its plain states and groups of the others. */
final class MachineSplitter extends Rewriter {
    private static final int GROUP_SIZE = CodeSize.METHOD * 3 / 4;
    private static final Primitive RUN_TABLE = new Primitive(TransitionTable.class, "run", Type.SMALL | Type.UNBOXED);
    private static final Primitive STUCK = new Primitive(TransitionTable.class, "stuck", Type.NEVER);

    private final Routine owner;
    private final SymbolCodes symbols;

    private MachineSplitter(Routine owner, SymbolCodes symbols) {
        this.owner = owner;
        this.symbols = symbols;
    }

    static void run(Unit unit, SymbolCodes symbols) {
        for (Routine routine : unit.routines()) {
            if (routine.kind() == Routine.Kind.AUTOMATON && CodeSize.of(routine) > CodeSize.METHOD) {
                routine.setBody(new MachineSplitter(routine, symbols).rewrite(routine.body()));
            }
        }
    }

    @Override
    public Expr rewrite(Expr expr) {
        Expr rebuilt = rebuild(expr);
        return rebuilt instanceof Machine machine && CodeSize.of(machine) > CodeSize.METHOD ? split(machine) : rebuilt;
    }

    private Expr split(Machine machine) {
        TableBuilder builder = new TableBuilder(machine, symbols);
        Expr table = builder.isWorthwhile() ? new Constant(builder.pack()) : null;
        List<State> coded = new ArrayList<>();
        for (State state : machine.states()) {
            if (table == null || builder.needsCode(state)) {
                coded.add(state);
            }
        }
        coded.sort(Comparator.comparingInt(State::number));
        LoopHead head = new LoopHead(List.of(new Variable("state")));
        Variable state = new Variable("state");
        Variable next = new Variable("next");
        Expr entered = head.variables().get(0).read();
        Expr stuck = table == null ? Expr.VOID : STUCK.on(owner.site(), table, machine.tapes(), state.read());
        List<List<State>> groups = group(coded);
        Expr step = stuck;
        if (!groups.isEmpty()) {
            // A group that lacks the state gives it back, as it does any target that is not its own. Its own states it
            // never gives.
            Expr unmoved = Primitives.EQUAL.on(Site.NONE, next.read(), state.read());
            step = new Let(
                    next,
                    dispatch(machine, groups, state),
                    new If(unmoved, stuck, new Recur(head, List.of(next.read())), Site.NONE));
        }
        return new Loop(
                head,
                List.of(machine.start()),
                new Let(
                        state,
                        table == null ? entered : RUN_TABLE.on(Site.NONE, entered, table, machine.tapes()),
                        new If(isBelow(state, State.FIRST), state.read(), step, Site.NONE)));
    }

    private static List<List<State>> group(List<State> states) {
        List<List<State>> groups = new ArrayList<>();
        int room = 0;
        for (State state : states) {
            int size = CodeSize.of(state);
            if (size > room) {
                groups.add(new ArrayList<>());
                room = GROUP_SIZE;
            }
            groups.get(groups.size() - 1).add(state);
            room -= size;
        }
        return groups;
    }

    private Expr dispatch(Machine machine, List<List<State>> groups, Variable state) {
        if (groups.size() == 1) {
            Machine group = new Machine(machine.tapes(), state.read(), machine.symbols(), groups.get(0));
            return Outliner.outline(owner, new Copier(Site.NONE).rewrite(group));
        }
        int middle = groups.size() / 2;
        return new If(
                isBelow(state, groups.get(middle).get(0).number()),
                dispatch(machine, groups.subList(0, middle), state),
                dispatch(machine, groups.subList(middle, groups.size()), state),
                Site.NONE);
    }

    private static Expr isBelow(Variable state, int number) {
        return Primitives.LESS.on(Site.NONE, state.read(), Exprs.integer(number));
    }
}
