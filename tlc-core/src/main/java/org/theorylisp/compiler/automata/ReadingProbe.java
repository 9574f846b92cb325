package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Copier;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Switch;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Automaton;

/**
 * Lets the runtime ask what one state does on one symbol, through {@link Automaton#probe}. That is for a machine that only
 * reads and moves right, and whose tests are pure, so that it can be run straight over text as a DFA.
 */
final class ReadingProbe {
    /** The switch among them has to fit one method. */
    private static final int MOST_STATES = 256;

    private ReadingProbe() {}

    /** Adds the probe to the routine whose body the machine is, and gives its part of the traits; empty if it cannot. */
    static String add(Routine routine, Machine machine) {
        Set<String> globals = globalsRead(routine, machine);
        if (globals == null || machine.states().size() > MOST_STATES) {
            return "";
        }
        SortedMap<Integer, Expr> arms = new TreeMap<>();
        Set<Integer> landings = new TreeSet<>(List.of(State.FIRST));
        for (State state : machine.states()) {
            Expr outcome = Exprs.integer(2L * State.REJECT);
            for (int i = state.transitions().size() - 1; i >= 0; i--) {
                Transition transition = state.transitions().get(i);
                boolean moves = !transition.moves().isEmpty()
                        && transition.moves().get(0).kind() == Move.Kind.RIGHT;
                Expr taken = Exprs.integer(2L * transition.target() + (moves ? 1 : 0));
                outcome = new If(transition.test(), taken, outcome, transition.site());
                if (moves && transition.target() >= State.FIRST) {
                    landings.add(transition.target());
                }
            }
            arms.put(-state.number(), outcome);
        }
        Expr isProbed = Primitives.LESS.on(Site.NONE, machine.start(), Exprs.integer(State.REJECT));
        routine.setBody(new If(isProbed, call(routine, machine, arms), machine, Site.NONE));

        Packer data = new Packer().number(machine.states().size()).number(globals.size());
        for (String name : globals) {
            data.string(name);
        }
        data.number(landings.size());
        for (int number : landings) {
            data.number(number);
        }
        return data.toString();
    }

    /** Null if the machine does more than test, or reads what the runtime cannot see. */
    private static @Nullable Set<String> globalsRead(Routine routine, Machine machine) {
        Set<Variable> visible = new HashSet<>(machine.symbols());
        visible.addAll(routine.captures().subList(0, routine.captureNames().size()));
        Set<String> globals = new TreeSet<>();
        for (State state : machine.states()) {
            if (state.base() != null || !Effects.isRemovable(state.output())) {
                return null;
            }
            for (Transition transition : state.transitions()) {
                Footprint test = Footprint.onPlainData(transition.test());
                if (!test.isPure() || !visible.containsAll(test.read) || !Effects.isRemovable(transition.output())) {
                    return null;
                }
                for (NamedCell cell : test.lookedUp) {
                    if (cell.place() != Place.GLOBAL) {
                        return null;
                    }
                    globals.add(cell.name());
                }
            }
        }
        return globals;
    }

    /** The tests go in a method of their own, so that they take no room from the machine. */
    private static Expr call(Routine routine, Machine machine, SortedMap<Integer, Expr> arms) {
        List<Expr.Case> cases = new ArrayList<>();
        for (Map.Entry<Integer, Expr> arm : arms.entrySet()) {
            cases.add(new Expr.Case(List.of(arm.getKey()), arm.getValue()));
        }
        Expr symbol = Primitives.ITEM.on(Site.NONE, machine.tapes(), Exprs.integer(0));
        Expr body = new Let(machine.symbols().get(0), symbol, new Switch(machine.start(), cases, machine.start()));
        Routine part = routine.newPart();
        Copier copier = new Copier(Site.NONE);
        part.parameters().addAll(copier.declareAll(routine.inputs()));
        part.setBody(copier.rewrite(body));
        return new DirectCall(part, Exprs.reads(routine.inputs()), Site.NONE);
    }
}
