package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.automata.SingleSteps.Cause;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.abi.Leaps;
import org.theorylisp.runtime.abi.Limits;

/** Finds the {@link SingleSteps} of one machine. Steps that end the machine are left out, since each is taken once. */
final class SingleStepFinder {
    private final MachineStrategy strategy;
    private final List<SingleSteps> found = new ArrayList<>();

    SingleStepFinder(MachineStrategy strategy) {
        this.strategy = strategy;
    }

    List<SingleSteps> find() {
        boolean isChain = strategy.machine.symbols().isEmpty();
        // One with no tape that draws no number is ordinary code.
        for (State state : strategy.optimize && (!isChain || draws()) ? strategy.machine.states() : List.<State>of()) {
            if (state.base() != null) {
                add(state, state.site(), Cause.BASE, "");
            } else if (isChain && !strategy.machine.whole()) {
                if (state.within().isEmpty()) {
                    add(state, state.site(), Cause.LARGE_CHAIN, "");
                }
            } else if (Tally.in(state.output()) == null && !isCached(state)) {
                add(state, state.site(), checksLimits(state) ? Cause.LIMITS : Cause.OUTPUT, "");
            } else {
                inspect(state);
            }
        }
        return found;
    }

    private boolean draws() {
        for (Expr node : Walk.all(strategy.machine)) {
            if (Draws.isRandom(node)) {
                return true;
            }
        }
        return false;
    }

    private static boolean checksLimits(State state) {
        for (Expr node : Walk.all(state.output())) {
            if (node instanceof Operation operation && operation.primitive().owner() == Limits.class) {
                return true;
            }
        }
        return false;
    }

    private boolean isCached(State state) {
        for (Transition transition : state.transitions()) {
            if (strategy.leaps().takes(transition)) {
                return true;
            }
        }
        return false;
    }

    private void inspect(State state) {
        int before = found.size();
        boolean goesOn = false;
        for (TestGroup group : strategy.groups(state)) {
            for (Transition transition : state.transitions().subList(group.from(), group.to())) {
                if (group.guards() == null
                        && group.row() == null
                        && !strategy.leaps().decides(transition)) {
                    inspectTest(state, transition);
                }
                if (transition.target() >= State.FIRST) {
                    goesOn = true;
                    inspectAction(state, transition);
                }
            }
        }
        boolean hasNoCache = strategy.machine.symbols().size() > Leaps.MOST_TAPES || !strategy.machine.whole();
        boolean decides = !Exprs.is(state.transitions().get(0).test(), true);
        if (found.size() == before
                && hasNoCache
                && decides
                && goesOn
                && strategy.crossings(state).isEmpty()) {
            add(state, state.site(), Cause.NO_SWEEP, "");
        }
    }

    private void inspectTest(State state, Transition transition) {
        Footprint footprint = strategy.steadiness.footprint(transition.test());
        String changing = strategy.steadiness.changingName(transition.test());
        if (strategy.machine.symbols().isEmpty()) {
            add(state, transition.site(), Cause.WEIGHT_VARIES, "");
        } else if (!footprint.isPure()) {
            add(state, transition.site(), footprint.reachesUnseen() ? Cause.TEST_CALLS : Cause.TEST_HAS_EFFECTS, "");
        } else if (changing != null) {
            add(state, transition.site(), Cause.TEST_READS_CHANGING, changing);
        } else {
            add(state, transition.site(), Cause.TEST_READS_MANY_TAPES, "");
        }
    }

    private void inspectAction(State state, Transition transition) {
        if (strategy.leaps().lacksRoomFor(transition)) {
            add(state, transition.site(), Cause.MANY_TALLIES, "");
        } else if (Tally.in(transition.output()) == null && !strategy.leaps().takes(transition)) {
            add(state, transition.site(), Cause.OUTPUT, "");
        }
        for (Move move : transition.moves()) {
            if (move.kind() == Move.Kind.WRITE && !strategy.knowsCodeOf(move)) {
                add(state, transition.site(), Cause.WRITE_VARIES, "");
            }
        }
    }

    private void add(State state, Site site, Cause cause, String name) {
        Site shown = site.span() != null ? site : state.site();
        if (shown.span() != null) {
            found.add(new SingleSteps(state.path(), shown, cause, name));
        }
    }
}
