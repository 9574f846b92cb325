package org.theorylisp.compiler.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** What editors, word processors and shells put into source text, which every reader takes the same way. */
public final class SourceText {
    public static final char ESCAPE = 0x1b;

    private SourceText() {}

    /** White space of any kind, the no-break spaces and a stray byte-order mark among it. */
    public static boolean isSpace(int point) {
        return point <= ' '
                ? point == ' ' || (point >= '\t' && point <= '\r')
                : point >= 0x85
                        && (Character.isSpaceChar(point) || point == 0x85 || point == 0x200b || point == 0xfeff);
    }

    /** Where reading starts: after a first line such as {@code #!/usr/bin/env tlc}, which is the shell's. */
    public static int start(String text) {
        if (!text.startsWith("#!/") && !text.startsWith("#! ")) {
            return 0;
        }
        int end = text.indexOf('\n');
        return end < 0 ? text.length() : end;
    }

    /** For formats that know only the plain space. Every place in the text stays where it is. */
    public static SourceFile withPlainSpaces(SourceFile file) {
        String text = file.text().replace('\u00a0', ' ').replace('\u2007', ' ').replace('\u202f', ' ');
        return text.equals(file.text()) ? file : new SourceFile(file.name(), text, file.path());
    }

    /** Whether only a word processor or a terminal would start a token so. */
    public static boolean isPasted(int point) {
        return point == ESCAPE || (point >= 0x2018 && point <= 0x201f);
    }

    /** To be called where a token starts. */
    public static void refusePasted(int point, Span place) {
        if (point == ESCAPE) {
            throw Errors.COLOUR_CODE.at(place);
        }
        if (isPasted(point)) {
            throw Errors.CURLY_QUOTE.at(place, Character.toString(point), point < 0x201c ? "'" : "\"");
        }
    }

    /** The lines just above a definition that start with the marker, without it. */
    public static List<String> commentAbove(Span span, char marker) {
        String text = span.file().text();
        int end = span.offset() - 1;
        while (end >= 0 && text.charAt(end) != '\n' && isSpace(text.charAt(end))) {
            end--;
        }
        Deque<String> lines = new ArrayDeque<>();
        while (end >= 0 && text.charAt(end) == '\n') {
            int start = text.lastIndexOf('\n', end - 1);
            String line = text.substring(start + 1, end).strip();
            int from = 0;
            while (from < line.length() && line.charAt(from) == marker) {
                from++;
            }
            if (from == 0 || line.startsWith("#!")) {
                break;
            }
            lines.push(line.substring(line.startsWith(" ", from) ? from + 1 : from));
            end = start;
        }
        return List.copyOf(lines);
    }
}
