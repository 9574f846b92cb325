package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.Effort;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.compiler.machine.algorithms.Choices;
import org.theorylisp.compiler.machine.decide.StopCondition;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.model.Acceptance;
import org.theorylisp.compiler.machine.model.Blocks;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.machine.printer.LispPrinter;
import org.theorylisp.compiler.machine.simulate.Recognizer;
import org.theorylisp.compiler.source.SourceFile;

/** Random machines of each kind agree with plain methods, and with the Theory Lisp that they are imported as. */
class KindsPropertyTest extends Commands {
    private static final List<String> WORDS =
            List.of("", "a", "b", "aa", "ab", "ba", "bb", "aab", "aba", "abb", "bab", "aabb", "abab");
    private static final StopCondition SHORT = new StopCondition(BigInteger.valueOf(9), false);

    private final Random random = new Random(17);

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static StateMachine model(String text) {
        return Objects.requireNonNull(Importer.of(new SourceFile("m.jff", text)).machine());
    }

    private String states(int count) {
        return IntStream.range(0, count)
                .mapToObj(id -> state(id, (id == 0 ? "<initial/>" : "") + (id == count - 1 ? "<final/>" : "")))
                .collect(Collectors.joining());
    }

    private String many(int most, Supplier<String> one) {
        return Stream.generate(one).limit(1 + random.nextInt(most)).collect(Collectors.joining());
    }

    private String pushdown() {
        return jflap(
                "pda",
                states(3),
                many(
                        12,
                        () -> stackRule(
                                random.nextInt(3),
                                pick("", "a", "b", "a", "b", "ab"),
                                pick("", "", "x", "Z", "xZ", "y"),
                                pick("", "", "x", "xy", "Z", "xZ"),
                                random.nextInt(3))));
    }

    private String productions(String... lefts) {
        return grammar(("S>" + pick("A", "aS", "SA", "AB")
                        + many(
                                7,
                                () -> " " + pick(lefts) + ">"
                                        + many(3, () -> pick("", "a", "b", "a", "b", "S", "A", "B"))))
                .split(" "));
    }

    private String rules(int states, String... reads) {
        return many(
                7,
                () -> rule(
                        random.nextInt(states),
                        pick(reads),
                        pick("a", "b", "", "~", "w"),
                        pick("L", "R", "R", "S"),
                        random.nextInt(states)));
    }

    /** The fewest steps in which a breadth-first search comes to a goal, or -1 if it does not within so many. */
    private static <C> int distance(C start, Function<C, Stream<C>> next, Predicate<C> goal, int most) {
        Set<C> level = Set.of(start);
        for (int steps = 0; steps <= most; steps++) {
            if (level.stream().anyMatch(goal)) {
                return steps;
            }
            level = steps == most ? Set.of() : level.stream().flatMap(next).collect(Collectors.toSet());
        }
        return -1;
    }

    /** Beyond the plain search's reach there is nothing to compare. Gives whether the word is accepted. */
    private static boolean assertShortest(StateMachine machine, String word, int plain, int reach, String text) {
        var outcome = Recognizer.of(machine, SHORT).run(word);
        boolean accepts = outcome.verdict() == Verdict.ACCEPT;
        assertEquals(
                plain,
                accepts && outcome.steps().intValue() <= reach ? outcome.steps().intValue() : -1,
                () -> word + " " + text);
        return accepts;
    }

    @Test
    void aPushdownAutomatonsPathIsAShortestOne() {
        record Configuration(int state, String rest, String stack) {}
        int accepted = 0;
        for (int round = 0; round < Effort.times(60); round++) {
            String text = pushdown();
            Acceptance acceptance = Acceptance.values()[round % 2];
            StateMachine machine = model(text).acceptingBy(acceptance);
            for (String word : WORDS) {
                int plain = distance(
                        new Configuration(0, word, "Z"),
                        now -> machine.states().get(now.state()).transitions().stream()
                                .filter(move -> now.rest().startsWith(move.consumed())
                                        && now.stack().startsWith(move.popped()))
                                .map(move -> new Configuration(
                                        move.target(),
                                        now.rest().substring(move.consumed().length()),
                                        move.pushed()
                                                + now.stack()
                                                        .substring(move.popped().length()))),
                        now -> now.rest().isEmpty()
                                && (acceptance == Acceptance.EMPTY_STACK
                                        ? now.stack().isEmpty()
                                        : now.state() == 2),
                        7);
                accepted += assertShortest(machine, word, plain, 7, text) ? 1 : 0;
            }
        }
        assertTrue(accepted > 30, accepted + " accepted");
    }

    @Test
    void aPushdownSearchIsNotSwayedByEarlierWords() {
        int closed = 0;
        for (int round = 0; round < Effort.times(40); round++) {
            String text = pushdown();
            StateMachine machine = model(text).acceptingBy(Acceptance.values()[round % 2]);
            Recognizer used = Recognizer.of(machine, SHORT);
            for (int turn = 0; turn < 20; turn++) {
                String prefix = WORDS.get(random.nextInt(WORDS.size()));
                boolean open = used.mayReadOn(prefix);
                String word = prefix + many(2, () -> pick("a", "b"));
                var fresh = Recognizer.of(machine, SHORT).run(word);
                assertEquals(fresh, used.run(word), text);
                assertTrue(open || fresh.verdict() == Verdict.REJECT, text);
                closed += open ? 0 : 1;
            }
        }
        assertTrue(closed > 30, closed + " closed");
    }

    private static Stream<String> rewritten(Grammar grammar, String form) {
        return grammar.productions().stream()
                .flatMap(production -> IntStream.range(0, form.length())
                        .filter(at -> form.startsWith(production.left(), at))
                        .mapToObj(at -> form.substring(0, at)
                                + production.right()
                                + form.substring(at + production.left().length())));
    }

    @Test
    void aGrammarDerivesWhatRewritingReaches() {
        int accepted = 0;
        int regular = 0;
        for (int round = 0; round < Effort.times(40); round++) {
            String text = round % 4 == 0
                    ? productions("S", "A", "B", "aA", "Ab", "AB", "Ba")
                    : round % 4 == 1
                            ? grammar(many(
                                            6,
                                            () -> pick("S", "A") + ">" + pick("", "S", "A") + pick("", "a", "b", "ab")
                                                    + " ")
                                    .split(" "))
                            : productions("S", "A", "B");
            StateMachine machine = model(text);
            Grammar grammar = (Grammar) Objects.requireNonNull(machine.origin());
            Map<String, Integer> distances = new HashMap<>(Map.of(grammar.start(), 0));
            for (int steps = 1; steps <= 4; steps++) {
                for (String form : distances.keySet().stream()
                        .flatMap(from -> rewritten(grammar, from))
                        .toList()) {
                    distances.putIfAbsent(form, steps);
                }
            }
            for (String word : WORDS) {
                if (grammar.isContextFree()) {
                    boolean accepts = assertShortest(machine, word, distances.getOrDefault(word, -1), 4, text);
                    accepted += accepts ? 1 : 0;
                    if (machine.kind() == Kind.FINITE) {
                        regular++;
                        assertEquals(
                                accepts,
                                Recognizer.of(machine.withOrigin(null), SHORT)
                                                .run(word)
                                                .verdict()
                                        == Verdict.ACCEPT,
                                text);
                    }
                } else if (distances.containsKey(word)) {
                    assertNotEquals(
                            Verdict.REJECT,
                            Recognizer.of(machine, new StopCondition(BigInteger.valueOf(4), false))
                                    .run(word)
                                    .verdict(),
                            text);
                }
            }
        }
        assertTrue(accepted > 20 && regular > 20, accepted + " accepted, " + regular + " regular");
    }

    private String regex(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(5)) {
            case 0 -> pick("a", "b", "a", "b", "!");
            case 1 -> "(" + regex(depth - 1) + ")*";
            case 2 -> "(" + regex(depth - 1) + "+" + regex(depth - 1) + ")";
            default -> regex(depth - 1) + regex(depth - 1);
        };
    }

    @Test
    void anExpressionMatchesWhatJavasDoes() {
        for (int round = 0; round < Effort.times(60); round++) {
            String text = regex(3) + pick("", "+" + regex(2));
            Recognizer recognizer = Recognizer.of(model(expression(text)), SHORT);
            for (String word : WORDS) {
                assertEquals(
                        word.matches(text.replace('+', '|').replace("!", "()")),
                        recognizer.run(word).verdict() == Verdict.ACCEPT,
                        text + " " + word);
            }
        }
    }

    /** A run of blocks as they are drawn: the outer state, the inner one, the tape and the variable. */
    private record Nested(int outer, int inner, String tape, int head, String held) {
        Nested after(Transition step, boolean inside) {
            String symbol = tape.substring(head, head + 1);
            String now = step.read() instanceof Read.Binding ? symbol : held;
            Action action = step.actions().get(0);
            String write = action.write() == null
                    ? symbol
                    : action.write().isEmpty() ? "_" : action.write().replace("w", now);
            int moved = head + (action.move() == Move.LEFT ? -1 : action.move() == Move.RIGHT ? 1 : 0);
            return new Nested(
                    inside ? outer : step.target(),
                    inside ? step.target() : 0,
                    tape.substring(0, head) + write + tape.substring(head + 1),
                    moved,
                    now);
        }
    }

    private String blocks() {
        String[] reads = {"a", "b", "", "~", "!a", "!", "a,b}w"};
        return jflap(
                "turingbb",
                block(0, "A", "<initial/>"),
                block(1, "A", ""),
                block(2, "", "<final/>"),
                rules(3, reads),
                rules(3, reads),
                "<A>" + states(3) + rules(3, reads) + "</A>");
    }

    @Test
    void flatBlocksRunAsNestedOnesDo() {
        int accepted = 0;
        for (int round = 0; round < Effort.times(40); round++) {
            String text = blocks();
            StateMachine machine = model(text);
            Blocks drawn = (Blocks) Objects.requireNonNull(machine.origin());
            Function<Nested, Stream<Nested>> next = now -> {
                List<String> symbols =
                        List.of(now.tape().substring(now.head(), now.head() + 1).replace("_", ""));
                List<Transition> own = Choices.among(
                        drawn.inner().get(0).states().get(now.inner()).transitions(), symbols);
                return own.isEmpty()
                        ? Choices.among(drawn.outer().states().get(now.outer()).transitions(), symbols).stream()
                                .map(step -> now.after(step, false))
                        : own.stream().map(step -> now.after(step, true));
            };
            for (String word : WORDS) {
                int plain = distance(
                        new Nested(0, 0, "_".repeat(7) + word + "_".repeat(7), 7, "w"),
                        next,
                        now -> now.outer() == 2,
                        6);
                accepted += assertShortest(machine, word, plain, 6, text) ? 1 : 0;
            }
        }
        assertTrue(accepted > 30, accepted + " accepted");
    }

    @Test
    @Tag("slow")
    void importedProgramsAndCompiledMachinesGiveTheSameVerdicts() {
        for (int round = 0; round < Effort.times(9); round++) {
            String text = round % 3 == 0 ? pushdown() : round % 3 == 1 ? productions("S", "A", "B") : blocks();
            StateMachine machine = model(text);
            Recognizer recognizer = Recognizer.of(machine, new StopCondition(BigInteger.valueOf(9), false));
            String tape = machine.kind() == Kind.TURING ? "make-two-way-tape" : "make-tape-noblank";
            StringBuilder program = new StringBuilder(LispPrinter.print(machine).text());
            StringBuilder expected = new StringBuilder();
            for (String word : WORDS) {
                Verdict verdict = recognizer.run(word).verdict();
                if (verdict != Verdict.LIMIT) {
                    program.append("(get-decision (m (" + tape + " %(string->list \"" + word + "\"))))\n");
                    expected.append(verdict == Verdict.ACCEPT ? "1\n" : "-1\n");
                }
            }
            assertEquals(
                    new Outcome(expected.toString(), "", 0),
                    Outcome.of("", "run", file("m.tl", program.toString())),
                    text);
            if (machine.kind() == Kind.TURING) {
                assertEquals(
                        simulate(file("m.jff", text), "abab", "--max-steps", "9"),
                        recognizer.run("abab").line(),
                        text);
            }
        }
    }
}
