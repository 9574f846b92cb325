package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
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
import org.theorylisp.runtime.tape.WrittenStates;
import org.theorylisp.runtime.value.Text;

/**
 * A machine that only reads, taken apart so that the runtime can feed it a symbol at a time. Each state's tests, and each
 * output, become a numbered request of {@link Automaton#answer}. The runtime's {@code CompiledRules} describes the rules
 * that refer to them.
 */
final class EventRequests {
    /** So many arms fit one method, however large they are before they are outlined. */
    private static final int WIDEST_SWITCH = 32;

    private final Machine machine;
    private final Set<Variable> fixed;

    /** Without the optimiser, or beside {@code eval}, such a state's test is not a constant. */
    private final Set<Integer> takingAnySymbol;

    private final Packer rules = new Packer();

    /** By number, less one. */
    private final List<Expr> requests = new ArrayList<>();

    /** Those of the outputs that do nothing else. */
    private final Packer tallies = new Packer();

    EventRequests(Routine routine, Machine machine) {
        this.machine = machine;
        this.fixed = new HashSet<>(machine.symbols());
        this.takingAnySymbol = WrittenStates.takingAnySymbol(routine.source());
        fixed.addAll(routine.captures().subList(0, routine.captureNames().size()));
        rules.number(machine.states().size());
        for (State state : machine.states()) {
            describe(state);
        }
        Set<Object> named = new LinkedHashSet<>(
                Objects.requireNonNull(routine.description()).namedSymbols());
        named.addAll(SymbolCodes.comparedIn(machine));
        for (Object symbol : named) {
            if (symbol instanceof Text || symbol instanceof Long) {
                rules.tag(symbol instanceof Text ? 's' : 'i').string(symbol.toString());
            }
        }
    }

    String rules() {
        return rules.toString() + tallies;
    }

    /** To stand in the machine's place. */
    Expr code() {
        Expr symbol = Primitives.ITEM.on(Site.NONE, machine.tapes(), Exprs.integer(0));
        return new Let(machine.symbols().get(0), symbol, select(0, requests.size()));
    }

    private void describe(State state) {
        Expr choice = Exprs.integer(-1);
        for (int i = state.transitions().size() - 1; i >= 0; i--) {
            Transition transition = state.transitions().get(i);
            choice = new If(transition.test(), Exprs.integer(i), choice, transition.site());
        }
        rules.number(state.number())
                .string(state.path())
                .number(request(choice))
                .number(output(state.output()));
        boolean certain = Exprs.is(state.transitions().get(0).test(), true)
                || takingAnySymbol.contains(state.number() - State.FIRST);
        rules.number(certain ? 1 : 0);

        Footprint tests = Footprint.onPlainData(choice);
        boolean pure = tests.isPure() && fixed.containsAll(tests.read);
        rules.number(tests.lookedUp.size());
        for (NamedCell cell : tests.lookedUp) {
            rules.string(cell.name());
            pure &= cell.place() == Place.GLOBAL;
        }
        rules.number(pure ? 1 : 0).number(state.transitions().size());
        for (Transition transition : state.transitions()) {
            boolean moves =
                    !transition.moves().isEmpty() && transition.moves().get(0).kind() == Move.Kind.RIGHT;
            rules.number(transition.target()).number(moves ? 1 : 0).number(transition.step() ? 1 : 0);
            rules.number(output(transition.output()));
        }
    }

    private int output(Expr output) {
        if (Effects.isRemovable(output)) {
            return 0;
        }
        int request = request(Exprs.then(output, Exprs.integer(0)));
        for (Tally tally : talliesOfGlobals(output)) {
            tallies.tag('t').number(request).string(tally.cell().name()).number(tally.amount());
        }
        return request;
    }

    /** None unless they are all that the output does. */
    private static List<Tally> talliesOfGlobals(Expr output) {
        List<Tally> found = Objects.requireNonNullElse(Tally.in(output), List.of());
        for (Tally tally : found) {
            if (tally.cell().place() != Place.GLOBAL) {
                return List.of();
            }
        }
        return found;
    }

    private int request(Expr code) {
        requests.add(code);
        return requests.size();
    }

    private static int key(int index) {
        return Automaton.REQUESTS - (index + 1);
    }

    private Expr select(int from, int to) {
        if (to - from > WIDEST_SWITCH) {
            int middle = (from + to) / 2;
            Expr isLater = Primitives.LESS.on(Site.NONE, machine.start(), Exprs.integer(key(middle - 1)));
            return new If(isLater, select(middle, to), select(from, middle), Site.NONE);
        }
        List<Expr.Case> cases = new ArrayList<>();
        for (int i = to - 1; i >= from; i--) {
            cases.add(new Expr.Case(List.of(key(i)), requests.get(i)));
        }
        return new Switch(machine.start(), cases, Exprs.integer(-1));
    }
}
