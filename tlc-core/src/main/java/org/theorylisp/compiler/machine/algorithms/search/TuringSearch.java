package org.theorylisp.compiler.machine.algorithms.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.algorithms.Choices;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Snapshot;
import org.theorylisp.compiler.machine.model.Snapshot.Part;
import org.theorylisp.compiler.machine.model.Snapshot.Row;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.Problem;

/**
 * Runs a nondeterministic Turing machine breadth first, and follows no configuration twice. Configurations share the
 * cells that they have in common, so a step takes the same time on a tape of any length.
 */
final class TuringSearch implements Search {
    private static final int BYTES_PER_TAPE = 100;

    private final StateMachine machine;
    private final Bounds bounds;
    private final Map<Situation, List<Transition>> choices = new HashMap<>();

    private record Situation(int state, List<String> symbols) {}

    /** The cells on one side of a head, the nearest first, up to the last that is not blank. */
    private static final class Side {
        static final Side BLANKS = new Side();

        final String symbol;
        final Side rest;
        private final int hash;

        private Side() {
            symbol = Read.BLANK;
            rest = this;
            hash = 0;
        }

        private Side(String symbol, Side rest) {
            this.symbol = symbol;
            this.rest = rest;
            hash = Integer.rotateLeft(rest.hash, 13) * 0x9e3779b1 + symbol.hashCode() + 1;
        }

        Side behind(String nearer) {
            return this == BLANKS && nearer.isEmpty() ? this : new Side(nearer, this);
        }

        List<String> symbols() {
            List<String> symbols = new ArrayList<>();
            for (Side side = this; side != BLANKS; side = side.rest) {
                symbols.add(side.symbol);
            }
            return symbols;
        }

        @Override
        public boolean equals(@Nullable Object object) {
            if (!(object instanceof Side first)) {
                return false;
            }
            Side other = first;
            for (Side own = this; own != other; own = own.rest) {
                if (own.hash != other.hash || !own.symbol.equals(other.symbol)) {
                    return false;
                }
                other = other.rest;
            }
            return true;
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** The right side starts under the head. */
    private record Halves(Side left, Side right) {
        Halves after(String written, Move move) {
            return switch (move) {
                case LEFT -> new Halves(left.rest, right.rest.behind(written).behind(left.symbol));
                case RIGHT -> new Halves(left.behind(written), right.rest);
                case STAY -> new Halves(left, right.rest.behind(written));
            };
        }

        Row row(String blankSign) {
            List<String> cells = left.symbols();
            Collections.reverse(cells);
            int head = cells.size();
            cells.add(right.symbol);
            cells.addAll(right.rest.symbols());
            cells.replaceAll(cell -> cell.isEmpty() ? blankSign : cell);
            return new Row(Part.TAPE, cells, head);
        }
    }

    private record Configuration(int state, List<Halves> tapes, Map<String, String> variables) {
        List<Row> rows(Convention convention) {
            return tapes.stream().map(tape -> tape.row(convention.blankSign())).toList();
        }
    }

    /** How a configuration was first reached. */
    private static final class Visit {
        final Configuration configuration;
        final long steps;
        final @Nullable Visit before;

        Visit(Configuration configuration, @Nullable Visit before) {
            this.configuration = configuration;
            this.steps = before == null ? 0 : before.steps + 1;
            this.before = before;
        }
    }

    TuringSearch(StateMachine machine, Bounds bounds) {
        this.machine = machine;
        this.bounds = bounds;
    }

    @Override
    public Result decide(String word) {
        Visit last = new Visit(start(word), null);
        Set<Configuration> seen = new HashSet<>(Set.of(last.configuration));
        Queue<Visit> pending = new ArrayDeque<>(List.of(last));
        while (!accepts(last) && !pending.isEmpty()) {
            Visit visit = pending.remove();
            for (Transition transition : choices(visit.configuration)) {
                Configuration next = after(visit.configuration, transition);
                if (accepts(last) || seen.contains(next)) {
                    continue;
                }
                long bytes = (long) seen.size()
                        * (Bounds.OVERHEAD_BYTES
                                + BYTES_PER_TAPE
                                        * (machine.tapes() + next.variables().size()));
                if (visit.steps == bounds.longestPath() || bounds.arePassed(seen.size(), bytes)) {
                    return result(Verdict.LIMIT, last, "searched " + Problem.count(seen.size(), "configuration"));
                }
                seen.add(next);
                last = new Visit(next, visit);
                pending.add(last);
            }
        }
        return result(accepts(last) ? Verdict.ACCEPT : Verdict.REJECT, last, "");
    }

    private boolean accepts(Visit visit) {
        return machine.states().get(visit.configuration.state()).accepts();
    }

    /** Tabs divide the word among the tapes. */
    private Configuration start(String word) {
        String[] parts = word.split("\t", machine.tapes());
        List<Halves> tapes = new ArrayList<>();
        for (int tape = 0; tape < machine.tapes(); tape++) {
            List<String> cells =
                    Row.of(Part.TAPE, tape < parts.length ? parts[tape] : "", 0).cells();
            Side right = Side.BLANKS;
            for (int i = cells.size() - 1; i >= 0; i--) {
                right = right.behind(cells.get(i).equals(machine.convention().blank()) ? Read.BLANK : cells.get(i));
            }
            tapes.add(new Halves(Side.BLANKS, right));
        }
        return new Configuration(0, tapes, Map.of());
    }

    private List<Transition> choices(Configuration from) {
        List<String> symbols = new ArrayList<>(machine.tapes());
        for (Halves tape : from.tapes()) {
            symbols.add(tape.right().symbol);
        }
        return choices.computeIfAbsent(
                new Situation(from.state(), symbols),
                first -> Choices.among(machine.states().get(from.state()).transitions(), symbols));
    }

    private static Configuration after(Configuration from, Transition transition) {
        Map<String, String> variables = from.variables();
        if (transition.read() instanceof Read.Binding binding) {
            variables = new HashMap<>(variables);
            variables.put(binding.variable(), from.tapes().get(0).right().symbol);
        }
        Halves[] tapes = new Halves[from.tapes().size()];
        for (int i = 0; i < tapes.length; i++) {
            Action action = transition.actions().get(i);
            Halves tape = from.tapes().get(i);
            String write = action.write();
            tapes[i] = tape.after(
                    write == null ? tape.right().symbol : variables.getOrDefault(write, write), action.move());
        }
        return new Configuration(transition.target(), List.of(tapes), variables);
    }

    private Result result(Verdict verdict, Visit end, String remark) {
        return new Result(verdict, end.steps, remark, end.configuration.rows(machine.convention()), viewer -> {
            Deque<Visit> path = new ArrayDeque<>();
            for (Visit visit = end; visit != null; visit = visit.before) {
                path.push(visit);
            }
            for (Visit visit : path) {
                String state = machine.states().get(visit.configuration.state()).name();
                if (!viewer.see(new Snapshot(visit.steps, state, visit.configuration.rows(machine.convention())))) {
                    return;
                }
            }
        });
    }
}
