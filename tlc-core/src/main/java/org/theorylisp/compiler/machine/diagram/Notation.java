package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.machine.importer.Convention;

/** The textbook labels of imported machines. */
final class Notation {
    private static final int SHORTEST_RANGE = 5;

    private Notation() {}

    /** What a Turing machine's step does on one tape. */
    static String step(String read, String written, String move) {
        return visible(read) + " → " + visible(written) + ", " + move;
    }

    static String onAllTapes(List<String> steps) {
        return String.join(" | ", steps);
    }

    /** What a finite machine reads, and prints if it is a transducer. Quotes keep one word from looking like a list. */
    static String reading(String word, String output) {
        String shown = word.isEmpty() ? "λ" : word.contains(",") || word.equals("λ") ? '"' + word + '"' : word;
        return visible(shown) + (output.isEmpty() ? "" : " " + printing(output));
    }

    static String printing(String output) {
        return output.isEmpty() ? "" : "/ " + output;
    }

    /** The labels of one arrow of a finite machine. An acceptor's share a line, with runs such as {@code [a-z]}. */
    static List<String> merged(List<String> readings, Convention.Origin origin) {
        if (origin != Convention.Origin.JFLAP_AUTOMATON) {
            return readings;
        }
        List<String> words = readings.stream().distinct().sorted().toList();
        List<String> shortened = new ArrayList<>();
        for (int first = 0, end = 1; first < words.size(); first = end++) {
            while (end < words.size()
                    && words.get(first).length() == 1
                    && words.get(end).equals(Character.toString(words.get(first).charAt(0) + end - first))) {
                end++;
            }
            shortened.addAll(
                    end - first < SHORTEST_RANGE
                            ? words.subList(first, end)
                            : List.of("[" + words.get(first) + "-" + words.get(end - 1) + "]"));
        }
        return List.of(String.join(", ", shortened));
    }

    private static String visible(String symbols) {
        return symbols.isBlank() ? symbols.replace(' ', '␣') : symbols;
    }
}
