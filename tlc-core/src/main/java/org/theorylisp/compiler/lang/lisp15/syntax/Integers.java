package org.theorylisp.compiler.lang.lisp15.syntax;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Numbers;

/** Reads integers of any size. */
final class Integers {
    private static final int LONG_DIGITS = 18;

    private Integers() {}

    /** Null unless the word is decimal digits, perhaps after a sign. */
    static @Nullable Object parse(String word) {
        int start = word.startsWith("-") || word.startsWith("+") ? 1 : 0;
        for (int i = start; i < word.length(); i++) {
            if (word.charAt(i) < '0' || word.charAt(i) > '9') {
                return null;
            }
        }
        if (start == word.length()) {
            return null;
        }
        BigInteger size = digits(word, start, word.length());
        return Numbers.integer(word.startsWith("-") ? size.negate() : size);
    }

    /** By halves, as {@code BigInteger}'s own parser takes quadratic time. */
    private static BigInteger digits(String word, int from, int to) {
        if (to - from <= LONG_DIGITS) {
            return BigInteger.valueOf(Long.parseLong(word, from, to, 10));
        }
        int middle = (from + to) >>> 1;
        return digits(word, from, middle)
                .multiply(BigInteger.TEN.pow(to - middle))
                .add(digits(word, middle, to));
    }
}
