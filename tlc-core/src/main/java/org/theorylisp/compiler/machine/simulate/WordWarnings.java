package org.theorylisp.compiler.machine.simulate;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.MachineProblems;

/** Tells of words that were probably not meant as words. Any text is a word, so they are run all the same. */
public final class WordWarnings {
    private static final int MOST_NAMED = 10;

    /** A table shows within this many lines. */
    private static final int LINES_READ = 1000;

    private static final String SEPARATORS = ",;\t|:=>\u2192";
    private static final String QUOTES = "\"'`\u2018\u2019\u201c\u201d()[]";

    private static final Set<String> VERDICTS =
            Set.of("accept", "accepts", "accepted", "reject", "rejects", "rejected");

    /** These may as well be a machine's input, so they count only if they fill a column. */
    private static final Set<String> ANSWERS = Set.of(
            "true", "false", "yes", "no", "pass", "fail", "valid", "invalid", "ok", "acc", "rej", "halt", "stuck",
            "limit");

    private static final Set<String> WORD_HEADINGS = Set.of("word", "words", "input", "inputs", "string", "strings");
    private static final Set<String> VERDICT_HEADINGS = Set.of("verdict", "expected", "expect", "result", "output");

    private WordWarnings() {}

    /** For the words of the command line. */
    public static String ofArguments(List<String> words) {
        List<String> files = new ArrayList<>();
        for (String word : words) {
            if (Importer.namesMachine(word) || new File(word).isFile()) {
                files.add(word);
            }
        }
        StringBuilder text = new StringBuilder();
        for (String file : files.subList(0, Math.min(MOST_NAMED, files.size()))) {
            String doubt = new File(file).isFile() ? "a file has this name" : "it looks like a machine";
            text.append(warning(file, doubt));
        }
        if (files.size() > MOST_NAMED) {
            text.append("tlc: warning: " + MachineProblems.MORE_ARGUMENTS.report(files.size() - MOST_NAMED) + "\n");
        }
        if (!files.isEmpty()) {
            text.append("  hint: " + Hint.WORDS_FROM_FILE.of().text() + "\n");
        }
        int row = firstRow(words);
        if (row >= 0) {
            text.append(warning(words.get(row), "it looks like a word with its verdict"));
        }
        return text.toString();
    }

    /** Whether all the lines are in quotes, or all end in the separator before an empty column. */
    static boolean areCells(List<String> lines) {
        List<String> rows =
                lines.stream().filter(line -> !line.isEmpty()).limit(LINES_READ).toList();
        return rows.size() > 1
                && (rows.stream().allMatch(row -> row.length() > 1 && row.startsWith("\"") && row.endsWith("\""))
                        || Stream.of(",", ";", "\t")
                                .anyMatch(end -> rows.stream().allMatch(row -> row.endsWith(end))));
    }

    private static String warning(String word, String doubt) {
        return "tlc: warning: " + MachineProblems.DOUBTFUL_ARGUMENT.report(Outcome.field(word), doubt) + "\n";
    }

    /** Where a table of words and verdicts starts, or -1 if the lines are none. */
    static int firstRow(List<String> all) {
        List<String> lines = all.subList(0, Math.min(LINES_READ, all.size()));
        for (int i = 0; i < lines.size(); i++) {
            List<String> fields = fields(lines.get(i), SEPARATORS);
            if (fields.size() > 1 && (!Collections.disjoint(fields, VERDICTS) || (i == 0 && isHeader(fields)))) {
                return i;
            }
        }
        int row = column(lines, WordWarnings::endsInAnswer);
        return row >= 0 ? row : column(lines, WordWarnings::endsInBit);
    }

    private static boolean isHeader(List<String> fields) {
        List<String> words = fields(String.join(" ", fields), " _");
        return !Collections.disjoint(words, WORD_HEADINGS) && !Collections.disjoint(words, VERDICT_HEADINGS);
    }

    /** The first line that fits, if all do but empty ones and perhaps a header; else -1. */
    private static int column(List<String> lines, Predicate<String> fits) {
        int first = -1;
        int rows = 0;
        for (int i = 0; i < lines.size(); i++) {
            if (fits.test(lines.get(i))) {
                first = rows++ == 0 ? i : first;
            } else if (i > 0 && !lines.get(i).isBlank()) {
                return -1;
            }
        }
        return rows > 1 || first == 0 ? first : -1;
    }

    private static boolean endsInAnswer(String line) {
        List<String> fields = fields(line.stripTrailing(), SEPARATORS + " ");
        String last = fields.get(fields.size() - 1);
        return fields.size() > 1
                && (VERDICTS.contains(last) || (ANSWERS.contains(last) && !ANSWERS.contains(fields.get(0))));
    }

    /** After digits a 0 or 1 may be a second number, and after a tab a second tape. */
    private static boolean endsInBit(String line) {
        List<String> fields = fields(line, ",;");
        return fields.size() == 2
                && (fields.get(1).equals("0") || fields.get(1).equals("1"))
                && fields.get(0).chars().allMatch(Character::isLetter);
    }

    /** In lower case, without quotes or the spaces around them. */
    private static List<String> fields(String line, String separators) {
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || separators.indexOf(line.charAt(at)) >= 0) {
                fields.add(field.toString().strip().toLowerCase(Locale.ROOT));
                field.setLength(0);
            } else if (QUOTES.indexOf(line.charAt(at)) < 0) {
                field.append(line.charAt(at));
            }
        }
        return fields;
    }
}
