package org.theorylisp.compiler.machine.markov;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Verdict;

/**
 * Works out how a chain ends. Each question is a {@link FlowSystem} whose unknown, for a state, is the expected number of
 * visits over the sum of the state's weights.
 */
public final class ChainSolver {
    /** How many products fractions may cost before decimals take their place. It is a few seconds' worth. */
    private static final long MOST_EXACT_WORK = 1_500_000_000;

    /** What a product in an elimination modulo a prime costs, in those units. */
    private static final int ELIMINATION_WORK = 4;

    private final MarkovChain chain;
    private final Precision precision;

    /** Which numbers are wanted. */
    public enum Precision {
        /** Fractions, if the weights are exact and it does not take too long. */
        FITTING,
        EXACT,
        DECIMAL
    }

    /**
     * What becomes of a run.
     *
     * @param endings the chance of each that can happen
     * @param never the chance that it does not end, unless that is 0
     * @param steps the expected number until it ends, or enters a closed class of states
     * @param longRun for each state of a closed class, by its index, the expected share of all time that is spent there
     */
    public record Solution(
            Map<Verdict, Quantity> endings, @Nullable Quantity never, Quantity steps, Map<Integer, Quantity> longRun) {
        public boolean isExact() {
            return steps.isExact() && longRun.values().stream().allMatch(Quantity::isExact);
        }
    }

    private ChainSolver(MarkovChain chain, Precision precision) {
        this.chain = chain;
        this.precision = precision == Precision.FITTING && !chain.exact() ? Precision.DECIMAL : precision;
    }

    public static Solution solve(MarkovChain chain, Precision precision) {
        return new ChainSolver(chain, precision).solution();
    }

    private Solution solution() {
        List<List<Integer>> classes = ClosedClasses.of(chain);
        int[] classOf = new int[chain.states().size()];
        Arrays.fill(classOf, -1);
        for (int i = 0; i < classes.size(); i++) {
            for (int state : classes.get(i)) {
                classOf[state] = i;
            }
        }
        Map<Integer, Quantity> longRun = new TreeMap<>();
        if (classOf[0] >= 0) {
            addLongRun(classes.get(0), Quantity.ONE, longRun);
            return new Solution(Map.of(), Quantity.ONE, Quantity.ZERO, longRun);
        }
        List<Integer> passing = IntStream.range(0, classOf.length)
                .filter(state -> classOf[state] < 0)
                .boxed()
                .toList();
        Map<Verdict, Map<Integer, BigInteger>> toEndings = new EnumMap<>(Verdict.class);
        Map<Integer, Map<Integer, BigInteger>> toClasses = new TreeMap<>();
        Map<Integer, BigInteger> toAnyClass = new HashMap<>();
        for (int i = 0; i < passing.size(); i++) {
            int node = i;
            MarkovChain.Row row = chain.states().get(passing.get(node));
            row.endings()
                    .forEach((verdict, weight) -> toEndings
                            .computeIfAbsent(verdict, first -> new HashMap<>())
                            .put(node, weight));
            row.moves().forEach((target, weight) -> {
                if (classOf[target] >= 0) {
                    toClasses
                            .computeIfAbsent(classOf[target], first -> new HashMap<>())
                            .merge(node, weight, BigInteger::add);
                    toAnyClass.merge(node, weight, BigInteger::add);
                }
            });
        }
        List<Map<Integer, BigInteger>> wanted = new ArrayList<>(List.of(steps(passing), toAnyClass));
        wanted.addAll(toEndings.values());
        wanted.addAll(toClasses.values());
        Iterator<Quantity> values = solve(system(passing, false), wanted).iterator();
        Quantity steps = values.next();
        Quantity never = values.next();
        Map<Verdict, Quantity> endings = new EnumMap<>(Verdict.class);
        toEndings.keySet().forEach(verdict -> endings.put(verdict, values.next()));
        classes.forEach(members -> addLongRun(members, values.next(), longRun));
        return new Solution(endings, classes.isEmpty() ? null : never, steps, longRun);
    }

    /** A state's share is its visits between two visits to the first state, over those of all. */
    private void addLongRun(List<Integer> members, Quantity chance, Map<Integer, Quantity> longRun) {
        if (members.size() == 1) {
            longRun.put(members.get(0), chance);
            return;
        }
        List<Map<Integer, BigInteger>> wanted = new ArrayList<>(List.of(steps(members)));
        for (int node = 0; node < members.size(); node++) {
            wanted.add(Map.of(node, chain.states().get(members.get(node)).total()));
        }
        List<Quantity> values = solve(system(members, true), wanted);
        for (int node = 0; node < members.size(); node++) {
            longRun.put(
                    members.get(node), values.get(node + 1).over(values.get(0)).times(chance));
        }
    }

    /** The sum that counts the transitions taken from the states. To be stuck is none. */
    private Map<Integer, BigInteger> steps(List<Integer> states) {
        Map<Integer, BigInteger> totals = new HashMap<>();
        for (int state : states) {
            MarkovChain.Row row = chain.states().get(state);
            totals.put(totals.size(), row.total().subtract(row.endings().getOrDefault(Verdict.STUCK, BigInteger.ZERO)));
        }
        return totals;
    }

    /** One run from the first of the states, until it leaves them; or, if it {@code returns}, until it is back. */
    private FlowSystem system(List<Integer> states, boolean returns) {
        Map<Integer, Integer> nodes = new HashMap<>();
        states.forEach(state -> nodes.put(state, nodes.size()));
        if (returns) {
            nodes.remove(states.get(0));
        }
        List<FlowSystem.Sum> arcs = new ArrayList<>();
        List<BigInteger> exits = new ArrayList<>();
        for (int state : states) {
            MarkovChain.Row row = chain.states().get(state);
            Map<Integer, BigInteger> inside = new HashMap<>();
            BigInteger exit = row.total();
            for (Map.Entry<Integer, BigInteger> move : row.moves().entrySet()) {
                Integer node = nodes.get(move.getKey());
                exit = node == null ? exit : exit.subtract(move.getValue());
                if (node != null && move.getKey() != state) {
                    inside.put(node, move.getValue());
                }
            }
            arcs.add(new FlowSystem.Sum(inside));
            exits.add(exit);
        }
        List<BigInteger> inflow = new ArrayList<>(Collections.nCopies(states.size(), BigInteger.ZERO));
        inflow.set(0, BigInteger.ONE);
        return new FlowSystem(arcs, exits, inflow);
    }

    private List<Quantity> solve(FlowSystem system, List<Map<Integer, BigInteger>> terms) {
        List<FlowSystem.Sum> wanted = terms.stream().map(FlowSystem.Sum::new).toList();
        if (precision == Precision.EXACT) {
            return Objects.requireNonNull(Lifting.solve(system, wanted, Long.MAX_VALUE));
        }
        try {
            return solve(system, wanted, new Arithmetic.Reals());
        } catch (Arithmetic.Unsuited outOfRange) {
            return solve(system, wanted, new Arithmetic.Logarithms());
        }
    }

    /** Decimals come first, since they show what fractions would cost. */
    private List<Quantity> solve(FlowSystem system, List<FlowSystem.Sum> wanted, Arithmetic.Rounding numbers) {
        Elimination elimination = new Elimination(system, numbers);
        double[] unknowns = system.inflow().stream().mapToDouble(numbers::of).toArray();
        elimination.solve(unknowns);
        List<Quantity> decimals = new ArrayList<>();
        for (FlowSystem.Sum sum : wanted) {
            double[] weights = Stream.of(sum.weights).mapToDouble(numbers::of).toArray();
            decimals.add(numbers.quantity(numbers.dot(weights, sum.nodes, unknowns)));
        }
        long left = MOST_EXACT_WORK - ELIMINATION_WORK * elimination.operations();
        List<Quantity> fractions =
                precision == Precision.FITTING && left > 0 ? Lifting.solve(system, wanted, left) : null;
        return fractions != null ? fractions : decimals;
    }
}
