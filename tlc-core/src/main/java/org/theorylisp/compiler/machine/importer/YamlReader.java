package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Point;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.NearName;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;

/** Reads the machines of turingmachine.io. */
final class YamlReader {
    /** An alias lets a small file repeat a large state many times. */
    private static final int MOST_RULES = 1_000_000;

    private final YamlDocument document;
    private final Node root;
    private final Map<String, Node> fields;
    private final Map<String, Node> synonyms;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Set<Finding> warnings = new LinkedHashSet<>();
    private final String blank;
    private int ruleCount;

    private YamlReader(YamlDocument document, Node root) {
        this.document = document;
        this.root = root;
        this.fields = document.fields(root, "a turingmachine.io machine");
        required("table");
        this.synonyms = document.fields(fields.get("synonyms"), "`synonyms`");
        this.blank = character(required("blank"), "the blank");
    }

    /** A file that the site has saved holds the machine as a string, beside its name and layout. */
    static StateMachine read(String name, SourceFile file, List<Finding> warnings) {
        YamlDocument document = YamlDocument.of(file);
        Node root = document.root();
        Map<String, Node> saved = document.fields(root, "a turingmachine.io machine");
        Map<String, Point> positions = positions(document, saved.get("positions"));
        Node source = saved.get("source code");
        if (source != null) {
            document = document.inside(source);
            root = document.root();
        }
        YamlReader reader = new YamlReader(document, root);
        StateMachine machine = reader.machine(name, positions);
        warnings.addAll(reader.warnings);
        return machine;
    }

    /** A drawing is no part of what a machine means, so a fault in it is passed over. */
    private static Map<String, Point> positions(YamlDocument document, @Nullable Node drawing) {
        Map<String, Point> positions = new HashMap<>();
        document.fields(drawing instanceof MappingNode ? drawing : null, "").forEach((state, place) -> {
            Map<String, Node> axes = document.fields(place instanceof MappingNode ? place : null, "");
            positions.compute(state, (key, none) -> Point.parse(typed(axes.get("x")), typed(axes.get("y"))));
        });
        return positions;
    }

    private static String typed(@Nullable Node node) {
        return node instanceof ScalarNode scalar ? scalar.getValue() : "";
    }

    private static String instead(String found) {
        return found.isEmpty() ? "" : ", not " + Spelling.shown(found);
    }

    private Node required(String key) {
        Node value = fields.get(key);
        if (value == null || YamlDocument.isNull(value)) {
            String typed = typed(value);
            throw MachineProblems.MISSING_KEY
                    .at(document.span(value == null ? root : value), key)
                    .withHint(typed.isEmpty() ? null : Hint.NEEDS_QUOTES.of(Spelling.shown(typed)));
        }
        return value;
    }

    private StateMachine machine(String name, Map<String, Point> positions) {
        Map<String, NodeTuple> table = document.entries(required("table"), "the table");
        Node start = required("start state");
        String first = document.text(start, "the start state");
        if (!table.containsKey(first)) {
            throw noState(start, first, table.keySet());
        }
        numbers.put(first, 0);
        for (String state : table.keySet()) {
            numbers.putIfAbsent(state, numbers.size());
        }
        List<State> rows = new ArrayList<>();
        for (String state : numbers.keySet()) {
            rows.add(row(state, rows.size(), Objects.requireNonNull(table.get(state)), positions.get(state)));
        }
        Node input = fields.get("input");
        String word = input == null || YamlDocument.isNull(input) ? "" : symbols(input, "the input");
        Convention convention = new Convention(Dialect.TURINGMACHINE_IO, blank, word);
        return new StateMachine(name, Kind.TURING, 1, rows, convention, document.span(root));
    }

    /**
     * The site has no verdicts, but its machines stop in states of these names. Of two keys with the same symbol the later
     * wins, in JavaScript's order of keys, where a digit on its own comes before all others.
     */
    private State row(String state, int number, NodeTuple row, @Nullable Point position) {
        Map<String, Transition> rules = new LinkedHashMap<>();
        document.entries(row.getValueNode(), "the state " + Spelling.shown(state))
                .forEach((key, entry) -> {
                    Span place = document.span(entry.getKeyNode());
                    for (String symbol : split(key)) {
                        Transition rule = rule(symbol, entry.getValueNode(), number, place);
                        if (!Spelling.isOneCharacter(symbol)) {
                            String shown =
                                    symbol.isEmpty() ? "an empty symbol" : "the symbol " + Spelling.shown(symbol);
                            warnings.add(MachineProblems.UNUSABLE_KEY.warning(place, shown));
                        } else if (!Spelling.isDigit(key) || !rules.containsKey(symbol)) {
                            rules.put(symbol, rule);
                        }
                        ruleCount += Math.max(1, symbol.codePointCount(0, symbol.length()));
                        if (ruleCount > MOST_RULES) {
                            throw MachineProblems.MACHINE_TOO_LARGE.at(document.span(root), MOST_RULES, "rules");
                        }
                    }
                });
        String word = state.toLowerCase(Locale.ROOT);
        Verdict verdict =
                word.equals("accept") ? Verdict.ACCEPT : word.equals("reject") ? Verdict.REJECT : Verdict.HALT;
        return new State(state, verdict, List.copyOf(rules.values()), document.span(row.getKeyNode()), position);
    }

    /** A key has commas between its symbols. Two empty parts in a row are what is left of a comma that is a symbol. */
    private static List<String> split(String key) {
        List<String> symbols = new ArrayList<>();
        for (String part : key.split(",", -1)) {
            int last = symbols.size() - 1;
            if (part.isEmpty() && last >= 0 && symbols.get(last).isEmpty()) {
                symbols.set(last, ",");
            } else {
                symbols.add(part);
            }
        }
        return symbols;
    }

    private Transition rule(String symbol, Node given, int state, Span place) {
        Node instruction = given instanceof ScalarNode name && !isMove(name.getValue())
                ? synonyms.getOrDefault(document.scalar(name, "an instruction"), given)
                : given;
        Read read = new Read.Exactly(symbol(symbol));
        if (instruction instanceof ScalarNode move && isMove(move.getValue())) {
            return new Transition(List.of(new Action(read, null, direction(move.getValue()))), state, place);
        }
        if (!(instruction instanceof MappingNode)) {
            String found = document.scalar(instruction, "an instruction");
            throw YamlDocument.isNull(instruction)
                    ? MachineProblems.NO_INSTRUCTION.at(document.span(instruction))
                    : MachineProblems.BAD_INSTRUCTION.at(document.span(instruction), Spelling.shown(found));
        }
        Map<String, Node> parts = document.fields(instruction, "an instruction");
        Node written = parts.remove("write");
        String move = String.join(", ", parts.keySet());
        if (!isMove(move)) {
            throw MachineProblems.NO_MOVE.at(document.span(instruction), instead(move));
        }
        String write = written == null ? null : symbol(character(written, "the symbol to write"));
        return new Transition(List.of(new Action(read, write, direction(move))), target(parts.get(move), state), place);
    }

    private int target(@Nullable Node target, int state) {
        if (target == null || YamlDocument.isNull(target)) {
            return state;
        }
        String name = document.text(target, "a state's name");
        Integer number = numbers.get(name);
        if (number == null) {
            throw noState(target, name, numbers.keySet());
        }
        return number;
    }

    private static boolean isMove(String text) {
        return text.equals("L") || text.equals("R");
    }

    private static Move direction(String move) {
        return move.equals("L") ? Move.LEFT : Move.RIGHT;
    }

    private String symbol(String character) {
        return character.equals(blank) ? Read.BLANK : character;
    }

    private String character(Node node, String what) {
        String text = symbols(node, what);
        if (!Spelling.isOneCharacter(text)) {
            throw MachineProblems.NOT_ONE_CHARACTER.at(document.span(node), what, instead(text));
        }
        return text;
    }

    /** Text for the tape, where it matters that `0110` is an octal number. */
    private String symbols(Node node, String what) {
        String text = document.text(node, what);
        if (node instanceof ScalarNode && !typed(node).equals(text)) {
            warnings.add(MachineProblems.NOT_AS_TYPED.warning(
                    document.span(node), Spelling.shown(typed(node)), Spelling.shown(text)));
        }
        return text;
    }

    private CompileError noState(Node place, String name, Set<String> states) {
        return MachineProblems.NOT_IN_TABLE
                .at(document.span(place), Spelling.shown(name))
                .withHint(NearName.advice(name, states));
    }
}
