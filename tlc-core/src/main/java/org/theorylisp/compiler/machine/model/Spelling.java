package org.theorylisp.compiler.machine.model;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a file's text so that it stays text, in code, comments and messages. */
public final class Spelling {
    private static final int LONGEST_SHOWN = 60;
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    private Spelling() {}

    /** An expression that gives the string. Theory Lisp's strings have no escapes. */
    public static String string(String text) {
        List<String> parts = new ArrayList<>();
        int plain = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"' || isUnprintable(c)) {
                if (plain < at) {
                    parts.add('"' + text.substring(plain, at) + '"');
                }
                parts.add(c == '"' ? "(quotation-mark)" : "(i2s " + (int) c + ")");
                plain = at + 1;
            }
        }
        if (plain < text.length() || parts.isEmpty()) {
            parts.add('"' + text.substring(plain) + '"');
        }
        return parts.size() == 1 ? parts.get(0) : "(strcat " + String.join(" ", parts) + ")";
    }

    /** For a comment, from which {@link #unquoted} reads it back. */
    public static String quoted(String text) {
        return '"' + escaped(text, true) + '"';
    }

    public static String unquoted(String quoted) {
        boolean inQuotes = quoted.length() > 1 && quoted.startsWith("\"") && quoted.endsWith("\"");
        String inner = inQuotes ? quoted.substring(1, quoted.length() - 1) : quoted;
        return ESCAPE.matcher(inner)
                .replaceAll(
                        code -> Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(code.group(1)))));
    }

    /** On one line, and short. */
    public static String brief(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_SHOWN
                ? escaped(text, false)
                : escaped(text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN)), false) + "...";
    }

    /** For a message. */
    public static String shown(String text) {
        return "`" + brief(text) + "`";
    }

    public static boolean isOneCharacter(String text) {
        return !text.isEmpty() && text.offsetByCodePoints(0, 1) == text.length();
    }

    public static boolean isDigit(String text) {
        return text.length() == 1 && isInteger(text);
    }

    /** Whether an integer could be printed so. */
    public static boolean isInteger(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        for (int at = first; at < text.length(); at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                return false;
            }
        }
        return text.length() > first;
    }

    private static String escaped(String text, boolean reversibly) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isUnprintable(c) || (reversibly && c == '\\')) {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    private static boolean isUnprintable(char c) {
        int type = Character.getType(c);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR;
    }
}
