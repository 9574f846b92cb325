package org.theorylisp.compiler.machine.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.SourceText;

/** Splits a table's text into rows of cells, as spreadsheets, editors and JFLAP save it. */
final class Cells {
    /** The likeliest first. A space stands for any run of spaces. */
    static final String SEPARATORS = "\t;,| ";

    /** A spreadsheet's ways to keep a text from being read as a number, and other people's quotes. */
    private static final Pattern WRAPPED =
            Pattern.compile("=\"(.*)\"|[\u201c\u201e](.*)[\u201c\u201d]|['\u2018](.*)['\u2019]|'([-+=@\\d].*)");

    private final String text;
    private final char separator;
    private int at;

    /** A row, and where it starts in the text. */
    record Row(List<String> cells, int offset) {
        /** Empty if the row is shorter, or the column is -1. */
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    private Cells(String text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** Cells lose their quotes, and the white space outside those. A row of empty cells is left out. */
    static List<Row> split(String text, char separator) {
        Cells reader = new Cells(text, separator);
        List<Row> rows = new ArrayList<>();
        while (reader.at < text.length()) {
            int start = reader.at;
            List<String> cells = reader.row();
            if (!String.join("", cells).isEmpty() || text.startsWith("\"\"\n", start)) {
                rows.add(new Row(cells, start));
            }
        }
        return rows;
    }

    private List<String> row() {
        List<String> cells = new ArrayList<>();
        // Markdown starts each row with a bar.
        at += separator == '|' && text.charAt(at) == '|' ? 1 : 0;
        do {
            cells.add(cell());
        } while (at++ < text.length() && text.charAt(at - 1) == separator);
        return cells;
    }

    private String cell() {
        while (at < text.length() && (isPadding(at) || (separator == ' ' && text.charAt(at) == ' '))) {
            at++;
        }
        String cell = text.startsWith("\"", at) ? quoted() : null;
        if (cell == null) {
            int start = at;
            while (!endsCell(at)) {
                at++;
            }
            int end = at;
            while (end > start && isPadding(end - 1)) {
                end--;
            }
            cell = text.substring(start, end);
        }
        Matcher wrapped = WRAPPED.matcher(cell);
        return wrapped.matches() ? wrapped.replaceFirst("$1$2$3$4") : cell;
    }

    /** Null unless the quotes enclose the whole cell: otherwise they are symbols. */
    private @Nullable String quoted() {
        int close = text.indexOf('"', at + 1);
        while (close >= 0 && text.startsWith("\"", close + 1)) {
            close = text.indexOf('"', close + 2);
        }
        int end = close + 1;
        while (end < text.length() && isPadding(end)) {
            end++;
        }
        if (close < 0 || !endsCell(end)) {
            return null;
        }
        String cell = text.substring(at + 1, close).replace("\"\"", "\"");
        at = end;
        return cell;
    }

    private boolean endsCell(int offset) {
        return offset == text.length() || text.charAt(offset) == separator || text.charAt(offset) == '\n';
    }

    private boolean isPadding(int offset) {
        char c = text.charAt(offset);
        return !endsCell(offset)
                && (SourceText.isSpace(c) || c == '\u001a' || Character.getType(c) == Character.FORMAT);
    }
}
