package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Cuts a user's text into lines that are short enough to draw, and hold only characters that can be seen. */
final class Lines {
    private static final int LABEL_WIDTH = 36;
    private static final int NAME_WIDTH = 20;
    private static final int NOTE_WIDTH = 60;
    private static final int MOST_LINES = 16;
    private static final int MOST_PARAGRAPHS = 60;
    private static final String HANGING_INDENT = "  ";
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int FIRST_EMOJI = 0x1F000;

    private Lines() {}

    static List<String> of(String text) {
        return wrap(printable(text), LABEL_WIDTH, HANGING_INDENT);
    }

    static List<String> ofName(String name) {
        return name.isEmpty() ? List.of(" ") : wrap(printable(name), NAME_WIDTH, "");
    }

    /** Prose, which keeps its own line breaks. */
    static List<String> ofNote(String note) {
        List<String> paragraphs =
                note.strip().lines().map(String::stripTrailing).toList();
        List<String> lines = new ArrayList<>();
        for (String paragraph : paragraphs.subList(0, Math.min(paragraphs.size(), MOST_PARAGRAPHS))) {
            lines.addAll(
                    paragraph.isEmpty() ? List.of(" ") : wrap(printable(paragraph.replace('\t', ' ')), NOTE_WIDTH, ""));
        }
        if (paragraphs.size() > MOST_PARAGRAPHS) {
            lines.add("…");
        }
        return lines;
    }

    /** How many columns of a fixed-width font the widest line takes. */
    static int columns(List<String> lines) {
        return lines.stream()
                .mapToInt(line -> line.codePoints().map(c -> isWide(c) ? 2 : 1).sum())
                .max()
                .orElse(0);
    }

    static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c < ' ') {
                shown.appendCodePoint(CONTROL_PICTURES + c);
            } else if (isInvisible(c)) {
                shown.append(String.format(Locale.ROOT, "U+%04X", c));
            } else {
                shown.appendCodePoint(c);
            }
        });
        return shown.toString();
    }

    private static boolean isInvisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            default -> c == 0xFFFE || c == 0xFFFF;
        };
    }

    private static boolean isWide(int c) {
        return c >= FIRST_EMOJI
                || switch (Character.UnicodeScript.of(c)) {
                    case HAN, HIRAGANA, KATAKANA, HANGUL -> true;
                    default -> false;
                };
    }

    private static List<String> wrap(String text, int width, String indent) {
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            String lead = lines.isEmpty() ? "" : indent;
            if (lines.size() == MOST_LINES) {
                lines.add(lead + "…");
                break;
            }
            int to = lineEnd(text, from, width);
            lines.add(lead + text.substring(from, to));
            from = text.startsWith(" ", to) ? to + 1 : to;
        }
        return lines;
    }

    private static int lineEnd(String text, int from, int width) {
        int limit = from + width;
        if (limit >= text.length()) {
            return text.length();
        }
        int space = text.lastIndexOf(' ', limit);
        return space > from + width / 3 ? space : Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit;
    }
}
