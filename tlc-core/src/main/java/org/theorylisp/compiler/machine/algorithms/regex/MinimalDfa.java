package org.theorylisp.compiler.machine.algorithms.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.theorylisp.compiler.machine.algorithms.Determinization;
import org.theorylisp.compiler.machine.algorithms.Minimization;
import org.theorylisp.compiler.machine.algorithms.RegexAutomaton;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Regex;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Span;

/**
 * Makes the minimal DFA of a regular expression. The characters are first sorted into the classes that it tells apart,
 * and the constructions run on those, so that {@code .} costs no more than a letter.
 */
public final class MinimalDfa {
    private static final int MOST_STATES = 2000;
    private static final int MOST_TRANSITIONS = 10_000;
    private static final int MOST_LEAVES = 30_000;
    private static final long MOST_WORK = 20_000_000;

    /** What an arc of the NFA costs, in the units of the subset construction's work. */
    private static final int ARC_WORK = 24;

    private final Span span;
    private final Map<Regex.Symbols, Integer> leafNumbers = new HashMap<>();
    private final IdentityHashMap<Regex, Integer> leaves = new IdentityHashMap<>();

    /** By class, its characters. */
    private final List<List<Read.Range>> classes = new ArrayList<>();

    /** By the number of a leaf, its classes. */
    private final List<BitSet> leafClasses = new ArrayList<>();

    private int leavesSeen;
    private long work;

    /**
     * A state. The first is the start, and there is no trap.
     *
     * @param arcs by target, the characters that lead there, as rising ranges that do not touch
     */
    public record Row(boolean accepts, Map<Integer, List<Read.Range>> arcs) {}

    private MinimalDfa(Span span) {
        this.span = span;
    }

    /** It throws a {@link CompileError} at the span if the result, or the way to it, is too large. */
    public static List<Row> of(Regex regex, Span span) {
        MinimalDfa construction = new MinimalDfa(span);
        construction.collect(regex);
        construction.classify();
        StateMachine nfa = RegexAutomaton.of("regex", construction.onClasses(regex), span);
        return construction.rows(Minimization.of(Determinization.of(nfa, construction::spend)));
    }

    private void spend(long more) {
        work += more;
        if (work > MOST_WORK) {
            throw tooLarge("its automaton grows too large before it is minimised");
        }
    }

    private CompileError tooLarge(String reason) {
        return Errors.REGEX_TOO_LARGE.at(span, reason);
    }

    private static List<Regex> parts(Regex regex) {
        if (regex instanceof Regex.Star star) {
            return List.of(star.body());
        }
        return regex instanceof Regex.Union union
                ? union.choices()
                : regex instanceof Regex.Concatenation chain ? chain.parts() : List.of();
    }

    private void collect(Regex regex) {
        if (parts(regex).isEmpty() && ++leavesSeen > MOST_LEAVES) {
            throw tooLarge("with its repeats written out it has over " + MOST_LEAVES + " parts");
        }
        if (regex instanceof Regex.Symbols symbols && !leaves.containsKey(symbols)) {
            leafNumbers.putIfAbsent(symbols, leafNumbers.size());
            leaves.put(symbols, leafNumbers.getOrDefault(symbols, 0));
        }
        for (Regex part : parts(regex)) {
            collect(part);
        }
    }

    /** Sweeps over the code points, with the set of the leaves that hold each. */
    private void classify() {
        NavigableMap<Integer, List<Integer>> changes = new TreeMap<>();
        leafNumbers.forEach((leaf, number) -> {
            leafClasses.add(new BitSet());
            spend(leaf.ranges().size());
            for (Read.Range range : leaf.ranges()) {
                changes.computeIfAbsent(range.first(), point -> new ArrayList<>())
                        .add(number);
                changes.computeIfAbsent(range.last() + 1, point -> new ArrayList<>())
                        .add(number);
            }
        });
        Map<BitSet, Integer> numbers = new HashMap<>();
        BitSet holders = new BitSet();
        changes.forEach((first, changed) -> {
            changed.forEach(holders::flip);
            spend(holders.cardinality() + holders.length() / Long.SIZE);
            Integer end = changes.higherKey(first);
            if (end != null && !holders.isEmpty()) {
                if (numbers.putIfAbsent((BitSet) holders.clone(), classes.size()) == null) {
                    holders.stream().forEach(leaf -> leafClasses.get(leaf).set(classes.size()));
                    classes.add(new ArrayList<>());
                }
                classes.get(numbers.getOrDefault(holders, 0)).add(new Read.Range(first, end - 1));
            }
        });
        if (classes.size() >= Character.MIN_SURROGATE) {
            throw tooLarge("it tells too many characters apart");
        }
    }

    /** The same expression, with the number of each class for its characters. */
    private Regex onClasses(Regex regex) {
        if (regex instanceof Regex.Symbols) {
            BitSet members = leafClasses.get(leaves.getOrDefault(regex, 0));
            spend((long) ARC_WORK * members.cardinality());
            return CharSets.symbols(members);
        }
        List<Regex> parts = new ArrayList<>();
        for (Regex part : parts(regex)) {
            parts.add(onClasses(part));
        }
        return regex instanceof Regex.Star
                ? new Regex.Star(parts.get(0))
                : regex instanceof Regex.Union ? new Regex.Union(parts) : new Regex.Concatenation(parts);
    }

    private List<Row> rows(StateMachine dfa) {
        if (dfa.states().size() > MOST_STATES) {
            throw tooLarge("its automaton has " + dfa.states().size() + " states, and the limit is " + MOST_STATES);
        }
        List<Row> rows = new ArrayList<>();
        int transitions = 0;
        for (State state : dfa.states()) {
            Map<Integer, List<Read.Range>> arcs = new LinkedHashMap<>();
            for (Transition transition : state.transitions()) {
                List<Read.Range> ranges =
                        classes.get(((Read.Exactly) transition.read()).text().codePointAt(0));
                spend(ranges.size());
                arcs.computeIfAbsent(transition.target(), target -> new ArrayList<>())
                        .addAll(ranges);
            }
            arcs.replaceAll((target, ranges) -> joined(ranges));
            transitions += arcs.size();
            rows.add(new Row(state.accepts(), arcs));
        }
        if (transitions > MOST_TRANSITIONS) {
            throw tooLarge("its automaton has " + transitions + " transitions, and the limit is " + MOST_TRANSITIONS);
        }
        return rows;
    }

    private static List<Read.Range> joined(List<Read.Range> ranges) {
        ranges.sort(Comparator.comparingInt(Read.Range::first));
        List<Read.Range> joined = new ArrayList<>();
        for (Read.Range range : ranges) {
            boolean touches = !joined.isEmpty() && joined.get(joined.size() - 1).last() + 1 == range.first();
            joined.add(touches ? new Read.Range(joined.remove(joined.size() - 1).first(), range.last()) : range);
        }
        return joined;
    }
}
