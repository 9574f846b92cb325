package org.theorylisp.runtime.actinide;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Decimal;
import org.theorylisp.runtime.value.Numbers;

/** Reads numbers. */
public final class Numerals {
    private static final int DIGITS_IN_A_LONG = 18;

    /** Up to this many digits, {@code BigInteger}'s own quadratic parser is the quicker. */
    private static final int DIGITS_AT_ONCE = 1000;

    private Numerals() {}

    /**
     * Null if the word is no number.
     *
     * @throws NumberFormatException if its exponent is out of range
     */
    public static @Nullable Object parse(String word) {
        boolean negative = word.startsWith("-");
        StringBuilder digits = new StringBuilder();
        int point = -1;
        int at = negative ? 1 : 0;
        for (; at < word.length(); at++) {
            char c = word.charAt(at);
            if (isDigit(c)) {
                digits.append(c);
            } else if (c == '.' && point < 0) {
                point = digits.length();
            } else if (c != '_') {
                break;
            }
        }
        if (digits.length() == 0 || (at < word.length() && !isExponent(word, at))) {
            return null;
        }
        BigInteger magnitude = magnitude(digits.toString());
        BigInteger whole = negative ? magnitude.negate() : magnitude;
        if (point < 0 && at == word.length()) {
            return Numbers.integer(whole);
        }
        long exponent = at == word.length() ? 0 : Integer.parseInt(word.substring(at + 1));
        long scale = (point < 0 ? 0 : digits.length() - point) - exponent;
        if (Math.abs(scale) > Integer.MAX_VALUE / 2) {
            throw new NumberFormatException();
        }
        return new Decimal(new BigDecimal(whole, (int) scale), negative);
    }

    private static BigInteger magnitude(String digits) {
        if (digits.length() <= DIGITS_AT_ONCE) {
            return digits.length() <= DIGITS_IN_A_LONG
                    ? BigInteger.valueOf(Long.parseLong(digits))
                    : new BigInteger(digits);
        }
        int half = digits.length() / 2;
        return magnitude(digits.substring(0, half))
                .multiply(BigInteger.TEN.pow(digits.length() - half))
                .add(magnitude(digits.substring(half)));
    }

    private static boolean isExponent(String word, int start) {
        int at = start + (word.startsWith("+", start + 1) || word.startsWith("-", start + 1) ? 2 : 1);
        boolean valid = Character.toLowerCase(word.charAt(start)) == 'e' && at < word.length();
        for (; valid && at < word.length(); at++) {
            valid = isDigit(word.charAt(at));
        }
        return valid;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
