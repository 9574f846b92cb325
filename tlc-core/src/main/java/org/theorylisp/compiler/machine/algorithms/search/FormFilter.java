package org.theorylisp.compiler.machine.algorithms.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.Grammar.Production;

/** Tells sentential forms of an unrestricted grammar that cannot lead to a word, by what no production undoes. */
final class FormFilter {
    private final Grammar grammar;

    /** Sets of symbols, of each of which no production leaves fewer than it found. */
    private final List<Set<Integer>> lasting = new ArrayList<>();

    private final Set<Integer> changedFromLeft = new HashSet<>();
    private final Set<Integer> changedFromRight = new HashSet<>();

    FormFilter(Grammar grammar) {
        this.grammar = grammar;
        Set<Integer> all = new TreeSet<>(grammar.variables());
        all.addAll(grammar.terminals());
        lasting.add(lastingPart(all));
        lasting.add(lastingPart(grammar.terminals()));
        grammar.terminals().forEach(terminal -> lasting.add(lastingPart(Set.of(terminal))));
        lasting.removeIf(Set::isEmpty);
        for (Production production : grammar.productions()) {
            addChanged(production.left(), production.right(), changedFromLeft);
            addChanged(reversed(production.left()), reversed(production.right()), changedFromRight);
        }
    }

    /** Drops symbols that a production uses up, variables first, until the rest never get fewer. */
    private Set<Integer> lastingPart(Set<Integer> symbols) {
        Set<Integer> kept = new TreeSet<>(symbols);
        for (int size = -1; size != kept.size(); ) {
            size = kept.size();
            for (Production production : grammar.productions()) {
                if (count(production.left(), kept) > count(production.right(), kept)) {
                    production
                            .left()
                            .codePoints()
                            .boxed()
                            .filter(symbol -> kept.contains(symbol)
                                    && count(production.left(), Set.of(symbol))
                                            > count(production.right(), Set.of(symbol)))
                            .min(Comparator.comparing(symbol -> !grammar.isVariable(symbol)))
                            .ifPresent(kept::remove);
                }
            }
        }
        return kept;
    }

    /**
     * Adds the symbols of a left side that come after what it has in common with the start of its right side. If the production
     * only appends, its last symbol is where a form starts to change.
     */
    private static void addChanged(String left, String right, Set<Integer> changed) {
        int[] symbols = left.codePoints().toArray();
        int same = Arrays.mismatch(symbols, right.codePoints().toArray());
        for (int i = Math.min(same, symbols.length - 1); i >= 0 && i < symbols.length; i++) {
            changed.add(symbols[i]);
        }
    }

    /** Holds for every form that derives the word, and for some others. */
    Predicate<String> toward(String word) {
        int[] most = lasting.stream().mapToInt(symbols -> count(word, symbols)).toArray();
        String backwards = reversed(word);
        return form -> {
            if (!startsAlike(form, word, changedFromLeft)
                    || !startsAlike(reversed(form), backwards, changedFromRight)) {
                return false;
            }
            for (int i = 0; i < most.length; i++) {
                if (count(form, lasting.get(i)) > most[i]) {
                    return false;
                }
            }
            return true;
        };
    }

    /** Up to the first symbol that a production can change, a form stays as it is. */
    private static boolean startsAlike(String form, String word, Set<Integer> changed) {
        for (int at = 0; at < form.length(); ) {
            int symbol = form.codePointAt(at);
            if (changed.contains(symbol)) {
                return true;
            }
            if (at >= word.length() || word.codePointAt(at) != symbol) {
                return false;
            }
            at += Character.charCount(symbol);
        }
        return true;
    }

    private static int count(String form, Set<Integer> symbols) {
        int count = 0;
        for (int at = 0; at < form.length(); ) {
            int symbol = form.codePointAt(at);
            count += symbols.contains(symbol) ? 1 : 0;
            at += Character.charCount(symbol);
        }
        return count;
    }

    private static String reversed(String text) {
        return new StringBuilder(text).reverse().toString();
    }
}
