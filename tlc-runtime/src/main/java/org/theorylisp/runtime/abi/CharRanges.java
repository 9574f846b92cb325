package org.theorylisp.runtime.abi;

import java.util.Arrays;
import java.util.HexFormat;
import org.theorylisp.runtime.value.Text;

/**
 * The test in the automata that {@code regex} makes. Its set of characters is spelt as rising ranges, such as {@code
 * 0-9_a-z}. A character that is not printable ASCII, and {@code - " \}, is {@code \} and six hexadecimal digits.
 */
public final class CharRanges {
    private static final int DIGITS = 6;

    private CharRanges() {}

    public static boolean contains(Object symbol, Object ranges) {
        return holds(bounds(ranges.toString()), pointOf(symbol));
    }

    /** The character that a symbol stands for, or -1. A digit may be an integer or a string. */
    public static int pointOf(Object symbol) {
        return symbol instanceof Text text && text.length() == 1
                ? text.pointAt(0)
                : Automaton.integerDigit(symbol) != 0 ? '0' + ((Long) symbol).intValue() : -1;
    }

    /** The bounds are each range's first code point, and the one after its last. */
    public static boolean holds(int[] bounds, int point) {
        int found = Arrays.binarySearch(bounds, point);
        return (found >= 0 ? found : -found) % 2 == 0;
    }

    public static int[] bounds(String ranges) {
        int[] bounds = new int[2 * ranges.length()];
        int count = 0;
        boolean continues = false;
        for (int at = 0; at < ranges.length(); at++) {
            char sign = ranges.charAt(at);
            int point = sign;
            if (sign == '\\') {
                point = HexFormat.fromHexDigits(ranges, at + 1, at + 1 + DIGITS);
                at += DIGITS;
            }
            if (continues) {
                bounds[count - 1] = point + 1;
            } else if (sign != '-') {
                bounds[count++] = point;
                bounds[count++] = point + 1;
            }
            continues = sign == '-';
        }
        return Arrays.copyOf(bounds, count);
    }

    /** The inverse of {@link #bounds}. No two ranges may touch. */
    public static String spell(int[] bounds) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bounds.length; i += 2) {
            spell(bounds[i], text);
            if (bounds[i + 1] > bounds[i] + 1) {
                spell(bounds[i + 1] - 1, text.append('-'));
            }
        }
        return text.toString();
    }

    private static void spell(int point, StringBuilder text) {
        boolean plain = point >= ' ' && point <= '~' && "-\"\\".indexOf(point) < 0;
        text.append(plain ? Character.toString(point) : "\\" + HexFormat.of().toHexDigits(point, DIGITS));
    }
}
