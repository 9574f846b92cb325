package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.theorylisp.compiler.machine.importer.TuringMachine.Action;
import org.theorylisp.compiler.machine.importer.TuringMachine.Direction;
import org.theorylisp.compiler.machine.importer.TuringMachine.Read;
import org.theorylisp.compiler.machine.importer.TuringMachine.Row;
import org.theorylisp.compiler.machine.importer.TuringMachine.Rule;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.NearName;
import org.theorylisp.compiler.source.SourceFile;

/** Reads the machines of turingmachine.io. */
final class YamlReader {
    /** An alias lets a small file repeat a large state many times. */
    private static final int MOST_RULES = 1_000_000;

    private static final String FORM = "the forms are `R`, `{R: state}` and `{write: symbol, R: state}`, or with L";

    private final YamlDocument document;
    private final Node root;
    private final Map<String, Node> fields;
    private final Map<String, Node> synonyms;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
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
    static TuringMachine read(SourceFile file) {
        YamlDocument document = YamlDocument.of(file);
        Node root = document.root();
        Node source = document.fields(root, "a turingmachine.io machine").get("source code");
        if (source != null) {
            document = document.inside(source);
            root = document.root();
        }
        return new YamlReader(document, root).machine();
    }

    private Node required(String key) {
        Node value = fields.get(key);
        if (value == null || YamlDocument.isNull(value)) {
            throw new CompileError(
                    document.span(value == null ? root : value),
                    "this is no turingmachine.io machine: it has no `" + key + "`",
                    "a machine needs `blank`, `start state` and `table`");
        }
        return value;
    }

    private TuringMachine machine() {
        Map<String, Node> table = document.fields(required("table"), "the table");
        Node start = required("start state");
        String first = document.scalar(start, "the start state");
        if (!table.containsKey(first)) {
            throw noState(start, first, table.keySet());
        }
        numbers.put(first, 0);
        for (String state : table.keySet()) {
            numbers.putIfAbsent(state, numbers.size());
        }
        List<Row> rows = new ArrayList<>();
        for (String state : numbers.keySet()) {
            rows.add(row(state, rows.size(), table.get(state)));
        }
        Node input = fields.get("input");
        String word = input == null || YamlDocument.isNull(input) ? "" : document.scalar(input, "the input");
        return new TuringMachine(1, rows, new Convention(Convention.Origin.TURINGMACHINE_IO, blank, word));
    }

    /** The site has no verdicts, but its machines stop in states of these names. A later rule replaces an earlier. */
    private Row row(String state, int number, @Nullable Node entries) {
        Map<String, Rule> rules = new LinkedHashMap<>();
        for (NodeTuple entry : document.entries(entries, "the state " + Spelling.shown(state))) {
            for (String symbol : symbols(entry.getKeyNode())) {
                rules.put(symbol, rule(symbol, entry.getValueNode(), number));
                if (++ruleCount > MOST_RULES) {
                    throw new CompileError(document.span(root), "this goes past the limit of " + MOST_RULES + " rules");
                }
            }
        }
        String verdict = state.toLowerCase(Locale.ROOT);
        return new Row(
                state,
                List.copyOf(rules.values()),
                verdict.equals("accept") || verdict.equals("reject") ? verdict : "halt");
    }

    /** A key is a list of symbols, or text with commas between them. */
    private List<String> symbols(Node key) {
        List<String> symbols = new ArrayList<>();
        if (key instanceof SequenceNode list) {
            for (Node item : list.getValue()) {
                symbols.add(character(item, "a symbol"));
            }
            return symbols;
        }
        String text = document.scalar(key, "a symbol");
        int[] points = text.codePoints().toArray();
        for (int i = 0; i <= points.length; i += 2) {
            if (i == points.length || (i + 1 < points.length && points[i + 1] != ',')) {
                throw notCharacter(key, "a symbol", text);
            }
            symbols.add(Character.toString(points[i]));
        }
        return symbols;
    }

    private Rule rule(String symbol, Node given, int state) {
        Node instruction = given instanceof ScalarNode name && !isMove(name.getValue())
                ? synonyms.getOrDefault(name.getValue(), given)
                : given;
        Read read = new Read(symbol(symbol), false);
        if (instruction instanceof ScalarNode move && isMove(move.getValue())) {
            return new Rule(List.of(new Action(read, null, direction(move.getValue()))), state);
        }
        if (!(instruction instanceof MappingNode)) {
            String found = document.scalar(instruction, "an instruction");
            throw new CompileError(
                    document.span(instruction),
                    found.isEmpty() ? "an instruction is missing" : Spelling.shown(found) + " is not L, R or a synonym",
                    FORM);
        }
        Map<String, Node> parts = document.fields(instruction, "an instruction");
        Node written = parts.remove("write");
        String move = String.join(", ", parts.keySet());
        if (!isMove(move)) {
            throw new CompileError(
                    document.span(instruction),
                    "an instruction needs either L or R" + (move.isEmpty() ? "" : ", not " + Spelling.shown(move)),
                    FORM);
        }
        String write = written == null ? null : symbol(character(written, "the symbol to write"));
        return new Rule(List.of(new Action(read, write, direction(move))), target(parts.get(move), state));
    }

    private int target(@Nullable Node target, int state) {
        if (target == null || YamlDocument.isNull(target)) {
            return state;
        }
        String name = document.scalar(target, "a state's name");
        Integer number = numbers.get(name);
        if (number == null) {
            throw noState(target, name, numbers.keySet());
        }
        return number;
    }

    private static boolean isMove(String text) {
        return text.equals("L") || text.equals("R");
    }

    private static Direction direction(String move) {
        return move.equals("L") ? Direction.LEFT : Direction.RIGHT;
    }

    private String symbol(String character) {
        return character.equals(blank) ? TuringMachine.BLANK : character;
    }

    private String character(Node node, String what) {
        String text = document.scalar(node, what);
        if (!Spelling.isOneCharacter(text)) {
            throw notCharacter(node, what, text);
        }
        return text;
    }

    private CompileError notCharacter(Node node, String what, String text) {
        return new CompileError(
                document.span(node),
                what + " must be one character" + (text.isEmpty() ? "" : ", not " + Spelling.shown(text)),
                "a space or a sign needs quotes, as in ' '");
    }

    private CompileError noState(Node place, String name, Set<String> states) {
        return new CompileError(
                document.span(place), "the table has no state " + Spelling.shown(name), NearName.hint(name, states));
    }
}
