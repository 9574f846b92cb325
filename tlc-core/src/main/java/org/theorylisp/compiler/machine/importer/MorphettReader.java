package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;

/** Reads the rules of Anthony Morphett's simulator, a line each: {@code state symbol new-symbol direction new-state}. */
final class MorphettReader {
    private static final String ANY = "*";
    private static final String BLANK = "_";
    private static final int ITEMS = 5;
    private static final int MOST_RULES = 1_000_000;
    private static final Pattern ITEM = Pattern.compile("\\S+");
    private static final Pattern RULE = Pattern.compile("\\S++\\s++\\S\\s++\\S\\s++[lrLR*]\\s++\\S++(\\s++!)?");
    private static final Pattern INPUT = Pattern.compile("\\$INITIAL_TAPE:(.*)");

    private final SourceFile file;
    private final List<Finding> warnings;

    /** By state and then by symbol, either of which may be {@link #ANY}. */
    private final Map<String, Map<String, Rule>> rules = new HashMap<>();

    /** Where each state is first named, or else has its first rule. */
    private final Map<String, Span> states = new LinkedHashMap<>();

    private @Nullable String input;

    private record Rule(Action action, String target, Span span) {}

    private MorphettReader(SourceFile file, List<Finding> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    /** Whether the text has a rule, and does not start as a Lisp program does. */
    static boolean resembles(String text) {
        List<String> lines = text.lines()
                .map(line -> code(line).strip())
                .filter(line -> !line.isEmpty())
                .toList();
        return !lines.isEmpty()
                && !lines.get(0).startsWith("(")
                && !lines.get(0).startsWith("#!")
                && lines.stream().anyMatch(RULE.asMatchPredicate());
    }

    static StateMachine read(String name, SourceFile file, List<Finding> warnings) {
        return new MorphettReader(file, warnings).machine(name);
    }

    private static String code(String line) {
        return line.contains(";") ? line.substring(0, line.indexOf(';')) : line;
    }

    private StateMachine machine(String name) {
        Span whole = new Span(file, 0, "");
        states.put("0", whole);
        int offset = 0;
        for (String line : file.text().split("[\n\r]", -1)) {
            addLine(line, offset);
            offset += line.length() + 1;
        }
        if (!rules.containsKey("0") && !rules.containsKey(ANY)) {
            warnings.add(MachineProblems.NO_STATE_ZERO.warning(whole));
        }
        if ((long) states.size() * rules.getOrDefault(ANY, Map.of()).size() > MOST_RULES) {
            throw MachineProblems.PARTS_TOO_LARGE.at(whole, "the rules for any state", MOST_RULES, "transitions");
        }
        Map<String, Integer> numbers = new HashMap<>();
        states.keySet().forEach(state -> numbers.put(state, numbers.size()));
        List<State> rows = new ArrayList<>();
        states.forEach((state, span) -> rows.add(state(state, span, numbers)));
        Convention convention = new Convention(Dialect.MORPHETT, BLANK, Objects.requireNonNullElse(input, ""));
        return new StateMachine(name, Kind.TURING, 1, rows, convention, whole);
    }

    private void addLine(String line, int offset) {
        String code = code(line);
        Matcher given = INPUT.matcher(line.substring(code.length()));
        if (input == null && given.find()) {
            input = given.group(1).strip();
        }
        List<String> items = new ArrayList<>();
        List<Span> spans = new ArrayList<>();
        for (Matcher item = ITEM.matcher(code); item.find(); ) {
            items.add(item.group());
            spans.add(new Span(file, offset + item.start(), ""));
        }
        if (items.isEmpty()) {
            return;
        }
        if (items.size() != ITEMS
                && !(items.size() == ITEMS + 1 && items.get(ITEMS).equals("!"))) {
            throw MachineProblems.BAD_RULE.at(spans.get(items.size() > ITEMS ? ITEMS : 0), items.size());
        }
        Move move = switch (items.get(3)) {
            case "l", "L" -> Move.LEFT;
            case "r", "R" -> Move.RIGHT;
            case ANY -> Move.STAY;
            default -> throw MachineProblems.BAD_DIRECTION.at(spans.get(3), Spelling.shown(items.get(3)));
        };
        String read = symbol(items.get(1), spans.get(1));
        Action action = new Action(
                read == null ? new Read.Any() : new Read.Exactly(read), symbol(items.get(2), spans.get(2)), move);
        if (!rules.containsKey(items.get(0))) {
            states.put(items.get(0), spans.get(0));
        }
        states.putIfAbsent(items.get(4), spans.get(4));
        states.remove(ANY);
        Rule rule = new Rule(action, items.get(4), spans.get(0));
        if (rules.computeIfAbsent(items.get(0), first -> new LinkedHashMap<>()).putIfAbsent(items.get(1), rule)
                != null) {
            warnings.add(MachineProblems.REPEATED_RULE.warning(spans.get(0)));
        }
    }

    /** Null for any symbol, or for no change. */
    private static @Nullable String symbol(String item, Span place) {
        if (!Spelling.isOneCharacter(item)) {
            throw MachineProblems.LONG_ITEM.at(place, Spelling.shown(item));
        }
        return item.equals(ANY) ? null : item.equals(BLANK) ? Read.BLANK : item;
    }

    private State state(String name, Span span, Map<String, Integer> numbers) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.startsWith("halt")) {
            Verdict verdict = lower.matches("halt[-_]?accept.*")
                    ? Verdict.ACCEPT
                    : lower.matches("halt[-_]?reject.*") ? Verdict.REJECT : Verdict.HALT;
            return new State(name, verdict, List.of(), span, null);
        }
        Map<String, Rule> fitting = new LinkedHashMap<>(rules.getOrDefault(name, Map.of()));
        if (!fitting.containsKey(ANY)) {
            rules.getOrDefault(ANY, Map.of()).forEach(fitting::putIfAbsent);
        }
        Rule otherwise = fitting.remove(ANY);
        if (otherwise != null) {
            fitting.put(ANY, otherwise);
        }
        List<Transition> transitions = new ArrayList<>();
        for (Rule rule : fitting.values()) {
            int target = Objects.requireNonNull(numbers.get(rule.target().equals(ANY) ? name : rule.target()));
            transitions.add(new Transition(List.of(rule.action()), target, rule.span()));
        }
        return new State(name, Verdict.HALT, transitions, span, null);
    }
}
