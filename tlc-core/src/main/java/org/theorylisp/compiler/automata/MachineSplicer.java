package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.ir.Copier;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;

/**
 * Makes the states of inlined base machines states of the machine that runs them.
 *
 * <p>Needs base machines inlined. Leaves one flat machine, whose states say what they are {@linkplain State#within
 * within}.
 */
public final class MachineSplicer {
    /** Each has a JVM local throughout the machine. Further base machines that need any keep a level of their own. */
    private static final int MOST_LOCALS = 64;

    private final Machine machine;
    private final List<State> states = new ArrayList<>();
    private final List<Variable> locals = new ArrayList<>();
    private int nextNumber = State.FIRST;

    private MachineSplicer(Machine machine) {
        this.machine = machine;
        for (State state : machine.states()) {
            nextNumber = Math.max(nextNumber, state.number() + 1);
        }
    }

    public static void run(Unit unit) {
        for (Routine routine : unit.routines()) {
            if (routine.kind() == Routine.Kind.AUTOMATON) {
                routine.setBody(
                        new Rewriter() {
                            @Override
                            public Expr visit(Machine outer) {
                                return splice((Machine) super.visit(outer));
                            }
                        }.rewrite(routine.body()));
            }
        }
    }

    private static Expr splice(Machine machine) {
        MachineSplicer splicer = new MachineSplicer(machine);
        for (State state : machine.states()) {
            if (state.base() != null
                    && core(state.base()) instanceof Machine base
                    && (base == state.base() || splicer.locals.size() < MOST_LOCALS)) {
                splicer.splice(state, readInPlace(state.base()));
            } else {
                splicer.states.add(state);
            }
        }
        Machine spliced = machine.with(splicer.states);
        return Exprs.let(splicer.locals, Collections.nCopies(splicer.locals.size(), Expr.VOID), spliced);
    }

    private static Expr core(Expr expr) {
        if (expr instanceof Let let) {
            return core(let.body());
        }
        return expr instanceof Sequence sequence
                ? core(sequence.steps().get(sequence.steps().size() - 1))
                : expr;
    }

    /**
     * Has a base machine read a named cell itself, in place of a copy, if it cannot change the cell. Entering it then takes
     * no work, and its tests can be learned.
     */
    private static Expr readInPlace(Expr whole) {
        if (!(whole instanceof Let let)) {
            return whole;
        }
        Expr rest = readInPlace(let.body());
        if (let.value() instanceof Lookup lookup
                && lookup.fallback() == null
                && !let.variable().isAssigned()) {
            Footprint footprint = Footprint.of(rest);
            if (!footprint.reachesUnseen() && !footprint.stored.contains(lookup.name())) {
                return new Rewriter() {
                    @Override
                    public Expr visit(Local local) {
                        return local.variable() == let.variable()
                                ? new Lookup(lookup.name(), lookup.place(), null)
                                : local;
                    }
                }.rewrite(rest);
            }
        }
        return new Let(let.variable(), let.value(), rest);
    }

    private void splice(State state, Expr whole) {
        Machine base = (Machine) core(whole);
        int afterwards = nextNumber++;
        Map<Integer, Integer> numbers = new HashMap<>();
        numbers.put(State.HALT, afterwards);
        for (State inner : base.states()) {
            numbers.put(inner.number(), nextNumber++);
        }
        int start = Math.toIntExact((Long) ((Constant) base.start()).value());
        List<Transition> entry = List.of(Transition.jump(numbers.getOrDefault(start, start)));
        states.add(state.part(state.number(), preparation(whole), entry));
        Copier copier = new Copier(Site.NONE);
        for (int i = 0; i < base.symbols().size(); i++) {
            copier.rename(base.symbols().get(i), machine.symbols().get(i));
        }
        for (State original : base.states()) {
            State inner = copier.rewrite(original);
            List<Transition> transitions = new ArrayList<>();
            for (Transition transition : inner.transitions()) {
                transitions.add(transition.withTarget(numbers.getOrDefault(transition.target(), transition.target())));
            }
            states.add(new State(
                    numbers.getOrDefault(inner.number(), 0),
                    inner.name(),
                    state.path() + "/" + inner.within(),
                    inner.base(),
                    inner.output(),
                    transitions,
                    inner.site()));
        }
        states.add(state.part(afterwards, state.output(), state.transitions()));
    }

    /** What is evaluated before the base machine runs. Its variables move outside the machine, to outlive a state. */
    private Expr preparation(Expr expr) {
        if (expr instanceof Let let) {
            locals.add(let.variable());
            return Exprs.then(new Assign(let.variable(), let.value()), preparation(let.body()));
        }
        if (expr instanceof Sequence sequence) {
            List<Expr> steps = new ArrayList<>(sequence.steps());
            steps.add(preparation(steps.remove(steps.size() - 1)));
            return Exprs.sequence(steps);
        }
        return Expr.VOID;
    }
}
