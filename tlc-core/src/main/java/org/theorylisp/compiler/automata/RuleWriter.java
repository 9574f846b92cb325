package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.value.Equality;

/**
 * Writes a state's step, its output and then a transition, as the tree that the runtime's {@code Rule} describes. It follows
 * every way through the code, and ends with an exit each one that does more than compare, add, tally, draw and
 * change the mode.
 */
final class RuleWriter {
    private static final String EXIT = "x";

    /** How many nodes a state's tree may have beyond a few for each transition. A compound test repeats all that follows it. */
    private static final int SPARE_NODES = 200;

    private static final int NODES_FOR_TRANSITION = 8;

    /** The transitions whose tests it has got through, those that it can take, and those for whose tallies it lacked room. */
    final Set<Transition> decided = Collections.newSetFromMap(new IdentityHashMap<>());

    final Set<Transition> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    final Set<Transition> crowded = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The numbers of the states that draw. */
    final Set<Integer> drawing = new HashSet<>();

    final CounterLayout counters;
    final ModeLayout modes;
    final GuardWriter guards;
    final Weights weights;

    private final MachineStrategy strategy;
    private final Draws draws;
    private State state;
    private int nodesLeft;

    /** What remains to be done on a path. Null is an exit. */
    private sealed interface Rest {}

    private record Perform(Expr code, @Nullable Rest next) implements Rest {}

    private record Decide(
            Expr test, @Nullable Rest then, @Nullable Rest otherwise) implements Rest {}

    private record Choose(
            Guard guard, @Nullable Rest then, @Nullable Rest otherwise) implements Rest {}

    private record Bind(
            Variable variable, Object value, @Nullable Rest next) implements Rest {}

    /** Its test has held. */
    private record Begin(Transition transition, int index) implements Rest {}

    /** Its output has run. */
    private record Finish(Transition transition, int index) implements Rest {}

    RuleWriter(MachineStrategy strategy, ModeLayout modes) {
        this.modes = modes;
        this.strategy = strategy;
        this.counters = new CounterLayout(strategy.machine.symbols().size(), strategy.counting());
        this.guards = new GuardWriter(strategy);
        this.draws = new Draws(strategy.machine);
        this.weights = new Weights(guards.inputs, strategy.steadiness);
        this.state = strategy.machine.states().get(0);
    }

    String write(State written, int mode) {
        state = written;
        nodesLeft = SPARE_NODES + NODES_FOR_TRANSITION * state.transitions().size();
        StepPath path = new StepPath(strategy.machine.symbols(), modes, modes.valuesIn(mode));
        if (draws.storesIn(state)) {
            return draw(write(new Begin(state.transitions().get(0), 0), path));
        }
        Rest tests = null;
        List<TestGroup> groups = strategy.groups(state);
        for (int number = groups.size() - 1; number >= 0; number--) {
            TestGroup group = groups.get(number);
            List<Guard> known = TestGroup.guardsOf(List.of(group));
            if (group.guards() != null) {
                guards.admit(group.guards());
            }
            for (int i = group.to() - 1; i >= group.from(); i--) {
                Transition transition = state.transitions().get(i);
                tests = i - group.from() < known.size()
                        ? new Choose(known.get(i - group.from()), new Begin(transition, i), tests)
                        : new Decide(transition.test(), new Begin(transition, i), tests);
            }
        }
        return state.base() == null ? write(new Perform(state.output(), tests), path) : EXIT;
    }

    /** The path is used up. */
    private String write(@Nullable Rest rest, StepPath path) {
        if (rest == null || nodesLeft-- <= 0) {
            return EXIT;
        }
        if (rest instanceof Perform perform) {
            return perform(perform.code(), perform.next(), path);
        }
        if (rest instanceof Decide decide) {
            return decide(decide, path);
        }
        if (rest instanceof Choose choose) {
            return choose.guard() instanceof Guard.Always always
                    ? write(always.holds() ? choose.then() : choose.otherwise(), path)
                    : fork(
                            guards.guard(choose.guard()),
                            write(choose.then(), path.copy()),
                            write(choose.otherwise(), path));
        }
        if (rest instanceof Bind bind) {
            path.bind(bind.variable(), bind.value());
            return write(bind.next(), path);
        }
        if (rest instanceof Begin begin) {
            decided.add(begin.transition());
            return perform(begin.transition().output(), new Finish(begin.transition(), begin.index()), path);
        }
        return finish((Finish) rest, path);
    }

    private static String fork(String guard, String then, String otherwise) {
        return then.equals(EXIT) && otherwise.equals(EXIT) ? EXIT : "?" + guard + then + otherwise;
    }

    private String draw(String rest) {
        drawing.add(state.number());
        return "d" + rest;
    }

    private String perform(Expr code, @Nullable Rest next, StepPath path) {
        if (Effects.isRemovable(code)) {
            return write(next, path);
        }
        if (code instanceof If choice) {
            return decide(
                    new Decide(choice.test(), new Perform(choice.then(), next), new Perform(choice.otherwise(), next)),
                    path);
        }
        if (code instanceof Let let) {
            return bind(let, new Perform(let.body(), next), path);
        }
        if (code instanceof Sequence sequence) {
            return write(inTurn(sequence.steps(), next), path);
        }
        if (code instanceof Store store && modes.has(NamedCell.of(store))) {
            return changeMode(store, next, path);
        }
        Expr subtracted = draws.subtractedBy(code);
        Weights.Weight weight = subtracted == null ? null : weights.of(subtracted, path);
        if (weight != null) {
            return tagged('-', weight) + write(next, path);
        }
        return path.evaluate(code) == null ? EXIT : write(next, path);
    }

    private String changeMode(Store store, @Nullable Rest next, StepPath path) {
        Expr value = store.value();
        if (value instanceof Constant constant) {
            path.mode.put(NamedCell.of(store), constant.value());
            return write(next, path);
        }
        if (value instanceof Let let) {
            return bind(let, storing(let.body(), store, next), path);
        }
        If choice = value instanceof If given ? given : new If(value, Expr.TRUE, Expr.FALSE, Site.NONE);
        return value instanceof Sequence
                ? EXIT
                : decide(
                        new Decide(
                                choice.test(),
                                storing(choice.then(), store, next),
                                storing(choice.otherwise(), store, next)),
                        path);
    }

    private static Rest storing(Expr value, Store store, @Nullable Rest next) {
        return new Perform(new Store(store.name(), store.place(), value), next);
    }

    private static String tagged(char tag, Weights.Weight weight) {
        return new Packer().tag(tag).number(weight.number()).toString();
    }

    private static @Nullable Rest inTurn(List<Expr> steps, @Nullable Rest next) {
        Rest rest = next;
        for (int i = steps.size() - 1; i >= 0; i--) {
            rest = new Perform(steps.get(i), rest);
        }
        return rest;
    }

    private String bind(Let let, Rest body, StepPath path) {
        Variable variable = let.variable();
        if (path.known(let.value()) instanceof Constant constant) {
            return write(new Bind(variable, constant, body), path);
        }
        Weights.Weight weight = draws.weighsBy(variable, let.body()) ? weights.of(let.value(), path) : null;
        if (weight != null) {
            return write(new Bind(variable, weight, body), path);
        }
        boolean isRead = false;
        for (Expr node : Walk.all(let.body())) {
            isRead |= Walk.variableOf(node) == variable;
        }
        StepPath counting = path.copy();
        Sum sum = isRead ? counting.evaluate(let.value()) : null;
        if (sum != null) {
            return write(new Bind(variable, sum, body), counting);
        }
        return isRead && isTest(let.value())
                ? decide(new Decide(let.value(), new Bind(variable, true, body), new Bind(variable, false, body)), path)
                : perform(let.value(), new Bind(variable, variable, body), path);
    }

    private static boolean isTest(Expr code) {
        return code instanceof Let let
                ? isTest(let.body())
                : code instanceof If choice
                        ? isTest(choice.then()) && isTest(choice.otherwise())
                        : code instanceof Operation operation
                                ? operation.primitive().isComparison()
                                        || operation.primitive() == Primitives.REQUIRE_BOOLEAN
                                : Exprs.is(code, true) || Exprs.is(code, false);
    }

    private String decide(Decide decide, StepPath path) {
        Expr test = withKnownReads(decide.test(), path);
        Guard guard = guards.read(test, path);
        if (guard != null) {
            return write(new Choose(guard, decide.then(), decide.otherwise()), path);
        }

        if (test instanceof If choice) {
            return decide(new Decide(choice.test(), as(decide, choice.then()), as(decide, choice.otherwise())), path);
        }
        if (test instanceof Let let) {
            return bind(let, as(decide, let.body()), path);
        }
        if (test instanceof Sequence sequence) {
            int last = sequence.steps().size() - 1;
            return write(
                    inTurn(
                            sequence.steps().subList(0, last),
                            as(decide, sequence.steps().get(last))),
                    path);
        }
        return test instanceof Operation operation ? operate(operation, decide, path) : EXIT;
    }

    /** The same test, with constants for the reads that the path knows, if it evaluates nothing else. */
    private static Expr withKnownReads(Expr test, StepPath path) {
        if (!(test instanceof Operation operation)) {
            return path.known(test);
        }
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : operation.operands()) {
            if (!(operand instanceof Constant || operand instanceof Local || operand instanceof Lookup)) {
                return test;
            }
            operands.add(path.known(operand));
        }
        if (operation.primitive() == Primitives.IS_PROCEDURE && operands.get(0) instanceof Constant) {
            return Expr.FALSE;
        }
        if (operation.primitive() == Primitives.EQUAL
                && operands.get(0) instanceof Constant left
                && operands.get(1) instanceof Constant right) {
            return Exprs.truth(Equality.equal(left.value(), right.value()));
        }
        return new Operation(operation.primitive(), operands, operation.site());
    }

    private static Decide as(Decide decide, Expr test) {
        return new Decide(test, decide.then(), decide.otherwise());
    }

    private String operate(Operation test, Decide decide, StepPath path) {
        Primitive primitive = test.primitive();
        if (primitive == Primitives.REQUIRE_BOOLEAN) {
            return decide(as(decide, test.operands().get(0)), path);
        }
        if (primitive == Primitives.IS_PROCEDURE) {
            Expr tested = test.operands().get(0);
            boolean isWeight =
                    tested instanceof Local local && path.valueOf(local.variable()) instanceof Weights.Weight;
            return isWeight || path.evaluate(tested) != null ? write(decide.otherwise(), path) : EXIT;
        }
        if (!IntegerCode.COMPARISONS.contains(primitive)) {
            return EXIT;
        }
        // An order comes down to whether one operand is below the other.
        int lower = primitive == Primitives.GREATER || primitive == Primitives.LESS_OR_EQUAL ? 1 : 0;
        boolean negates = primitive == Primitives.LESS_OR_EQUAL || primitive == Primitives.GREATER_OR_EQUAL;
        Decide strict =
                negates ? new Decide(test, /* then= */ decide.otherwise(), /* otherwise= */ decide.then()) : decide;
        for (int side = 0; side < 2 && primitive != Primitives.EQUAL; side++) {
            Expr number = test.operands().get(side);
            Weights.Weight weight = draws.isNewNumber(number) || draws.isStoredNumber(number)
                    ? weights.of(test.operands().get(1 - side), path)
                    : null;
            if (weight != null) {
                String guard = tagged(side == lower ? '<' : '>', weight);
                String rule = "?" + guard + write(strict.then(), path.copy()) + write(strict.otherwise(), path);
                return draws.isNewNumber(number) ? draw(rule) : rule;
            }
        }
        Sum left = path.evaluate(test.operands().get(0));
        Sum right = path.evaluate(test.operands().get(1));
        Sum excess = left == null || right == null ? null : lower == 0 ? right.plus(-1, left) : left.plus(-1, right);
        return excess == null ? EXIT : bySign(excess, primitive == Primitives.EQUAL, strict, path);
    }

    /** Decides by whether the sum is zero, or else by whether it is positive. */
    private String bySign(Sum sum, boolean asksForZero, Decide decide, StepPath path) {
        if (sum.isConstant()) {
            boolean holds = asksForZero ? sum.constant() == 0 : sum.constant() > 0;
            return write(holds ? decide.then() : decide.otherwise(), path);
        }
        String then = write(decide.then(), path.copy());
        String otherwise = write(decide.otherwise(), path);
        // Twice the sum less one is never zero, so the counters may cross zero itself without an exit.
        Sum tested = asksForZero ? sum : new Sum(Sum.ZERO.factors(), -1).plus(2, sum);
        int condition = tested == null || fork("", then, otherwise).equals(EXIT)
                ? CounterLayout.NO_ROOM
                : counters.conditionOf(tested);
        if (condition == CounterLayout.NO_ROOM) {
            return EXIT;
        }
        String guard =
                new Packer().tag(asksForZero ? 'z' : 'p').number(condition / 2).toString();
        return asksForZero || condition % 2 == 0 ? fork(guard, then, otherwise) : fork(guard, otherwise, then);
    }

    private String finish(Finish finish, StepPath path) {
        Transition transition = finish.transition();
        for (Move move : transition.moves()) {
            if (move.kind() == Move.Kind.WRITE && !strategy.knowsCodeOf(move)) {
                return EXIT;
            }
        }
        if (strategy.counting().reportsEnd(transition) || draws.isMisreadBy(path)) {
            return EXIT;
        }
        long counts = counters.countsOf(path.tallies);
        if (counts == CounterLayout.NO_ROOM) {
            crowded.add(transition);
            return EXIT;
        }
        List<Object> untallied = new ArrayList<>(path.read);
        for (Tally tally : path.tallies) {
            untallied.remove(tally.cell());
        }
        if (!counters.addCounters(untallied)) {
            return EXIT;
        }
        taken.add(transition);
        boolean sweeps = strategy.isOnlySweep(state, finish.index())
                || Exprs.is(state.transitions().get(0).test(), true);
        Packer step = new Packer().tag(sweeps ? '~' : '!').number(modes.numberOf(transition.target(), path.mode));
        step.number(counts + (strategy.counting().counts(state, transition) ? 1 : 0));
        String rule = step + guards.actions(transition);
        return untallied.isEmpty() ? rule : fork("i", rule, EXIT);
    }
}
