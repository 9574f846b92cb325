package org.theorylisp.compiler.machine.importer;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What becomes of a scalar without quotes when js-yaml 3 reads it and JavaScript turns the value back into text. */
final class YamlScalar {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private static final Pattern RADIX = Pattern.compile("0(?:b([01_]++)|x([0-9a-fA-F_]++)|([0-7_]++))");
    private static final Pattern DECIMAL = Pattern.compile(
            "(?:0|[1-9][0-9_]*+)(?:\\.[0-9_]*+)?(?:[eE][-+]?[0-9]++)?|\\._*+[0-9][0-9_]*+(?:[eE][-+]?[0-9]++)?");
    private static final Pattern SEXAGESIMAL =
            Pattern.compile("(?:[1-9]|0(?=.*\\.))[0-9_]*+(?::[0-5]?[0-9])++(?:\\.[0-9_]*+)?");

    /** JavaScript writes a number with more digits before its point than this with an exponent. */
    private static final int MOST_WHOLE_DIGITS = 21;

    private static final int MOST_LEADING_ZEROS = 5;

    private YamlScalar() {}

    static boolean isNull(String typed) {
        return NULLS.contains(typed);
    }

    static String text(String typed) {
        if (isNull(typed)) {
            return "null";
        }
        return switch (typed) {
            case "True", "TRUE", "False", "FALSE" -> typed.toLowerCase(Locale.ROOT);
            case ".nan", ".NaN", ".NAN" -> "NaN";
            default -> {
                boolean negative = typed.startsWith("-");
                boolean signed = negative || typed.startsWith("+");
                double size = typed.endsWith("_") ? Double.NaN : magnitude(typed.substring(signed ? 1 : 0), signed);
                yield Double.isNaN(size) ? typed : (negative && size > 0 ? "-" : "") + written(size);
            }
        };
    }

    /** NaN if the text is no number. */
    private static double magnitude(String text, boolean signed) {
        if (text.equals(".inf") || text.equals(".Inf") || text.equals(".INF")) {
            return Double.POSITIVE_INFINITY;
        }
        Matcher radix = RADIX.matcher(text);
        if (radix.matches()) {
            int base = radix.group(1) != null ? 2 : radix.group(2) != null ? 16 : 8;
            String digits = text.substring(base == 8 ? 1 : 2).replace("_", "").replaceFirst("^0++", "");
            return digits.length() > Double.MAX_EXPONENT + 1
                    ? Double.POSITIVE_INFINITY
                    : new BigInteger("0" + digits, base).doubleValue();
        }
        if ((signed && text.startsWith("."))
                || !(DECIMAL.matcher(text).matches()
                        || SEXAGESIMAL.matcher(text).matches())) {
            return Double.NaN;
        }
        double value = 0;
        for (String part : text.replace("_", "").split(":", -1)) {
            value = 60 * value + Double.parseDouble(part);
        }
        return value;
    }

    /** With the fewest digits that give the number back. */
    private static String written(double number) {
        if (Double.isInfinite(number)) {
            return "Infinity";
        }
        BigDecimal rounded = BigDecimal.ZERO;
        for (int precision = 1; rounded.doubleValue() != number; precision++) {
            rounded = new BigDecimal(number).round(new MathContext(precision, RoundingMode.HALF_EVEN));
        }
        rounded = rounded.stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent < MOST_WHOLE_DIGITS && -exponent - 1 <= MOST_LEADING_ZEROS
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                        + (exponent > 0 ? "e+" : "e")
                        + exponent;
    }
}
