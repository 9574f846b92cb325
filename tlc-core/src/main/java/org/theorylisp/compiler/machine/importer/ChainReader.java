package org.theorylisp.compiler.machine.importer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.lang.theory.syntax.StateNode;
import org.theorylisp.compiler.lang.theory.syntax.Targets;
import org.theorylisp.compiler.machine.markov.MarkovChain;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.CourseworkProblems;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.runtime.value.Numbers;

/**
 * Lifts a Theory Lisp machine with no tapes into a {@link MarkovChain}, as it behaves when the top level calls it. Its
 * outputs play no part.
 */
public final class ChainReader {
    /** With reals, so little is taken as lost in rounding, as when thirds are written to many places. */
    private static final double ROUNDING = 1e-6;

    private final Weights weights;
    private final Weights.Bound machine;
    private final List<StateNode> states;
    private final Targets targets;

    /** The states that can be reached and take a step, by their indexes in the chain. */
    private final List<Integer> reached = new ArrayList<>();

    private final Map<Integer, Integer> indexes = new HashMap<>();

    private ChainReader(Weights weights, Weights.Bound found) {
        this.weights = weights;
        this.machine = Weights.called(found, Map.of());
        this.states = ((Node.Automaton) found.node()).states();
        this.targets = new Targets(states);
    }

    /** Without a name, the one chain that the program defines. */
    public static MarkovChain read(String source, List<Node> forms, @Nullable String name) {
        Weights weights = new Weights(forms);
        Map<String, Weights.Bound> chains = new LinkedHashMap<>();
        weights.constants().forEach((defined, value) -> {
            Weights.Bound found = weights.resolved(new Weights.Bound(value, Map.of()));
            if (found.node() instanceof Node.Automaton automaton
                    && automaton.prefixArity() == 0
                    && automaton.states().stream()
                            .anyMatch(state -> !state.transitions().isEmpty())) {
                chains.put(defined, found);
            }
        });
        if (chains.isEmpty()) {
            throw new Refusal(CourseworkProblems.NOT_A_CHAIN.report(source));
        }
        if (name == null ? chains.size() > 1 : !chains.containsKey(name)) {
            String report = name == null
                    ? MachineProblems.SEVERAL_MACHINES.report(source)
                    : MachineProblems.NO_SUCH_MACHINE.report(source, name);
            throw Refusal.offering(report, name, chains.keySet());
        }
        String chosen = name != null ? name : chains.keySet().iterator().next();
        return new ChainReader(weights, Objects.requireNonNull(chains.get(chosen))).chain();
    }

    private MarkovChain chain() {
        index(stepping(0));
        List<MarkovChain.Row> rows = new ArrayList<>();
        while (rows.size() < reached.size()) {
            rows.add(row(reached.get(rows.size())));
        }
        return new MarkovChain(rows, weights.areExact());
    }

    /** A state with no transitions goes on to the next without a step. */
    private int stepping(int start) {
        int state = start;
        while (state != Targets.END && states.get(state).transitions().isEmpty()) {
            draws(states.get(state));
            state = targets.state("next", state);
        }
        return state;
    }

    private int index(int state) {
        return indexes.computeIfAbsent(state, first -> {
            reached.add(state);
            return reached.size() - 1;
        });
    }

    private boolean draws(StateNode state) {
        Node base = state.base();
        if (base != null && !weights.isBuiltIn(machine.part(base), "P")) {
            throw CourseworkProblems.OTHER_BASE.at(base.span());
        }
        return base != null;
    }

    /** Each transition takes its weight out of what the earlier ones have left. A run is stuck on the rest. */
    private MarkovChain.Row row(int number) {
        StateNode state = states.get(number);
        boolean draws = draws(state);
        List<Object> chances = new ArrayList<>();
        Object left = 1L;
        BigInteger scale = BigInteger.ONE;
        for (int i = 0;
                i < state.transitions().size() && Weights.numerator(left).signum() > 0;
                i++) {
            Object weight = weight(machine.part(state.transitions().get(i).condition()), draws);
            Object chance = Numbers.compare(weight, left, "p") < 0 ? weight : left;
            chances.add(chance);
            left = Numbers.subtract(left, chance);
            scale = scale.multiply(Weights.denominator(chance)).divide(scale.gcd(Weights.denominator(chance)));
        }
        Map<Integer, BigInteger> moves = new LinkedHashMap<>();
        Map<Verdict, BigInteger> endings = new EnumMap<>(Verdict.class);
        for (int i = 0; i < chances.size(); i++) {
            BigInteger weight = scaled(chances.get(i), scale);
            String name = state.transitions().get(i).target().text();
            if (weight.signum() > 0) {
                int target = stepping(targets.state(name, number));
                if (target == Targets.END) {
                    Verdict verdict = name.equals("accept")
                            ? Verdict.ACCEPT
                            : name.equals("reject") ? Verdict.REJECT : Verdict.HALT;
                    endings.merge(verdict, weight, BigInteger::add);
                } else {
                    moves.merge(index(target), weight, BigInteger::add);
                }
            }
        }
        if (Weights.numerator(left).signum() > 0 && (weights.areExact() || Numbers.toReal(left, "p") > ROUNDING)) {
            endings.put(Verdict.STUCK, scaled(left, scale));
        }
        return new MarkovChain.Row(state.name().text(), number, moves, endings);
    }

    private static BigInteger scaled(Object chance, BigInteger scale) {
        return Weights.numerator(chance).multiply(scale).divide(Weights.denominator(chance));
    }

    /** Of {@code {p w}}, {@code {(p w)}} or {@code (lambda () (p w))}. A constant test has the weight 1 or 0. */
    private Object weight(Weights.Bound given, boolean draws) {
        Weights.Bound condition = weights.resolved(given);
        List<Node> items = condition.node() instanceof Node.PolishExpr polish
                ? polish.items()
                : condition.node() instanceof Node.Lambda lambda ? List.of(lambda.body()) : List.of();
        Weights.Bound inside = Weights.called(condition, machine.names());
        Object weight = null;
        if (items.size() > 1 && weights.isBuiltIn(inside.part(items.get(0)), "p")) {
            weight = weights.polish(inside, items.subList(1, items.size()));
        } else if (items.size() == 1) {
            Weights.Bound test = weights.resolved(inside.part(items.get(0)));
            if (Nodes.constant(test.node()) instanceof Boolean holds) {
                return holds ? 1L : 0L;
            }
            if (weights.isBuiltIn(test, "else")) {
                return 1L;
            }
            if (test.node() instanceof Node.Apply call
                    && call.arguments().size() == 1
                    && weights.isBuiltIn(test.part(call.operator()), "p")) {
                weight = weights.number(test.part(call.arguments().get(0)));
            }
        }
        if (weight == null) {
            throw CourseworkProblems.VARYING_CONDITION.at(given.node().span());
        }
        if (!draws) {
            throw CourseworkProblems.NO_DRAW.at(given.node().span());
        }
        if (Weights.numerator(weight).signum() < 0) {
            throw CourseworkProblems.BAD_WEIGHT.at(given.node().span(), "negative");
        }
        return weight;
    }
}
