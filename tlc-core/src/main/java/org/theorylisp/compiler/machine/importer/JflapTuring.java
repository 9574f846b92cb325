package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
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
 * kept in the states: there is a copy of each for every value that it can be reached with, for as long as the value may be written.
 */
final class JflapTuring {
    /** Of the tests that are compared with each other, or made for copies of states. */
    private static final long MOST_WORK = 20_000_000;

    private static final String ANY = "~";

    /** The value of a variable that only the transition that binds it writes. */
    private static final String AS_READ = "as read";

    /**
     * A file declares no alphabet, so <code>~}w</code> takes the symbols that the machine names and these, the likeliest
     * first: all of printable ASCII, unless that makes more than {@link #MOST_OPEN_RULES} rules.
     */
    private static final String UNNAMED =
            "01abcxyz23456789defghijklmnopqrstuvwABCDEFGHIJKLMNOPQRSTUVWXYZ#$*+-=()[]{}<>.,:;!?_/\\|&%@^~'\"` ";

    private static final int MOST_OPEN_RULES = 20_000;

    /** Where a run is stuck that would have to remember any other symbol. */
    private final Drawing.Vertex deadEnd;

    private final Drawing drawing;
    private final JflapVariables liveness;
    private final String unnamed;
    private final Set<String> alphabet = new TreeSet<>(Set.of(TuringMachine.BLANK));
    private final Set<Finding> warnings = new LinkedHashSet<>();
    private final List<Situation> situations = new ArrayList<>();
    private final Map<Situation, Integer> numbers = new HashMap<>();
    private long work;
    private @Nullable Span openBinding;

    private record Situation(Drawing.Vertex vertex, SortedMap<String, String> variables) {}

    /** A transition, which takes a rule for each symbol if it has to remember which it read. */
    private record Drawn(List<Read> reads, List<Rule> rules, Span span) {
        /** Rules that test more narrowly have lower ranks. */
        int rank() {
            return reads.stream()
                    .mapToInt(read -> read.isExact() ? 0 : read.negated() ? 1 : 2)
                    .sum();
        }
    }

    private JflapTuring(Drawing drawing, JflapVariables liveness, String unnamed) {
        this.drawing = drawing;
        this.liveness = liveness;
        this.unnamed = unnamed;
        this.deadEnd = new Drawing.Vertex("unknown-symbol", drawing.span());
        unnamed.chars().forEach(c -> alphabet.add(Character.toString(c)));
        for (Drawing.Vertex vertex : drawing.states()) {
            for (Drawing.Edge edge : vertex.edges) {
                (edge.reads().get(0) + edge.writes().get(0))
                        .codePoints()
                        .forEach(c -> alphabet.add(symbol(Character.toString(c))));
            }
        }
    }

    static TuringMachine translate(Drawing drawing, List<Finding> warnings) {
        JflapVariables liveness = new JflapVariables(drawing);
        for (int count = UNNAMED.length(); ; count = count * 2 / 3) {
            JflapTuring translator = new JflapTuring(drawing, liveness, UNNAMED.substring(0, count));
            List<Row> rows = translator.rows();
            if (rows != null) {
                warnings.addAll(translator.warnings);
                return new TuringMachine(
                        drawing.tapes(), rows, new Convention(Convention.Origin.JFLAP_TURING, Convention.BOX, ""));
            }
        }
    }

    /** Null if the alphabet has to be smaller. */
    private @Nullable List<Row> rows() {
        for (Drawing.Vertex vertex :
                liveness.isEmpty() ? drawing.states() : drawing.states().subList(0, 1)) {
            number(vertex, new TreeMap<>());
        }
        List<Row> rows = new ArrayList<>();
        for (int rules = 0; rows.size() < situations.size(); ) {
            Row row = row(situations.get(rows.size()), rows.size());
            rows.add(row);
            rules += row.rules().size();
            if (openBinding != null && !unnamed.isEmpty() && Math.max(rules, 2 * situations.size()) > MOST_OPEN_RULES) {
                return null;
            }
        }
        if (openBinding != null && unnamed.length() < UNNAMED.length()) {
            warn(
                    openBinding,
                    "this machine's variables can hold only the symbols that it names"
                            + (unnamed.isEmpty() ? "" : " and those of " + Spelling.shown(unnamed)),
                    "a run that has to remember another is stuck; list the symbols before the }");
        }
        return rows;
    }

    private int number(Drawing.Vertex vertex, SortedMap<String, String> variables) {
        SortedMap<String, String> live = new TreeMap<>(variables);
        live.keySet().retainAll(liveness.at(vertex));
        Situation situation = new Situation(vertex, live);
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
    private Row row(Situation situation, int number) {
        Drawing.Vertex vertex = situation.vertex();
        if (vertex.equals(deadEnd)) {
            // The head is on a symbol, so the rule never fits. Without one, the run would go on to the next state.
            return new Row(vertex.name, List.of(staying(new Read(TuringMachine.BLANK, false), number)), null);
        }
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

    private static Rule staying(Read read, int target) {
        return new Rule(List.of(new Action(read, null, Direction.STAY)), target);
    }

    private void addRules(Drawing.Edge edge, SortedMap<String, String> variables, List<Drawn> drawn) {
        String variable = JflapVariables.boundBy(edge);
        if (variable != null) {
            String label = edge.reads().get(0);
            for (String item : label.substring(0, label.indexOf('}')).split(",", -1)) {
                Read read = read(item.strip(), edge);
                if (read == null) {
                    throw new CompileError(
                            edge.span(), "only single symbols can come before the } of " + Spelling.shown(label));
                }
                drawn.add(new Drawn(List.of(read), binding(edge, read, variable, variables), edge.span()));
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
        drawn.add(new Drawn(reads, List.of(rule(edge, reads, variables)), edge.span()));
    }

    private List<Rule> binding(Drawing.Edge edge, Read read, String variable, SortedMap<String, String> variables) {
        SortedMap<String, String> bound = new TreeMap<>(variables);
        if (read.isExact() || !liveness.at(edge.to()).contains(variable)) {
            bound.put(variable, read.isExact() ? Objects.requireNonNull(read.symbol()) : AS_READ);
            return List.of(rule(edge, List.of(read), bound));
        }
        openBinding = edge.span();
        List<Rule> rules = new ArrayList<>();
        for (String symbol : alphabet) {
            Read exact = new Read(symbol, false);
            if (read.covers(exact)) {
                rules.addAll(binding(edge, exact, variable, variables));
            }
        }
        rules.add(staying(read, number(deadEnd, variables)));
        return rules;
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

    private Rule rule(Drawing.Edge edge, List<Read> reads, SortedMap<String, String> variables) {
        spend(20 + 20L * variables.size());
        List<Action> actions = new ArrayList<>();
        for (Read read : reads) {
            String label = edge.writes().get(actions.size());
            String write = variables.getOrDefault(label, symbol(label));
            boolean keeps = label.equals(ANY) || write.equals(AS_READ);
            if (!keeps && !write.isEmpty() && !Spelling.isOneCharacter(write)) {
                throw new CompileError(edge.span(), "a transition writes one symbol, not " + Spelling.shown(label));
            }
            Direction direction = direction(edge.moves().get(actions.size()).strip(), edge.span());
            actions.add(new Action(read, keeps ? null : write, direction));
        }
        return new Rule(actions, number(edge.to(), variables));
    }

    private static Direction direction(String move, Span place) {
        for (Direction direction : Direction.values()) {
            if (move.equalsIgnoreCase(direction.name())
                    || move.equalsIgnoreCase(direction.name().substring(0, 1))) {
                return direction;
            }
        }
        throw new CompileError(place, "a move is L, R or S, not " + Spelling.shown(move));
    }

    /** Puts narrower rules first. Two that overlap in any other way are a choice, which is refused. */
    private List<Rule> ordered(List<Drawn> drawn, Drawing.Vertex vertex) {
        drawn.sort(Comparator.comparingInt(Drawn::rank));
        Map<List<Read>, List<Rule>> kept = new LinkedHashMap<>();
        for (Drawn next : drawn) {
            List<Read> reads = next.reads();
            List<Rule> same = kept.get(reads);
            if (same != null && !same.equals(next.rules())) {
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
            kept.put(reads, next.rules());
        }
        Set<List<Read>> tested = new HashSet<>();
        return kept.values().stream()
                .flatMap(List::stream)
                .filter(rule ->
                        tested.add(rule.actions().stream().map(Action::read).toList()))
                .toList();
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
