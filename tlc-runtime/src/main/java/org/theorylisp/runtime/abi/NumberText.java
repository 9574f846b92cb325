package org.theorylisp.runtime.abi;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Text;

/** Numbers to text and back, as R7RS spells them. A radix that is left out is void. */
public final class NumberText {
    private static final int DECIMAL = 10;

    /** A decimal of so many digits survives the way through a double, and so many make an integer that a double holds. */
    private static final int SAFE_DIGITS = 15;

    private static final int LONG_DIGITS = 18;
    private static final int SMALLEST_PLAIN_EXPONENT = -6;
    private static final int LARGEST_PLAIN_EXPONENT = 20;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private NumberText() {}

    /** Gives a wide result, which is false if the string is no number. */
    public static @Nullable Object parse(Context context, Object string, Object radix) {
        Text text = Strings.text(string, "string->number");
        if (radix != Atom.VOID || text.length() == 0 || text.length() > LONG_DIGITS) {
            return parse(text.toString(), radix(radix, "string->number"));
        }
        boolean negative = text.pointAt(0) == '-';
        int start = negative ? 1 : 0;
        long digits = 0;
        int point = -1;
        for (int at = start; at < text.length(); at++) {
            int next = text.pointAt(at);
            if (next >= '0' && next <= '9') {
                digits = DECIMAL * digits + (next - '0');
            } else if (next == '.' && point < 0 && text.length() - start <= SAFE_DIGITS + 1) {
                point = at;
            } else {
                return parse(text.toString(), DECIMAL);
            }
        }
        if (text.length() - start == (point < 0 ? 0 : 1)) {
            return false;
        }
        if (point < 0) {
            return Wide.result(null, negative ? -digits : digits, context);
        }
        // Both operands are exact, so the one rounding is the right one.
        double real = (double) digits / POWERS_OF_TEN[text.length() - point - 1];
        return Wide.result(Wide.REAL, Double.doubleToRawLongBits(negative ? -real : real), context);
    }

    private static Object parse(String whole, int givenRadix) {
        int marked = whole.length() > 2 && whole.charAt(0) == '#'
                ? "bodx".indexOf(Character.toLowerCase(whole.charAt(1)))
                : -1;
        int radix = marked < 0 ? givenRadix : new int[] {2, 8, 10, 16}[marked];
        String word = marked < 0 ? whole : whole.substring(2);
        int start = afterSign(word, 0);
        int end = afterDigits(word, start, radix);
        if (end > start && end == word.length()) {
            return Numbers.integer(new BigInteger(word, radix));
        }
        if (end > start && word.charAt(end) == '/') {
            boolean spelt = end + 1 < word.length() && afterDigits(word, end + 1, radix) == word.length();
            BigInteger denominator = spelt ? new BigInteger(word.substring(end + 1), radix) : BigInteger.ZERO;
            return denominator.signum() == 0
                    ? (Object) false
                    : Rational.of(new BigInteger(word.substring(0, end), radix), denominator);
        }
        return switch (word) {
            case "+inf.0" -> Double.POSITIVE_INFINITY;
            case "-inf.0" -> Double.NEGATIVE_INFINITY;
            case "+nan.0", "-nan.0" -> Double.NaN;
            default ->
                radix == DECIMAL && isReal(word, start, end) ? (Object) Double.parseDouble(word) : (Object) false;
        };
    }

    /** The digits before any point lie between the two indexes. */
    private static boolean isReal(String word, int start, int point) {
        int end = word.startsWith(".", point) ? afterDigits(word, point + 1, DECIMAL) : point;
        if (point == start && end <= point + 1) {
            return false;
        }
        int exponent = afterSign(word, end + 1);
        boolean scaled = word.regionMatches(true, end, "e", 0, 1) && exponent < word.length();
        return (scaled ? afterDigits(word, exponent, DECIMAL) : end) == word.length();
    }

    private static int afterSign(String word, int at) {
        return word.startsWith("-", at) || word.startsWith("+", at) ? at + 1 : at;
    }

    private static int afterDigits(String word, int from, int radix) {
        int at = from;
        while (at < word.length() && word.charAt(at) <= 'z' && Character.digit(word.charAt(at), radix) >= 0) {
            at++;
        }
        return at;
    }

    private static int radix(Object given, String operation) {
        long radix = given == Atom.VOID ? DECIMAL : Numbers.toCount(given, operation);
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw Failure.expected(operation, "a radix from 2 to 36", given);
        }
        return (int) radix;
    }

    public static Object print(Object number, Object givenRadix) {
        int radix = radix(givenRadix, "number->string");
        if (number instanceof Long integer) {
            return Text.of(Long.toString(integer, radix));
        }
        if (number instanceof Rational ratio && !ratio.isWhole()) {
            return Text.of(ratio.numerator().toString(radix) + "/"
                    + ratio.denominator().toString(radix));
        }
        if (number instanceof Double real && radix == DECIMAL) {
            return Text.of(shortest(real));
        }
        if (number instanceof Double || !Numbers.isNumber(number)) {
            throw Failure.expected(
                    "number->string", radix == DECIMAL ? "a number" : "an exact number for this radix", number);
        }
        return Text.of(Numbers.toInteger(number, "number->string").toString(radix));
    }

    private static String shortest(double real) {
        if (!Double.isFinite(real)) {
            return Double.isNaN(real) ? "+nan.0" : real > 0 ? "+inf.0" : "-inf.0";
        }
        BigDecimal decimal = fewestDigits(Math.abs(real)).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        String sign = Math.copySign(1.0, real) < 0 ? "-" : "";
        if (exponent < SMALLEST_PLAIN_EXPONENT || exponent > LARGEST_PLAIN_EXPONENT) {
            return sign + decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        }
        return sign + decimal.toPlainString() + (decimal.scale() > 0 ? "" : ".0");
    }

    /** Before JDK 19, {@code Double.toString} gives a digit too many at times. */
    private static BigDecimal fewestDigits(double real) {
        boolean normal = real >= Double.MIN_NORMAL;
        BigDecimal quick = BigDecimal.valueOf(real);
        if (normal && quick.precision() <= SAFE_DIGITS) {
            return quick;
        }
        BigDecimal exact = new BigDecimal(real);
        for (int digits = normal ? SAFE_DIGITS : 1; ; digits++) {
            // At a power of two the gap above is the wider, so the nearest decimal may miss where the next one hits.
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
                BigDecimal rounded = exact.round(new MathContext(digits, mode));
                if (Double.parseDouble(rounded.toString()) == real) {
                    return rounded;
                }
            }
        }
    }
}
