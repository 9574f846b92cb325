package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Text;

/** The string builtins. */
public final class Strings {
    private Strings() {}

    public static long length(Object string) {
        return text(string, "strlen").length();
    }

    public static Object join(Object first, Object second) {
        return shown(first).append(shown(second));
    }

    /** As {@link #join}, where a number needs no box. */
    public static Object joinTwo(Object first, @Nullable Object second, long bits) {
        return first instanceof TextBuilder builder
                ? builder.add(shown(second, bits))
                : shown(first).append(shown(second, bits));
    }

    public static Object joinThree(
            Object first, @Nullable Object second, long secondBits, @Nullable Object third, long thirdBits) {
        return first instanceof TextBuilder builder
                ? builder.add(shown(second, secondBits)).add(shown(third, thirdBits))
                : shown(first).append(shown(second, secondBits), shown(third, thirdBits));
    }

    public static Object joinAll(Object values) {
        if (!(values instanceof Pair first)) {
            return Text.of("");
        }
        Text joined = shown(first.car());
        for (Object rest = first.cdr(); rest instanceof Pair pair; rest = pair.cdr()) {
            joined = joined.append(shown(pair.car()));
        }
        return joined;
    }

    static Text shown(Object value) {
        return value instanceof Text text ? text : printed(value);
    }

    private static Text shown(@Nullable Object ref, long bits) {
        return ref instanceof Text text ? text : ref == null ? digits(bits) : printed(Wide.box(ref, bits));
    }

    private static Text printed(Object value) {
        return value instanceof Long integer ? digits(integer) : Text.of(Printer.display(value));
    }

    private static Text digits(long integer) {
        return integer >= 0 && integer <= 9 ? Text.of('0' + (int) integer) : Text.of(Long.toString(integer));
    }

    public static Object charAt(Object string, @Nullable Object indexRef, long indexBits) {
        Text text = text(string, "charat");
        long index = indexRef == null ? indexBits : Numbers.toCount(Wide.box(indexRef, indexBits), "charat");
        if (index < 0 || index >= text.length()) {
            throw new Failure(
                    RuntimeErrors.OUT_OF_RANGE,
                    "charat",
                    "string of length",
                    text.length(),
                    Wide.box(indexRef, indexBits));
        }
        return Text.of(text.pointAt((int) index));
    }

    public static Object substring(Object string, Object from, Object to) {
        Text text = text(string, "substr");
        long start = Numbers.toCount(from, "substr");
        long end = Numbers.toCount(to, "substr");
        if (start < 0 || start > end || end > text.length()) {
            throw new Failure(RuntimeErrors.NO_SUCH_PART, text.length(), from, to);
        }
        return text.slice((int) start, (int) end);
    }

    public static Object first(Object string) {
        return Text.of(nonEmpty(string, "strcar").pointAt(0));
    }

    public static Object rest(Object string) {
        Text text = nonEmpty(string, "strcdr");
        return text.slice(1, text.length());
    }

    public static Object fromCodes(Object codes) {
        StringBuilder string = new StringBuilder();
        for (Object rest = codes; rest instanceof Pair pair; rest = pair.cdr()) {
            string.appendCodePoint(codePoint(pair.car(), "i2s"));
        }
        return Text.of(string.toString());
    }

    public static Object toCodes(Object string) {
        Text text = text(string, "s2i");
        Object codes = Atom.NULL;
        for (int i = text.length() - 1; i >= 0; i--) {
            codes = new Pair((long) text.pointAt(i), codes);
        }
        return codes;
    }

    public static Object toLetters(Object string) {
        Text text = text(string, "string->list");
        Object letters = Atom.NULL;
        for (int i = text.length() - 1; i >= 0; i--) {
            letters = new Pair(Text.of(text.pointAt(i)), letters);
        }
        return letters;
    }

    public static Object ofTape(Object cells) {
        StringBuilder string = new StringBuilder();
        for (Object cell : Pair.items(cells, "tape-tostring")) {
            string.append(Printer.display(cell)).append(' ');
        }
        return Text.of(string.toString());
    }

    static int codePoint(Object value, String operation) {
        long code = Numbers.toCount(value, operation);
        if (code < 0
                || code > Character.MAX_CODE_POINT
                || (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE)) {
            throw Failure.expected(operation, "the code of a character", value);
        }
        return (int) code;
    }

    static Text text(Object value, String operation) {
        if (value instanceof Text text) {
            return text;
        }
        throw Failure.expected(operation, "a string", value);
    }

    private static Text nonEmpty(Object value, String operation) {
        Text text = text(value, operation);
        if (text.length() == 0) {
            throw Failure.expected(operation, "a string with a character in it", value);
        }
        return text;
    }
}
