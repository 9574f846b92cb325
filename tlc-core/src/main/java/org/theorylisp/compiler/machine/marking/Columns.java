package org.theorylisp.compiler.machine.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a list of words hold what.
 *
 * @param words one for each tape
 * @param expected that of the verdicts or outputs, or -1
 * @param output that of the outputs, where there are verdicts too; else -1
 * @param meaning what the header says of the expected column
 */
record Columns(List<Integer> words, int expected, int output, Heading meaning) {
    /** What a cell of a header announces. The first that has one of the cell's words is meant. */
    enum Heading {
        OUTPUT("output", "outputs", "out"),
        VERDICT("verdict", "verdicts", "accept", "accepts", "accepted", "language", "member"),
        EITHER("expected", "expect", "expectation", "result", "results", "answer", "outcome", "status"),
        WORD("word", "words", "input", "inputs", "string", "strings"),
        NONE;

        private final String names;

        Heading(String... names) {
            this.names = " " + String.join(" ", names) + " ";
        }

        static Heading of(String cell) {
            List<String> parts = List.of(cell.replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                    .toLowerCase(Locale.ROOT)
                    .split("\\P{L}+"));
            return Stream.of(values())
                    .filter(known -> parts.stream().anyMatch(part -> known.names.contains(" " + part + " ")))
                    .findFirst()
                    .orElse(NONE);
        }
    }

    /** Null unless the row is a header. */
    static @Nullable Columns named(Cells.Row row) {
        List<Heading> headings = row.cells().stream().map(Heading::of).toList();
        int word = headings.indexOf(Heading.WORD);
        if (word < 0) {
            return null;
        }
        // JFLAP numbers the inputs of a machine with several tapes.
        List<Integer> tapes = IntStream.range(0, headings.size())
                .filter(column ->
                        headings.get(column) == Heading.WORD && row.cell(column).matches(".*\\d"))
                .boxed()
                .toList();
        int output = headings.indexOf(Heading.OUTPUT);
        int verdict = headings.indexOf(headings.contains(Heading.VERDICT) ? Heading.VERDICT : Heading.EITHER);
        int expected = verdict >= 0 ? verdict : output >= 0 ? output : headings.size() == 2 ? 1 - word : -1;
        Heading meaning =
                expected < 0 ? Heading.NONE : verdict >= 0 && output >= 0 ? Heading.VERDICT : headings.get(expected);
        return new Columns(tapes.size() > 1 ? tapes : List.of(word), expected, verdict >= 0 ? output : -1, meaning);
    }

    /** For rows with no header: a word and then a verdict, an output or both; or a verdict and a word. Else null. */
    static @Nullable Columns guessed(List<Cells.Row> rows) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<Integer> used = new ArrayList<>();
        int verdicts = -1;
        for (int index = 0; index < width; index++) {
            int column = index;
            if (rows.stream().anyMatch(row -> !row.cell(column).isEmpty())) {
                used.add(column);
            }
            if (2
                            * rows.stream()
                                    .filter(row -> VerdictNames.plain(row.cell(column)) != null)
                                    .count()
                    > rows.size()) {
                verdicts = column;
            }
        }
        if (used.size() <= 1) {
            // If the verdicts are all there is, they are the empty word's.
            return new Columns(List.of(verdicts >= 0 || used.isEmpty() ? -1 : used.get(0)), verdicts, -1, Heading.NONE);
        }
        if (used.size() == 2) {
            int word = used.get(0) == verdicts ? 1 : 0;
            return new Columns(List.of(used.get(word)), used.get(1 - word), -1, Heading.NONE);
        }
        return used.size() == 3 && used.get(1) == verdicts
                ? new Columns(List.of(used.get(0)), verdicts, used.get(2), Heading.VERDICT)
                : null;
    }
}
