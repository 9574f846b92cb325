package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.Outcome;

/** An imported finite machine does what a search of the original's paths, in the file's order, does. */
class SubsetPropertyTest extends Commands {
    private static final int ROUNDS = Integer.getInteger("tlc.rounds", 12);
    private static final List<String> LABELS = List.of("a", "b", "a", "b", "ab", "ba", "aab", "");

    private final Random random = new Random(Long.getLong("tlc.seed", 1));

    private record Edge(int from, String label, String output, int to) {}

    private record Original(String type, List<Edge> edges, List<Boolean> finals) {
        String entering(int state) {
            return type.equals("moore") ? "<" + state : "";
        }

        /** The output, or null if no path succeeds. */
        String search(int state, String rest, Set<String> tried) {
            if (!tried.add(state + " " + rest)) {
                return null;
            }
            if (rest.isEmpty() && (finals.get(state) || !type.equals("fa"))) {
                return entering(state);
            }
            for (Edge edge : edges) {
                String after = edge.from == state && rest.startsWith(edge.label)
                        ? search(edge.to, rest.substring(edge.label.length()), tried)
                        : null;
                if (after != null) {
                    return entering(state) + (type.equals("mealy") ? edge.output : "") + after;
                }
            }
            return null;
        }
    }

    private static List<String> words(int count) {
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; words.size() < count; i++) {
            words.addAll(List.of(words.get(i) + "a", words.get(i) + "b"));
        }
        return words;
    }

    private static Original empty(int round) {
        return new Original(List.of("fa", "mealy", "moore").get(round % 3), new ArrayList<>(), new ArrayList<>());
    }

    private String imported(String source) {
        String target = folder.resolve("m.tl").toString();
        assertEquals(0, Outcome.of("", "import", source, "-o", target).status());
        return target;
    }

    private static String run(String source, List<String> words, String... options) {
        return simulate(
                source, Stream.concat(words.stream(), Stream.of(options)).toArray(String[]::new));
    }

    @Test
    void automataAndTransducers() {
        List<String> words = words(127);
        for (int round = 0; round < 3 * ROUNDS; round++) {
            Original original = empty(round);
            String text = jflap(original.type, draw(original, false).toArray(String[]::new));
            List<String> expected = words.stream()
                    .map(word -> original.search(0, word, new HashSet<>()))
                    .map(output -> output == null ? "reject " : "accept " + output)
                    .toList();
            List<String> found = run(file("m.jff", text), words)
                    .lines()
                    .map(line -> line.replaceFirst("\t.*\t", " "))
                    .toList();
            assertEquals(expected, found, text);
        }
    }

    @Test
    void setsOfStatesRunAsTheSubsetConstructionDoes() {
        List<String> words = words(63);
        words.add("abx");
        for (int round = 0; round < 3 * ROUNDS; round++) {
            Original original = empty(round);
            String text = jflap(original.type, draw(original, true).toArray(String[]::new));
            String source = file("m.jff", text);
            String[] options = {
                "--trace",
                "--show=printed",
                "--max-steps=" + (2 + random.nextInt(5)),
                random.nextInt(4) == 0 ? "--two-way" : "--no-leading-blank"
            };
            assertEquals(run(imported(source), words, options), run(source, words, options), text);
        }
    }

    @Test
    void aMachineWithTooLargeADfaIsImportedToo() throws IOException {
        List<String> words = words(63);
        words.addAll(List.of("dc" + "d".repeat(16), "c" + "d".repeat(15), "x"));
        for (int round = 0; round < ROUNDS / 2; round++) {
            Original original = empty(round);
            List<String> parts = draw(original, true);
            parts.addAll(wide(17));
            String text = jflap(original.type, parts.toArray(String[]::new));
            String source = file("m.jff", text);
            String written = imported(source);
            assertTrue(Files.readString(Path.of(written)).contains("Its DFA would be too large"));
            assertEquals(run(source, words), run(written, words), text);
        }
    }

    @Test
    void aLongWordOverflowsTheCache() {
        List<String> parts = new ArrayList<>(List.of(state(0, "<initial/>")));
        parts.addAll(wide(40));
        String source = file("m.jff", jflap("fa", parts.toArray(String[]::new)));
        StringBuilder word = new StringBuilder();
        random.ints(50_000, 'c', 'e').forEach(word::appendCodePoint);
        for (String end : List.of("c", "d")) {
            String line = simulate(source, word + end + "d".repeat(39));
            assertEquals((end.equals("c") ? "accept" : "reject") + "\t50040", line.substring(0, 12));
        }
        assertEquals(new Outcome("", "", 0), Outcome.of("", "check", source));
        assertTrue(Outcome.of("", "diagram", source, "--format=dot").output().contains("s39 -> s40"));
    }

    @Test
    void picturesAreTheSame() throws IOException {
        String source = file(
                "m.jff",
                jflap(
                        "fa",
                        state(0, "<initial/>"),
                        state(1, "<final/>"),
                        edge(0, 0, read("[a-c]")),
                        edge(0, 1, read("bc"))));
        Path lazy = folder.resolve("lazy.png");
        Path compiled = folder.resolve("compiled.png");
        simulate(source, "abcabc", "--picture", lazy.toString());
        simulate(imported(source), "abcabc", "--picture", compiled.toString());
        assertEquals(-1, Files.mismatch(lazy, compiled));
    }

    /** From state 0, it accepts the words of c and d that have a c so far from their end. */
    private static List<String> wide(int distance) {
        List<String> parts =
                new ArrayList<>(List.of(edge(0, 0, read("c")), edge(0, 0, read("d")), edge(0, 101, read("c"))));
        for (int id = 101; id < 100 + distance; id++) {
            parts.addAll(List.of(state(id, ""), edge(id, id + 1, read("c")), edge(id, id + 1, read("d"))));
        }
        parts.add(state(100 + distance, "<final/>"));
        return parts;
    }

    /** Which of a transducer's paths comes first is left open where some read nothing, so a search needs them all to read. */
    private List<String> draw(Original original, boolean anyLabels) {
        List<String> parts = new ArrayList<>();
        int states = 1 + random.nextInt(4);
        for (int id = 0; id < states; id++) {
            original.finals.add(random.nextInt(3) == 0);
            parts.add(state(
                    id,
                    (id == 0 ? "<initial/>" : "") + (original.finals.get(id) ? "<final/>" : "") + "<output>&lt;" + id
                            + "</output>"));
        }
        for (int count = states * (1 + random.nextInt(3)); count > 0; count--) {
            String label =
                    LABELS.get(random.nextInt(LABELS.size() - (anyLabels || original.type.equals("fa") ? 0 : 1)));
            Edge edge = new Edge(
                    random.nextInt(states), label, List.of("x", "yz", "").get(count % 3), random.nextInt(states));
            original.edges.add(edge);
            parts.add(edge(edge.from, edge.to, read(label) + "<transout>" + edge.output + "</transout>"));
        }
        return parts;
    }
}
