package org.theorylisp.runtime.abi;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/** Splitting, joining, searching, case and order. An operand that may be left out is then void. */
public final class TextLibrary {
    private static final int ASCII_SIZE = 128;

    private TextLibrary() {}

    public static Object split(Object string, Object separator) {
        Text text = Strings.text(string, "string-split");
        if (separator == Atom.VOID) {
            return words(text);
        }
        Text mark = nonEmpty(separator, "string-split");
        if (mark.length() == 1) {
            return fields(text, mark.pointAt(0));
        }
        Object parts = Atom.NULL;
        int start = 0;
        for (int end = text.indexOf(mark, 0); end >= 0; end = text.indexOf(mark, start)) {
            parts = new Pair(text.slice(start, end), parts);
            start = end + mark.length();
        }
        return Lists.reverse(new Pair(text.slice(start, text.length()), parts));
    }

    /** From the end, so that the list needs no reversing. */
    private static Object fields(Text text, int separator) {
        Object fields = Atom.NULL;
        int end = text.length();
        for (int at = end - 1; at >= 0; at--) {
            if (text.pointAt(at) == separator) {
                fields = new Pair(text.slice(at + 1, end), fields);
                end = at;
            }
        }
        return new Pair(text.slice(0, end), fields);
    }

    private static Object words(Text text) {
        Object words = Atom.NULL;
        int end = text.length();
        for (int at = end - 1; at >= -1; at--) {
            if (at < 0 || isSpace(text.pointAt(at))) {
                words = at + 1 < end ? new Pair(text.slice(at + 1, end), words) : words;
                end = at;
            }
        }
        return words;
    }

    private static boolean isSpace(int point) {
        return point < ASCII_SIZE ? point == ' ' || (point >= '\t' && point <= '\r') : Character.isSpaceChar(point);
    }

    public static Object join(Object items, Object separator) {
        Text between = separator == Atom.VOID ? Text.of(' ') : Strings.text(separator, "string-join");
        Text joined = Text.EMPTY;
        Object rest = items;
        for (; rest instanceof Pair pair; rest = pair.cdr()) {
            joined = rest == items ? Strings.shown(pair.car()) : joined.append(between, Strings.shown(pair.car()));
        }
        return Lists.ended(rest, items, "string-join", joined);
    }

    public static Object trim(Object string) {
        Text text = Strings.text(string, "string-trim");
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.pointAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.pointAt(end - 1))) {
            end--;
        }
        return end - start == text.length() ? text : text.slice(start, end);
    }

    public static Object search(Object string, Object part, Object from) {
        Text text = Strings.text(string, "string-contains");
        long start = from == Atom.VOID ? 0 : Numbers.toCount(from, "string-contains");
        if (start < 0 || start > text.length()) {
            throw new Failure(RuntimeErrors.OUT_OF_RANGE, "string-contains", "string of length", text.length(), from);
        }
        long found = text.indexOf(Strings.text(part, "string-contains"), (int) start);
        return found < 0 ? (Object) false : (Object) found;
    }

    public static boolean isPrefix(Object prefix, Object string) {
        return Strings.text(string, "string-prefix?").hasAt(0, Strings.text(prefix, "string-prefix?"));
    }

    public static boolean isSuffix(Object suffix, Object string) {
        Text text = Strings.text(string, "string-suffix?");
        Text part = Strings.text(suffix, "string-suffix?");
        return text.hasAt(text.length() - part.length(), part);
    }

    public static Object replace(Object string, Object part, Object replacement) {
        Text text = Strings.text(string, "string-replace");
        Text old = nonEmpty(part, "string-replace");
        Text instead = Strings.text(replacement, "string-replace");
        Text result = Text.EMPTY;
        int start = 0;
        for (int end = text.indexOf(old, 0); end >= 0; end = text.indexOf(old, start)) {
            result = result.append(text.slice(start, end), instead);
            start = end + old.length();
        }
        return start == 0 ? text : result.append(text.slice(start, text.length()));
    }

    public static Object upcase(Object string) {
        Text text = Strings.text(string, "string-upcase");
        Text ascii = shiftAscii(text, 'a', 'A');
        return ascii != null ? ascii : Text.of(text.toString().toUpperCase(Locale.ROOT));
    }

    public static Object downcase(Object string) {
        Text text = Strings.text(string, "string-downcase");
        Text ascii = shiftAscii(text, 'A', 'a');
        return ascii != null ? ascii : Text.of(text.toString().toLowerCase(Locale.ROOT));
    }

    /** Moves the 26 letters that start at {@code from} to {@code to}. Null if the text is not all ASCII. */
    private static @Nullable Text shiftAscii(Text text, char from, char to) {
        int kept = 0;
        while (kept < text.length() && text.pointAt(kept) < ASCII_SIZE && !isLetter(text.pointAt(kept), from)) {
            kept++;
        }
        if (kept == text.length()) {
            return text;
        }
        byte[] shifted = new byte[text.length()];
        int all = 0;
        for (int i = 0; i < shifted.length; i++) {
            int point = text.pointAt(i);
            all |= point;
            shifted[i] = (byte) (isLetter(point, from) ? point - from + to : point);
        }
        return all < ASCII_SIZE ? Text.ofLatin1(shifted) : null;
    }

    private static boolean isLetter(int point, char first) {
        return (char) (point - first) <= 'z' - 'a';
    }

    public static boolean less(Object a, Object b) {
        return compare(a, b, "string<?") < 0;
    }

    public static boolean lessOrEqual(Object a, Object b) {
        return compare(a, b, "string<=?") <= 0;
    }

    public static boolean equal(Object a, Object b) {
        return compare(a, b, "string=?") == 0;
    }

    public static boolean greaterOrEqual(Object a, Object b) {
        return compare(a, b, "string>=?") >= 0;
    }

    public static boolean greater(Object a, Object b) {
        return compare(a, b, "string>?") > 0;
    }

    private static int compare(Object a, Object b, String operation) {
        return Strings.text(a, operation).compare(Strings.text(b, operation));
    }

    private static Text nonEmpty(Object value, String operation) {
        Text text = Strings.text(value, operation);
        if (text.length() == 0) {
            throw Failure.expected(operation, "a string with a character in it to look for", value);
        }
        return text;
    }
}
