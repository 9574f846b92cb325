package org.theorylisp.compiler.machine.simulate;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.host.Host;

/**
 * Reads words, one to a line. An empty line is the empty word, and every character is a symbol. So what an editor or a
 * spreadsheet may have added is kept, and the first of each kind gets a warning.
 */
public final class WordList {
    private static final Pattern LAST_SPACE = Pattern.compile(" $", Pattern.MULTILINE);
    private static final Pattern FIRST_SPACE = Pattern.compile("^ (?= *[^ \n])", Pattern.MULTILINE);

    /** Controls, the soft hyphen, zero-width spaces and marks, and a byte-order mark that is not at the start. */
    private static final Pattern UNSEEN =
            Pattern.compile("[\\p{Cc}\\u00ad\\u200b\\u200e\\u200f\\u2060\\ufeff&&[^\t\n]]");

    /** A Markdown fence, Excel's choice of separator, or a comment. */
    private static final Pattern HEADING = Pattern.compile("```|sep=.\n|(?:#|//) +\\p{L}{3}");

    private static final Pattern TABLE_NAME = Pattern.compile("(?is).*\\.csv");
    private static final Pattern SEPARATOR = Pattern.compile("[,;]");

    private final SourceFile list;
    private final Host host;

    private WordList(SourceFile list, Host host) {
        this.list = list;
        this.host = host;
    }

    /** The file {@code -} is the host's input. */
    public static List<String> read(Path file, Host host) {
        SourceFile list =
                SourceText.withPlainSpaces(file.toString().equals("-") ? input(host) : SourceReader.read(file));
        List<String> words = list.text().lines().toList();
        new WordList(list, host).review(words);
        return words;
    }

    private void review(List<String> words) {
        Matcher space = LAST_SPACE.matcher(list.text());
        if (space.find()) {
            warn(space.start(), "this word ends in a space, which counts as a symbol", null);
        }
        if (space.usePattern(FIRST_SPACE).find(0)) {
            warn(space.start(), "this word starts with a space, which counts as a symbol", null);
        }
        Matcher unseen = UNSEEN.matcher(list.text());
        if (unseen.find()) {
            String code =
                    String.format(Locale.ROOT, "U+%04X", (int) unseen.group().charAt(0));
            warn(unseen.start(), "this word holds the invisible " + code + ", which counts as a symbol", null);
        }
        int undecoded = list.path() == null ? list.text().indexOf('\ufffd') : -1;
        if (undecoded >= 0) {
            warn(undecoded, "the standard input is not UTF-8", "give --words a file, which may have another encoding");
        }
        if (HEADING.matcher(list.text()).lookingAt()) {
            warn(0, "this line looks like a heading, but is run as a word", null);
        }
        if (words.isEmpty()) {
            warn(0, "there are no words here, so nothing is run", null);
        } else if (words.get(words.size() - 1).isEmpty() && words.indexOf("") < words.size() - 1) {
            warn(list.text().length() - 1, "each empty line is run as the empty word, also at the end", null);
        }
        int row = WordWarnings.firstRow(words);
        if (row >= 0) {
            warn(
                    words.subList(0, row).stream()
                            .mapToInt(word -> word.length() + 1)
                            .sum(),
                    "these lines look like words with their verdicts, but each whole line is run as a word",
                    "keep only the column of words");
        } else if (WordWarnings.areCells(words)
                || (TABLE_NAME.matcher(list.name()).matches()
                        && SEPARATOR.matcher(list.text()).find())) {
            warn(
                    0,
                    "these lines look like a spreadsheet's cells, but their quotes and separators count as symbols",
                    null);
        }
    }

    private void warn(int offset, String message, @Nullable String hint) {
        host.complain(new Finding(new Span(list, offset, ""), "doubtful-word", message, hint).asWarning());
    }

    private static SourceFile input(Host host) {
        StringBuilder text = new StringBuilder();
        for (int point = host.read(); point >= 0; point = host.read()) {
            text.appendCodePoint(point);
        }
        return SourceReader.of("-", text.toString());
    }
}
