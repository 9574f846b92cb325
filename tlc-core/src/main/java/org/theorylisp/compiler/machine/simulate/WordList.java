package org.theorylisp.compiler.machine.simulate;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.Problem;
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
            warn(space.start(), MachineProblems.DOUBTFUL_WORD, "ends in");
        }
        if (space.usePattern(FIRST_SPACE).find(0)) {
            warn(space.start(), MachineProblems.DOUBTFUL_WORD, "starts with");
        }
        Matcher unseen = UNSEEN.matcher(list.text());
        if (unseen.find()) {
            String code =
                    String.format(Locale.ROOT, "U+%04X", (int) unseen.group().charAt(0));
            warn(unseen.start(), MachineProblems.INVISIBLE_SYMBOL, code);
        }
        int undecoded = list.path() == null ? list.text().indexOf('\ufffd') : -1;
        if (undecoded >= 0) {
            warn(undecoded, MachineProblems.INPUT_NOT_UNICODE);
        }
        if (HEADING.matcher(list.text()).lookingAt()) {
            warn(0, MachineProblems.HEADING);
        }
        if (words.isEmpty()) {
            warn(0, MachineProblems.NO_WORDS);
        } else if (words.get(words.size() - 1).isEmpty() && words.indexOf("") < words.size() - 1) {
            warn(list.text().length() - 1, MachineProblems.EMPTY_LINES);
        }
        int row = WordWarnings.firstRow(words);
        if (row >= 0) {
            warn(
                    row == 0 ? 0 : String.join("\n", words.subList(0, row)).length() + 1,
                    MachineProblems.TABLE_OF_VERDICTS);
        } else if (WordWarnings.areCells(words)
                || (TABLE_NAME.matcher(list.name()).matches()
                        && SEPARATOR.matcher(list.text()).find())) {
            warn(0, MachineProblems.SPREADSHEET_CELLS);
        }
    }

    private void warn(int offset, Problem problem, Object... facts) {
        host.printError(problem.warning(new Span(list, offset, ""), facts).asWarning());
    }

    private static SourceFile input(Host host) {
        StringBuilder text = new StringBuilder();
        for (int point = host.read(); point >= 0; point = host.read()) {
            text.appendCodePoint(point);
        }
        return SourceReader.of("-", text.toString());
    }
}
