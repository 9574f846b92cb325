package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.theorylisp.runtime.Lexer;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Match;
import org.theorylisp.runtime.Script;

/** {@code regex} and every way to scan agree with java.util.regex, which is asked only whether a stretch matches whole. */
class ScanningPropertyTest {
    private static final List<String> ATOMS = List.of(
            "a",
            "a",
            "b",
            "b",
            "A",
            "0",
            "é",
            "€",
            "😀",
            ".",
            "\\n",
            "\\.",
            "\\x22",
            "\\u20ac",
            "\\x{1f600}",
            "\\d",
            "\\W",
            "\\s",
            "[ab]",
            "[^a]",
            "[a-c0-5]",
            "[-a]",
            "[]a]",
            "[^\\d\\s]",
            "[é-€]",
            "[\\w.-]",
            "(?i:a)",
            "(?i:[^b])",
            "(?s:.)");
    private static final List<String> LETTERS =
            List.of("a", "b", "a", "b", "A", "B", "0", "7", "é", "€", "😀", "\n", ".", "\"", " ", "]", "-", "中");
    private static final List<String> REPEATS = List.of("*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}");

    /** They run on for long and fail, each in its own way. */
    private static final List<String> STUBBORN = List.of(
            "a*b", "(aa)*b", "(aaa)+c|a", "a{40,70}c", "[ab]*c", "(ab|a)*€", "a|[ab€]*cc", "(a{5})*b|aa", "€+a+c");

    private static final int RULES = 4;

    private record Found(int rule, int start, int end) {}

    @Property(tries = 25, seed = "16")
    void randomExpressions(@ForAll Random random) {
        List<String> patterns =
                IntStream.range(0, RULES).mapToObj(i -> pattern(random, 3)).toList();
        List<Machine> machines = compile(patterns);
        for (int i = 0; i < 12; i++) {
            List<String> letters = LETTERS.subList(0, random.nextBoolean() ? 2 : LETTERS.size());
            String text = IntStream.range(0, random.nextInt(14))
                    .mapToObj(at -> pick(random, letters))
                    .collect(Collectors.joining());
            check(patterns, machines, text, random);
        }
    }

    @Property(tries = 2, seed = "17")
    void longFailures(@ForAll Random random) {
        List<Machine> machines = compile(STUBBORN);
        for (int i = 0; i < 10; i++) {
            StringBuilder text = new StringBuilder();
            while (text.length() < 130) {
                text.append(pick(random, List.of("a", "a", "ab", "€")).repeat(random.nextInt(60)));
                text.append(pick(random, List.of("b", "c", "", "€", "x")));
            }
            int from = random.nextInt(STUBBORN.size() - 2);
            check(STUBBORN.subList(from, from + 3), machines.subList(from, from + 3), text.toString(), random);
        }
    }

    /** For these, the first choice that fits is also the longest. Stretches of the text are dense, sparse or wide. */
    @Property(tries = 3, seed = "19")
    void longTexts(@ForAll Random random) {
        List<String> patterns = List.of("[a-zé]+", "\\d+(\\.\\d+)?", "ab[a-z]*", "[a-z]+@[a-z]+", "[^ ]", "[€😀]+a?");
        StringBuilder built = new StringBuilder();
        while (built.length() < 6000) {
            List<String> letters = LETTERS.subList(0, 1 + random.nextInt(LETTERS.size()));
            for (int i = random.nextInt(200); i > 0; i--) {
                built.append(random.nextInt(5) > 0 ? pick(random, letters) : pick(random, List.of(" ", "@", "7.")));
            }
            built.append(" ".repeat(random.nextInt(70)));
        }
        String text = built.toString();
        List<Machine> machines = compile(patterns);
        for (int rule = 0; rule < patterns.size(); rule++) {
            Machine machine = machines.get(rule);
            List<Match> expected = Pattern.compile(patterns.get(rule))
                    .matcher(text)
                    .results()
                    .map(match -> new Match(match.start(), match.end(), match.group()))
                    .toList();
            assertEquals(expected, machine.findAll(text).toList(), patterns.get(rule));
            assertEquals(expected, machine.findAll(built).toList(), patterns.get(rule));
            List<Match> singly = new ArrayList<>();
            for (var found = machine.find(text, 0);
                    found.isPresent();
                    found = machine.find(text, (int) found.get().end())) {
                singly.add(found.get());
            }
            assertEquals(expected, singly, patterns.get(rule));
        }
    }

    private static List<Machine> compile(List<String> patterns) {
        Script script = Scripts.start(IntStream.range(0, patterns.size())
                .mapToObj(i -> "(define m" + i + " (regex \"" + patterns.get(i) + "\"))")
                .collect(Collectors.joining("\n")));
        return IntStream.range(0, patterns.size())
                .mapToObj(i -> script.machine("m" + i))
                .toList();
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String pattern(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(6)) {
            case 0 -> pick(random, ATOMS);
            case 1 -> pick(random, ATOMS) + pick(random, REPEATS);
            case 2 -> "(" + pattern(random, depth - 1) + ")" + pick(random, REPEATS.subList(0, 3));
            case 3 ->
                "(?:" + pattern(random, depth - 1) + "|" + (random.nextInt(5) == 0 ? "" : pattern(random, depth - 1))
                        + ")";
            default -> pattern(random, depth - 1) + pattern(random, depth - 1);
        };
    }

    private static void check(List<String> patterns, List<Machine> machines, String text, Random random) {
        List<int[]> longest = new ArrayList<>();
        Lexer<Integer> lexer = new Lexer<Integer>().otherwise(-1);
        for (int rule = 0; rule < patterns.size(); rule++) {
            longest.add(longestMatches(patterns.get(rule), text));
            checkOne(machines.get(rule), longest.get(rule), text, patterns.get(rule) + " on " + text, random);
            lexer = lexer.token(rule, machines.get(rule));
        }
        List<Found> tokens = munch(longest, text);
        String about = patterns + " on " + text;
        assertEquals(tokens, found(lexer.scan(text)), about);
        assertEquals(tokens, found(lexer.scan(Streams.reader(text, 1 + random.nextInt(5)))), about);
        assertEquals(
                tokens.stream().map(token -> inBytes(token, text)).toList(),
                found(lexer.scan(Streams.stream(utf8(text), 1 + random.nextInt(5)))),
                about);
    }

    private static void checkOne(Machine machine, int[] longest, String text, String about, Random random) {
        assertTrue(machine.scansInLinearTime(), about);
        assertEquals(longest[0] == text.length(), machine.accepts(text), about);
        assertEquals(longest[0] == text.length(), machine.accepts(utf8(text)), about);
        assertEquals(
                longest[0] == text.length(),
                machine.run(machine.tapeOf(text)).decision() == Machine.Decision.ACCEPT,
                about);
        ByteBuffer bytes = ByteBuffer.wrap(utf8(text));
        for (int at = 0; at <= text.length(); at = after(text, at)) {
            assertEquals(longest[at], machine.longestMatch(text, at), about);
            assertEquals(inBytes(longest[at], text), machine.longestMatch(bytes, inBytes(at, text)), about);
        }
        List<Found> found = munch(List.of(longest), text).stream()
                .filter(token -> token.rule() == 0)
                .toList();
        List<Match> matches = found.stream().map(one -> match(one, one, text)).toList();
        List<Match> byBytes =
                found.stream().map(one -> match(inBytes(one, text), one, text)).toList();
        assertEquals(matches.stream().findFirst(), machine.find(text, 0), about);
        assertEquals(byBytes.stream().findFirst(), machine.find(bytes, 0), about);
        assertEquals(matches, machine.findAll(text).toList(), about);
        assertEquals(matches, machine.findAll(new StringBuilder(text)).toList(), about);
        assertEquals(
                matches,
                machine.findAll(Streams.reader(text, 1 + random.nextInt(50))).toList(),
                about);
        assertEquals(byBytes, machine.findAll(bytes).toList(), about);
        assertEquals(
                byBytes,
                machine.findAll(Streams.stream(utf8(text), 1 + random.nextInt(50)))
                        .toList(),
                about);
    }

    /** By index, the end of the longest match that starts there, or -1. */
    private static int[] longestMatches(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        int[] longest = new int[text.length() + 1];
        for (int start = 0; start <= text.length(); start = after(text, start)) {
            longest[start] = -1;
            boolean open = true;
            for (int end = start; open && end <= text.length(); end = after(text, end)) {
                boolean whole = matcher.region(start, end).matches();
                longest[start] = whole ? end : longest[start];
                open = whole || matcher.hitEnd();
            }
        }
        return longest;
    }

    private static List<Found> munch(List<int[]> longest, String text) {
        List<Found> tokens = new ArrayList<>();
        for (int at = 0; at < text.length(); at = tokens.get(tokens.size() - 1).end()) {
            Found best = new Found(-1, at, at);
            for (int rule = 0; rule < longest.size(); rule++) {
                best = longest.get(rule)[at] > best.end() ? new Found(rule, at, longest.get(rule)[at]) : best;
            }
            tokens.add(best.rule() < 0 ? new Found(-1, at, after(text, at)) : best);
        }
        return tokens;
    }

    private static List<Found> found(Lexer.Cursor<Integer> cursor) {
        return cursor.stream()
                .map(token -> new Found(token.kind(), (int) token.start(), (int) token.end()))
                .toList();
    }

    private static Match match(Found place, Found inChars, String text) {
        return new Match(place.start(), place.end(), text.substring(inChars.start(), inChars.end()));
    }

    private static int after(String text, int at) {
        return at < text.length() ? text.offsetByCodePoints(at, 1) : at + 1;
    }

    private static Found inBytes(Found found, String text) {
        return new Found(found.rule(), inBytes(found.start(), text), inBytes(found.end(), text));
    }

    private static int inBytes(int index, String text) {
        return index < 0 ? index : utf8(text.substring(0, index)).length;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
