package org.theorylisp.compiler.machine.marking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.CourseworkProblems;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.Span;

/** Reads a list of words with their expected verdicts or outputs. What it cannot be sure of is an error with its line. */
public final class WordTable {
    /** A header comes within so many rows. */
    private static final int MOST_TITLES = 12;

    /** Excel's choice of separator, a Markdown fence or rule, or a comment. */
    private static final Pattern NO_DATA =
            Pattern.compile("sep=.\n|```|[-|: +]*---[-|: +]*\n|(?:#+|//) +\\p{L}{2}[^\n]*");

    private static final Pattern ROUNDED = Pattern.compile("\\d(?:[.,]\\d+)?[eE]\\+\\d\\d+");
    private static final List<String> EMPTY_WORDS =
            List.of("\u03bb", "\u03b5", "\u039b", "\u03f5", "(empty)", "<empty>");

    private final SourceFile file;
    private final List<Finding> warnings;
    private final List<Cells.Row> rows;

    private WordTable(SourceFile file, List<Finding> warnings) {
        this.file = file;
        this.warnings = warnings;
        String text = file.text() + "\n";
        List<Cells.Row> best = List.of();
        long bestScore = -1;
        for (char separator : Cells.SEPARATORS.toCharArray()) {
            List<Cells.Row> split = new ArrayList<>(Cells.split(text, separator));
            split.removeIf(row ->
                    NO_DATA.matcher(text).region(row.offset(), text.length()).lookingAt()
                            && (verdictsIn(row) == 0 || row.cell(0).contains(" ")));
            long score = split.stream()
                    .mapToLong(row -> row.cells().size() < 2 ? 0 : 1 + 2 * verdictsIn(row))
                    .sum();
            if (score > bestScore) {
                best = split;
                bestScore = score;
            }
        }
        rows = best;
    }

    /** With a key, a word needs nothing beside it. */
    public static List<Expectation> read(SourceFile file, boolean hasKey, List<Finding> warnings) {
        WordTable table = new WordTable(SourceText.withPlainSpaces(file), warnings);
        return table.expectations(table.columns(), hasKey);
    }

    private static int verdictsIn(Cells.Row row) {
        return row.cells().stream().anyMatch(cell -> VerdictNames.plain(cell) != null) ? 1 : 0;
    }

    /** It takes the header and any titles off the rows. */
    private Columns columns() {
        Columns columns = null;
        int header = -1;
        for (int i = 0; i < Math.min(MOST_TITLES, rows.size()); i++) {
            Columns named = Columns.named(rows.get(i));
            if (named == null && verdictsIn(rows.get(i)) > 0) {
                break;
            }
            // A title may mention words, but names no second column.
            if (named != null
                    && (columns == null || columns.expected() < 0 || columns.meaning() == Columns.Heading.NONE)) {
                columns = named;
                header = i;
            }
        }
        if (columns != null
                && (columns.expected() >= 0 || Columns.guessed(rows.subList(header + 1, rows.size())) == null)) {
            List<String> names = rows.get(header).cells();
            rows.subList(0, header + 1).clear();
            rows.removeIf(row -> row.cells().equals(names));
            return columns;
        }
        rows.subList(0, header + 1).clear();
        skipUnknownHeadings();
        columns = Columns.guessed(rows);
        if (columns == null) {
            throw CourseworkProblems.UNNAMED_COLUMNS.at(place(rows.get(0)));
        }
        return columns;
    }

    /** Those are the rows of letters before the first verdict, if every later row has a verdict. */
    private void skipUnknownHeadings() {
        int first = 0;
        while (first < rows.size() && verdictsIn(rows.get(first)) == 0) {
            first++;
        }
        List<Cells.Row> data = rows.subList(first, rows.size());
        boolean accepts = data.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> VerdictNames.plain(cell) == Verdict.ACCEPT);
        if (accepts && first <= MOST_TITLES && data.stream().allMatch(row -> verdictsIn(row) > 0)) {
            while (first-- > 0 && isProse(rows.get(0))) {
                warnings.add(CourseworkProblems.SKIPPED_LINE.warning(place(rows.remove(0))));
            }
        }
    }

    /** Whether its first cell has more kinds of letter than a word of a course's alphabet, or several words. */
    private static boolean isProse(Cells.Row row) {
        return row.cell(0).chars().filter(Character::isLetter).distinct().count() > 3
                || row.cell(0).contains(" ");
    }

    private List<Expectation> expectations(Columns columns, boolean hasKey) {
        if (rows.isEmpty()) {
            throw CourseworkProblems.BAD_WORD_LIST.at(new Span(file, 0, ""));
        }
        List<String> cells = rows.stream()
                .map(row -> expected(row, columns))
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean verdicts = columns.meaning() == Columns.Heading.VERDICT
                || cells.stream().anyMatch(cell -> VerdictNames.plain(cell) == Verdict.ACCEPT)
                || (columns.meaning() != Columns.Heading.OUTPUT && hasMisspelledVerdict(cells));
        boolean eitherOne = !verdicts
                && columns.meaning() != Columns.Heading.OUTPUT
                && cells.stream().allMatch(cell -> VerdictNames.possible(cell) != null);
        List<String> words = rows.stream().map(row -> word(row, columns)).toList();
        Set<String> emptySigns = new HashSet<>(words.contains("") ? List.of() : EMPTY_WORDS);
        emptySigns.removeIf(sign -> words.stream().anyMatch(word -> word.contains(sign) && !word.equals(sign)));
        Map<String, Expectation> byWord = new LinkedHashMap<>();
        for (Cells.Row row : rows) {
            String word = emptySigns.contains(word(row, columns)) ? "" : word(row, columns);
            String cell = expected(row, columns);
            Verdict verdict = verdicts || eitherOne ? VerdictNames.possible(cell) : VerdictNames.plain(cell);
            if (verdicts && verdict == null && !cell.isEmpty()) {
                throw CourseworkProblems.NOT_A_VERDICT.at(place(row), Spelling.shown(cell));
            }
            boolean both = eitherOne && verdict != null && VerdictNames.plain(cell) == null;
            boolean isOutput = both
                    || (!verdicts
                            && !eitherOne
                            && verdict == null
                            && columns.expected() < row.cells().size());
            String output = isOutput ? cell : row.cell(columns.output());
            Expectation next = new Expectation(
                    word,
                    verdict,
                    output.isEmpty() && !isOutput ? null : EMPTY_WORDS.contains(output) ? "" : intact(output, row),
                    both);
            if (next.isOpen() && !hasKey) {
                throw CourseworkProblems.NO_EXPECTATION.at(place(row), Spelling.shown(word));
            }
            if (!next.equals(byWord.computeIfAbsent(word, first -> next))) {
                throw CourseworkProblems.CONTRADICTION.at(place(row), Spelling.shown(word));
            }
        }
        return List.copyOf(byWord.values());
    }

    /** Whether most cells are words such as {@code yes} and {@code no}, but not all. Outputs are not so. */
    private static boolean hasMisspelledVerdict(List<String> cells) {
        long spelled = cells.stream()
                .filter(cell -> cell.matches("\\p{L}{2,}") && VerdictNames.possible(cell) != null)
                .count();
        return 2 * spelled > cells.size() && cells.stream().anyMatch(cell -> VerdictNames.possible(cell) == null);
    }

    /** An editor may have trimmed the separator before the empty word's verdict. */
    private static boolean isVerdictAlone(Cells.Row row, Columns columns) {
        return columns.expected() == 1 && row.cell(1).isEmpty() && VerdictNames.plain(row.cell(0)) != null;
    }

    private static String expected(Cells.Row row, Columns columns) {
        return row.cell(isVerdictAlone(row, columns) ? 0 : columns.expected());
    }

    private String word(Cells.Row row, Columns columns) {
        return isVerdictAlone(row, columns)
                ? ""
                : columns.words().stream()
                        .map(column -> intact(row.cell(column), row))
                        .collect(Collectors.joining("\t"));
    }

    private String intact(String cell, Cells.Row row) {
        if (ROUNDED.matcher(cell).matches()) {
            throw CourseworkProblems.ROUNDED_WORD.at(place(row), Spelling.shown(cell));
        }
        return cell;
    }

    private Span place(Cells.Row row) {
        return new Span(file, row.offset(), "");
    }
}
