package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.importer.TuringMachine.Action;
import org.theorylisp.compiler.machine.importer.TuringMachine.Direction;
import org.theorylisp.compiler.machine.importer.TuringMachine.Read;
import org.theorylisp.compiler.machine.importer.TuringMachine.Row;
import org.theorylisp.compiler.machine.importer.TuringMachine.Rule;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Span;

/**
 * Gives the labels of a JFLAP Turing machine their meaning. A variable, such as the {@code w} of <code>a,b}w</code>, is
 * kept in the states: there is a copy of each for every value that it can be reached with.
 */
final class JflapTuring {
    /** Of the tests that are compared with each other, or made for copies of states. */
    private static final long MOST_WORK = 20_000_000;

    private static final String ANY = "~";

    private final Drawing drawing;
    private final Set<Finding> warnings = new LinkedHashSet<>();
    private final List<Situation> situations = new ArrayList<>();
    private final Map<Situation, Integer> numbers = new HashMap<>();
    private long work;

    private record Situation(Drawing.Vertex vertex, SortedMap<String, String> variables) {}

    private record Drawn(Rule rule, Span span) {
        List<Read> reads() {
            return rule.actions().stream().map(Action::read).toList();
        }

        /** Rules that test more narrowly have lower ranks. */
        int rank() {
            return reads().stream()
                    .mapToInt(read -> read.isExact() ? 0 : read.negated() ? 1 : 2)
                    .sum();
        }
    }

    private JflapTuring(Drawing drawing) {
        this.drawing = drawing;
    }

    static TuringMachine translate(Drawing drawing, List<Finding> warnings) {
        JflapTuring translator = new JflapTuring(drawing);
        boolean binds = drawing.states().stream()
                .flatMap(vertex -> vertex.edges.stream())
                .anyMatch(translator::bindsVariable);
        for (Drawing.Vertex vertex : binds ? drawing.states().subList(0, 1) : drawing.states()) {
            translator.number(vertex, new TreeMap<>());
        }
        List<Row> rows = new ArrayList<>();
        while (rows.size() < translator.situations.size()) {
            rows.add(translator.row(translator.situations.get(rows.size())));
        }
        warnings.addAll(translator.warnings);
        return new TuringMachine(
                drawing.tapes(), rows, new Convention(Convention.Origin.JFLAP_TURING, Convention.BOX, ""));
    }

    private int number(Drawing.Vertex vertex, SortedMap<String, String> variables) {
        Situation situation = new Situation(vertex, vertex.accepting ? new TreeMap<>() : variables);
        if (numbers.putIfAbsent(situation, situations.size()) == null) {
            situations.add(situation);
            if (situations.size() > drawing.states().size() + SubsetConstruction.MOST_STATES) {
                throw new CompileError(
                        drawing.span(),
                        "this machine's variables go past the limit of " + SubsetConstruction.MOST_STATES + " states");
            }
        }
        return Objects.requireNonNull(numbers.get(situation));
    }

    /** JFLAP accepts on entering a final state, whatever leads out of it. */
    private Row row(Situation situation) {
        Drawing.Vertex vertex = situation.vertex();
        List<Drawn> drawn = new ArrayList<>();
        for (Drawing.Edge edge : vertex.accepting ? List.<Drawing.Edge>of() : vertex.edges) {
            addRules(edge, situation.variables(), drawn);
        }
        StringBuilder name = new StringBuilder(vertex.name);
        situation
                .variables()
                .forEach((variable, value) ->
                        name.append('/').append(variable).append('=').append(value));
        return new Row(name.toString(), ordered(drawn, vertex), vertex.accepting ? "accept" : "reject");
    }

    private boolean bindsVariable(Drawing.Edge edge) {
        return drawing.tapes() == 1 && edge.reads().get(0).indexOf('}') > 0;
    }

    private void addRules(Drawing.Edge edge, SortedMap<String, String> variables, List<Drawn> drawn) {
        if (bindsVariable(edge)) {
            String label = edge.reads().get(0);
            int brace = label.indexOf('}');
            for (String item : label.substring(0, brace).split(",", -1)) {
                Read read = read(item.strip(), edge);
                if (read == null || !read.isExact()) {
                    throw new CompileError(
                            edge.span(), "only single symbols can come before the } of " + Spelling.shown(label));
                }
                SortedMap<String, String> bound = new TreeMap<>(variables);
                bound.put(label.substring(brace + 1).strip(), Objects.requireNonNull(read.symbol()));
                drawn.add(rule(edge, List.of(read), bound));
            }
            return;
        }
        List<Read> reads = new ArrayList<>();
        for (String label : edge.reads()) {
            Read read = read(label, edge);
            if (read == null) {
                return;
            }
            reads.add(read);
        }
        drawn.add(rule(edge, reads, variables));
    }

    /** Null if no cell can match. */
    private @Nullable Read read(String label, Drawing.Edge edge) {
        boolean negated = drawing.tapes() == 1 && label.startsWith("!");
        String symbol = symbol(negated ? label.substring(1) : label);
        if (!symbol.isEmpty() && !Spelling.isOneCharacter(symbol)) {
            warn(
                    edge.span(),
                    "JFLAP reads " + Spelling.shown(label) + " as one symbol, which no cell can hold",
                    "for a choice, draw one transition for each symbol");
            return null;
        }
        if (symbol.equals("\u03bb")) {
            warn(
                    edge.span(),
                    "JFLAP reads `\u03bb` as an ordinary letter, and so does tlc",
                    "for the blank, leave the label empty");
        }
        return label.equals(ANY) ? Read.ANY : new Read(symbol, negated);
    }

    private static String symbol(String label) {
        return label.equals(Convention.BOX) ? TuringMachine.BLANK : label;
    }

    private Drawn rule(Drawing.Edge edge, List<Read> reads, SortedMap<String, String> variables) {
        spend(20 + 20L * variables.size());
        List<Action> actions = new ArrayList<>();
        for (Read read : reads) {
            String label = edge.writes().get(actions.size());
            String write = variables.getOrDefault(label, symbol(label));
            if (!write.isEmpty() && !Spelling.isOneCharacter(write)) {
                throw new CompileError(edge.span(), "a transition writes one symbol, not " + Spelling.shown(label));
            }
            Direction direction = direction(edge.moves().get(actions.size()).strip(), edge.span());
            actions.add(new Action(read, label.equals(ANY) ? null : write, direction));
        }
        return new Drawn(new Rule(actions, number(edge.to(), variables)), edge.span());
    }

    private static Direction direction(String move, Span place) {
        for (Direction direction : Direction.values()) {
            if (move.equalsIgnoreCase(direction.name())
                    || move.equalsIgnoreCase(direction.name().substring(0, 1))) {
                return direction;
            }
        }
        throw new CompileError(
                place,
                move.isEmpty() ? "this transition has no move" : "a move is L, R or S, not " + Spelling.shown(move));
    }

    /** Puts narrower rules first. Two that overlap in any other way are a choice, which is refused. */
    private List<Rule> ordered(List<Drawn> drawn, Drawing.Vertex vertex) {
        drawn.sort(Comparator.comparingInt(Drawn::rank));
        Map<List<Read>, Rule> kept = new LinkedHashMap<>();
        for (Drawn next : drawn) {
            List<Read> reads = next.reads();
            Rule same = kept.get(reads);
            if (same != null && !same.equals(next.rule())) {
                throw nondeterministic(vertex, next);
            }
            for (List<Read> earlier : same != null || next.rank() == 0 ? Set.<List<Read>>of() : kept.keySet()) {
                spend(1);
                boolean overlaps = true;
                boolean covers = true;
                for (int tape = 0; tape < reads.size(); tape++) {
                    overlaps &= reads.get(tape).overlaps(earlier.get(tape));
                    covers &= reads.get(tape).covers(earlier.get(tape));
                }
                if (overlaps && !covers) {
                    throw nondeterministic(vertex, next);
                }
                if (overlaps) {
                    warn(
                            next.span(),
                            "this transition is taken only where no narrower one of " + Spelling.shown(vertex.name)
                                    + " fits",
                            null);
                }
            }
            kept.put(reads, next.rule());
        }
        return List.copyOf(kept.values());
    }

    private static CompileError nondeterministic(Drawing.Vertex vertex, Drawn second) {
        return new CompileError(
                second.span(),
                "nondeterministic Turing machines are not supported: this and another transition of "
                        + Spelling.shown(vertex.name) + " fit the same symbols");
    }

    private void spend(long amount) {
        work += amount;
        if (work > MOST_WORK) {
            throw new CompileError(
                    drawing.span(), "translating this machine's labels goes past the limit of " + MOST_WORK + " steps");
        }
    }

    private void warn(Span place, String message, @Nullable String hint) {
        warnings.add(new Finding(place, "literal-label", message, hint));
    }
}
