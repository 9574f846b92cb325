package org.theorylisp.compiler.lang.theory.syntax;

import java.math.BigInteger;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Text;

/** Reads the values of literal tokens. */
public final class Literals {
    private static final int OCTAL = 8;
    private static final int DECIMAL = 10;
    private static final int HEXADECIMAL = 16;

    private Literals() {}

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The length of the longest numeral that the word starts with. */
    static int numeralLength(String word) {
        int start = afterSign(word, 0);
        if (isHexadecimal(word, start)) {
            return digits(word, start + 2, HEXADECIMAL);
        }
        int whole = digits(word, start, DECIMAL);
        if (whole > start && word.startsWith("/", whole) && digits(word, whole + 1, DECIMAL) > whole + 1) {
            return digits(word, whole + 1, DECIMAL);
        }
        int end = word.startsWith(".", whole) ? digits(word, whole + 1, DECIMAL) : whole;
        if (whole == start && end <= whole + 1) {
            return 0;
        }
        int exponent = afterSign(word, end + 1);
        boolean scaled =
                (word.startsWith("e", end) || word.startsWith("E", end)) && digits(word, exponent, DECIMAL) > exponent;
        return scaled ? digits(word, exponent, DECIMAL) : end;
    }

    public static Object value(Token token) {
        String text = token.text();
        if (token.isString()) {
            return Text.of(text.startsWith("#") ? unescape(token) : text.substring(1, text.length() - 1));
        }
        if (text.startsWith("#")) {
            return text.equals("#t");
        }
        int start = afterSign(text, 0);
        if (isHexadecimal(text, start)) {
            return Numbers.integer(new BigInteger(text.substring(0, start) + text.substring(start + 2), HEXADECIMAL));
        }
        int slash = text.indexOf('/');
        if (slash >= 0) {
            BigInteger denominator = new BigInteger(text.substring(slash + 1));
            if (denominator.signum() == 0) {
                throw Errors.ZERO_DENOMINATOR.at(token.span());
            }
            return Rational.of(new BigInteger(text.substring(0, slash)), denominator);
        }
        int radix = text.startsWith("0", start) ? OCTAL : DECIMAL;
        return digits(text, start, radix) == text.length()
                ? Numbers.integer(new BigInteger(text, radix))
                : (Object) Double.parseDouble(text);
    }

    private static String unescape(Token token) {
        String text = token.text();
        StringBuilder value = new StringBuilder();
        int at = 2;
        while (at < text.length() - 1) {
            int simple = "ntr\"\\".indexOf(text.charAt(at + 1));
            if (text.charAt(at) != '\\') {
                value.append(text.charAt(at++));
            } else if (simple >= 0) {
                value.append("\n\t\r\"\\".charAt(simple));
                at += 2;
            } else {
                int end = text.charAt(at + 1) == 'x' ? digits(text, at + 2, HEXADECIMAL) : at + 2;
                boolean spelt = end > at + 2 && end <= at + 8 && text.charAt(end) == ';';
                int code = spelt ? Integer.parseInt(text, at + 2, end, HEXADECIMAL) : -1;
                if (!Character.isValidCodePoint(code) || Character.getType(code) == Character.SURROGATE) {
                    throw Errors.NOT_AN_ESCAPE.at(token.span(), text.substring(at, end));
                }
                value.appendCodePoint(code);
                at = end + 1;
            }
        }
        return value.toString();
    }

    private static boolean isHexadecimal(String word, int start) {
        return (word.startsWith("0x", start) || word.startsWith("0X", start))
                && digits(word, start + 2, HEXADECIMAL) > start + 2;
    }

    private static int afterSign(String word, int at) {
        return word.startsWith("-", at) || word.startsWith("+", at) ? at + 1 : at;
    }

    private static int digits(String word, int from, int radix) {
        int at = from;
        while (at < word.length() && word.charAt(at) < 128 && Character.digit(word.charAt(at), radix) >= 0) {
            at++;
        }
        return at;
    }
}
