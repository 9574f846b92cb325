package org.theorylisp.compiler.machine.algorithms.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.Grammar.Production;
import org.theorylisp.compiler.machine.model.Snapshot;
import org.theorylisp.compiler.machine.model.Snapshot.Part;
import org.theorylisp.compiler.machine.model.Snapshot.Row;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.Problem;

/**
 * Derives the sentential forms of an unrestricted grammar, the shortest first, until one is the word. It rejects if the
 * {@link FormFilter} leaves finitely many, as it does if no production shortens a form.
 */
final class DerivationSearch implements Search {
    /** Of the symbols that are written, for each form that is allowed. Long forms would take a time beyond all limits. */
    private static final int SYMBOLS_PER_FORM = 200;

    private final Grammar grammar;
    private final FormFilter filter;
    private final Bounds bounds;

    /** How a form was first reached. */
    private static final class Derived implements Comparable<Derived> {
        final String form;
        final int arrival;
        final long steps;
        final @Nullable Production applied;
        final @Nullable Derived before;

        Derived(String form, int arrival, @Nullable Production applied, @Nullable Derived before) {
            this.form = form;
            this.arrival = arrival;
            this.steps = before == null ? 0 : before.steps + 1;
            this.applied = applied;
            this.before = before;
        }

        @Override
        public int compareTo(Derived other) {
            return form.length() != other.form.length() ? form.length() - other.form.length() : arrival - other.arrival;
        }
    }

    DerivationSearch(Grammar grammar, Bounds bounds) {
        this.grammar = grammar;
        this.filter = new FormFilter(grammar);
        this.bounds = bounds;
    }

    @Override
    public Result decide(String word) {
        Derived start = new Derived(grammar.start(), 0, null, null);
        if (word.codePoints().anyMatch(grammar::isVariable)) {
            return result(Verdict.REJECT, start, "");
        }
        Predicate<String> promising = filter.toward(word);
        Set<String> seen = new HashSet<>(Set.of(start.form));
        Queue<Derived> pending = new PriorityQueue<>(List.of(start));
        long written = 0;
        long bytes = 0;
        boolean cut = false;
        for (Derived from = pending.poll(); from != null; from = pending.poll()) {
            if (from.form.equals(word)) {
                return result(Verdict.ACCEPT, from, "");
            }
            for (Production production : grammar.productions()) {
                String left = production.left();
                for (int at = from.form.indexOf(left); at >= 0; at = from.form.indexOf(left, at + 1)) {
                    String form =
                            from.form.substring(0, at) + production.right() + from.form.substring(at + left.length());
                    written += form.length();
                    if (bounds.arePassed((int) Math.max(seen.size(), written / SYMBOLS_PER_FORM), bytes)) {
                        return limit(start, seen);
                    }
                    if (seen.contains(form) || !promising.test(form)) {
                        continue;
                    }
                    if (from.steps == bounds.longestPath()) {
                        cut = true;
                    } else {
                        seen.add(form);
                        bytes += Bounds.OVERHEAD_BYTES + 2L * form.length();
                        pending.add(new Derived(form, seen.size(), production, from));
                    }
                }
            }
        }
        return cut ? limit(start, seen) : result(Verdict.REJECT, start, "");
    }

    private static Result limit(Derived start, Set<String> seen) {
        return result(Verdict.LIMIT, start, "searched " + Problem.count(seen.size(), "sentential form"));
    }

    private static Result result(Verdict verdict, Derived end, String remark) {
        return new Result(verdict, end.steps, remark, List.of(), viewer -> {
            Deque<Derived> derivation = new ArrayDeque<>();
            for (Derived step = end; step != null; step = step.before) {
                derivation.push(step);
            }
            for (Derived step : derivation) {
                if (!viewer.see(snapshot(step.steps, Objects.toString(step.applied, ""), step.form))) {
                    return;
                }
            }
        });
    }

    static Snapshot snapshot(long step, String applied, String form) {
        return new Snapshot(step, applied, List.of(Row.of(Part.FORM, form, -1)));
    }
}
