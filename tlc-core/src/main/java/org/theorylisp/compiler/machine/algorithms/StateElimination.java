package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;

/**
 * Finds a regular expression for a finite automaton, in JFLAP's notation. It removes the states one by one, each time
 * the one that adds the least text (Delgado and Morais).
 */
public final class StateElimination {
    /** The expression that no word matches. */
    public static final String NOTHING = "\u2205";

    /** The characters that an expression cannot have as symbols, since the notation has no escapes. */
    public static final String OPERATORS = "+*()!\u03bb\u03b5\u00f8" + NOTHING;

    private static final int ARC_WORK = 16;

    private final List<Map<Integer, Term>> outgoing = new ArrayList<>();
    private final List<Map<Integer, Term>> incoming = new ArrayList<>();
    private final Term[] loops;
    private final LongConsumer work;

    /** How tightly an expression's outermost operator binds. */
    private enum Level {
        UNION,
        CONCATENATION,
        STAR,
        SYMBOL
    }

    /**
     * An expression. The empty word is kept apart, since a star or a nullable choice makes it needless.
     *
     * @param nullable whether the text matches the empty word
     * @param optional whether the empty word is a further choice
     */
    private record Term(String text, Level level, boolean nullable, boolean optional) {
        static final Term EMPTY_WORD = new Term("", Level.SYMBOL, false, true);

        Term or(Term other) {
            boolean eitherOptional = optional || other.optional;
            if (text.isEmpty() || other.text.isEmpty() || text.equals(other.text)) {
                Term kept = text.isEmpty() ? other : this;
                return new Term(kept.text, kept.level, kept.nullable, eitherOptional);
            }
            return new Term(text + "+" + other.text, Level.UNION, nullable || other.nullable, eitherOptional);
        }

        Term then(Term other) {
            if (text.isEmpty() || other.text.isEmpty()) {
                return text.isEmpty() ? other : this;
            }
            boolean both = (nullable || optional) && (other.nullable || other.optional);
            return new Term(
                    within(Level.CONCATENATION) + other.within(Level.CONCATENATION), Level.CONCATENATION, both, false);
        }

        Term star() {
            if (text.isEmpty() || level == Level.STAR) {
                return this;
            }
            return new Term((level == Level.SYMBOL ? text : "(" + text + ")") + "*", Level.STAR, true, false);
        }

        String within(Level outer) {
            boolean addsEmptyWord = optional && !nullable;
            String whole = !addsEmptyWord ? text : text.isEmpty() ? "!" : "!+" + text;
            return (addsEmptyWord ? Level.UNION : level).compareTo(outer) < 0 ? "(" + whole + ")" : whole;
        }
    }

    private record Candidate(long weight, int state) {}

    /** After the machine's states come a new start and a new end. */
    private StateElimination(TransitionIndex nfa, LongConsumer work) {
        this.work = work;
        loops = new Term[nfa.size()];
        Arrays.fill(loops, Term.EMPTY_WORD);
        while (outgoing.size() < nfa.size() + 2) {
            outgoing.add(new LinkedHashMap<>());
            incoming.add(new LinkedHashMap<>());
        }
        add(nfa.size(), 0, Term.EMPTY_WORD);
        for (int from = 0; from < nfa.size(); from++) {
            for (int symbol : new TreeSet<>(nfa.symbols(from))) {
                Term term = symbol == TransitionIndex.LAMBDA
                        ? Term.EMPTY_WORD
                        : new Term(Character.toString(symbol), Level.SYMBOL, false, false);
                for (Transition arc : nfa.reading(from, symbol)) {
                    add(from, arc.target(), term);
                }
            }
            if (nfa.state(from).accepts()) {
                add(from, nfa.size() + 1, Term.EMPTY_WORD);
            }
        }
    }

    /**
     * The automaton must read none of the {@link #OPERATORS}.
     *
     * @param work is told of the characters written, and may throw
     */
    public static String expression(StateMachine automaton, LongConsumer work) {
        return new StateElimination(new TransitionIndex(automaton), work).eliminateAll();
    }

    private String eliminateAll() {
        int size = loops.length;
        long[] weights = new long[size];
        TreeSet<Candidate> candidates =
                new TreeSet<>(Comparator.comparingLong(Candidate::weight).thenComparingInt(next -> -next.state()));
        for (int state = 0; state < size; state++) {
            weights[state] = weight(state);
            candidates.add(new Candidate(weights[state], state));
        }
        for (Candidate next = candidates.pollFirst(); next != null; next = candidates.pollFirst()) {
            for (int neighbour : eliminate(next.state())) {
                if (neighbour < size) {
                    candidates.remove(new Candidate(weights[neighbour], neighbour));
                    weights[neighbour] = weight(neighbour);
                    candidates.add(new Candidate(weights[neighbour], neighbour));
                }
            }
        }
        Term whole = outgoing.get(size).get(size + 1);
        return whole == null ? NOTHING : whole.within(Level.UNION);
    }

    /** How much text its removal adds. Among states that add none, short labels go first, so that a long path is halved. */
    private long weight(int state) {
        long ins = incoming.get(state).size();
        long outs = outgoing.get(state).size();
        work.accept(ins + outs);
        long before = length(incoming.get(state));
        long after = length(outgoing.get(state));
        long added =
                before * (outs - 1) + after * (ins - 1) + loops[state].text().length() * (ins * outs - 1);
        return ins * outs == 0 ? Long.MIN_VALUE : added > 0 ? added : before + after - Integer.MAX_VALUE;
    }

    private static long length(Map<Integer, Term> arcs) {
        return arcs.values().stream()
                .mapToLong(term -> 1 + term.text().length())
                .sum();
    }

    /** Gives its neighbours. */
    private Set<Integer> eliminate(int state) {
        Map<Integer, Term> ins = incoming.set(state, Map.of());
        Map<Integer, Term> outs = outgoing.set(state, Map.of());
        ins.keySet().forEach(from -> outgoing.get(from).remove(state));
        outs.keySet().forEach(to -> incoming.get(to).remove(state));
        Term loop = loops[state].star();
        ins.forEach((from, before) ->
                outs.forEach((to, after) -> add(from, to, before.then(loop).then(after))));
        Set<Integer> neighbours = new HashSet<>(ins.keySet());
        neighbours.addAll(outs.keySet());
        return neighbours;
    }

    private void add(int from, int to, Term term) {
        Term sum;
        if (from == to) {
            sum = loops[from].or(term);
            loops[from] = sum;
        } else {
            sum = outgoing.get(from).merge(to, term, Term::or);
            incoming.get(to).put(from, sum);
        }
        work.accept((long) ARC_WORK + sum.text().length());
    }
}
