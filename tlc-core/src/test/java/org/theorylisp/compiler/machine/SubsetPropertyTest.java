package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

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

    @Test
    void automataAndTransducers() {
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; words.size() < 127; i++) {
            words.addAll(List.of(words.get(i) + "a", words.get(i) + "b"));
        }
        for (int round = 0; round < 3 * ROUNDS; round++) {
            Original original =
                    new Original(List.of("fa", "mealy", "moore").get(round % 3), new ArrayList<>(), new ArrayList<>());
            List<String> parts = draw(original);
            String text = jflap(original.type, parts.toArray(String[]::new));
            List<String> expected = words.stream()
                    .map(word -> original.search(0, word, new HashSet<>()))
                    .map(output -> output == null ? "reject " : "accept " + output)
                    .toList();
            List<String> found = outcome(file("m.jff", text), words)
                    .output()
                    .lines()
                    .map(line -> line.replaceFirst("\t.*\t", " "))
                    .toList();
            assertEquals(expected, found, text);
        }
    }

    /** Which of a transducer's paths comes first is left open where some read nothing, so they all read. */
    private List<String> draw(Original original) {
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
            String label = LABELS.get(random.nextInt(LABELS.size() - (original.type.equals("fa") ? 0 : 1)));
            Edge edge = new Edge(
                    random.nextInt(states), label, List.of("x", "yz", "").get(count % 3), random.nextInt(states));
            original.edges.add(edge);
            parts.add(edge(edge.from, edge.to, read(label) + "<transout>" + edge.output + "</transout>"));
        }
        return parts;
    }
}
