package org.theorylisp.runtime.abi;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Text;

/** C's {@code printf}, for one directive at a time. Numbers are rounded from their exact values, halves to even. */
public final class Printf {
    private static final int USUAL_PRECISION = 6;
    private static final int SMALLEST_PLAIN_EXPONENT = -4;
    private static final int LARGEST_WIDTH = 1 << 20;
    private static final int NONE = -1;

    private final String template;
    private Object values;
    private int at;
    private String flags = "";
    private int precision;

    private Printf(String template, Object values) {
        this.template = template;
        this.values = values;
    }

    /** Takes the values as a list. */
    public static Object format(Object template, Object values) {
        return new Printf(Strings.text(template, "format").toString(), values).all();
    }

    private Text all() {
        StringBuilder text = new StringBuilder();
        for (int next = template.indexOf('%'); next >= 0; next = template.indexOf('%', at)) {
            text.append(template, at, next).append(directive(next));
        }
        if (values instanceof Pair surplus) {
            throw new Failure(RuntimeErrors.SURPLUS_VALUE, Printer.brief(surplus.car()));
        }
        return Text.of(text.append(template, at, template.length()).toString());
    }

    private String directive(int start) {
        at = start + 1;
        flags = span("-+ 0#");
        int width = count(start);
        flags += width < 0 ? "-" : "";
        precision = NONE;
        if (template.startsWith(".", at)) {
            at++;
            precision = Math.max(NONE, count(start));
        }
        span("hlL");
        char conversion = at < template.length() ? template.charAt(at++) : ' ';
        String body = switch (conversion) {
            case '%' -> "%";
            case 's' -> string(Strings.shown(next(start)));
            case 'c' -> character(next(start));
            case 'd', 'i', 'u', 'x', 'X', 'o', 'b' -> integer(next(start), conversion);
            case 'f', 'F', 'e', 'E', 'g', 'G' -> real(next(start), Character.toLowerCase(conversion));
            default -> throw new Failure(RuntimeErrors.BAD_FORMAT, template.substring(start, at));
        };
        body = pad(body, Math.abs(width), "sc%".indexOf(conversion) < 0);
        return Character.isUpperCase(conversion) ? body.toUpperCase(Locale.ROOT) : body;
    }

    private String span(String allowed) {
        int start = at;
        while (at < template.length() && allowed.indexOf(template.charAt(at)) >= 0) {
            at++;
        }
        return template.substring(start, at);
    }

    private int count(int start) {
        boolean given = template.startsWith("*", at);
        at += given ? 1 : 0;
        long count = Numbers.toCount(given ? next(start) : new BigInteger("0" + span("0123456789")), "format");
        if (count > LARGEST_WIDTH || count < -LARGEST_WIDTH) {
            throw Failure.expected("format", "a width or precision up to " + LARGEST_WIDTH, count);
        }
        return (int) count;
    }

    private Object next(int start) {
        if (!(values instanceof Pair pair)) {
            throw new Failure(RuntimeErrors.MISSING_VALUE, template.substring(start, at));
        }
        values = pair.cdr();
        return pair.car();
    }

    private boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    private String pad(String body, int width, boolean number) {
        int missing = Math.max(0, width - body.codePointCount(0, body.length()));
        if (has('-')) {
            return body + " ".repeat(missing);
        }
        if (!number || !has('0')) {
            return " ".repeat(missing) + body;
        }
        int digits = "+- ".indexOf(body.charAt(0)) >= 0 ? 1 : 0;
        digits += has('#') && (body.startsWith("0x", digits) || body.startsWith("0b", digits)) ? 2 : 0;
        return body.substring(0, digits) + "0".repeat(missing) + body.substring(digits);
    }

    private String string(Text text) {
        return (precision == NONE || precision >= text.length() ? text : text.slice(0, precision)).toString();
    }

    private static String character(Object value) {
        return value instanceof Text text && text.length() == 1
                ? text.toString()
                : Character.toString(Strings.codePoint(value, "format"));
    }

    private String sign(boolean negative) {
        return negative ? "-" : has('+') ? "+" : has(' ') ? " " : "";
    }

    private String integer(Object value, char conversion) {
        BigInteger integer = Numbers.toInteger(Numbers.exactIfWhole(value), "format");
        int radix = conversion == 'b' ? 2 : conversion == 'o' ? 8 : Character.toLowerCase(conversion) == 'x' ? 16 : 10;
        String digits =
                precision == 0 && integer.signum() == 0 ? "" : integer.abs().toString(radix);
        digits = "0".repeat(Math.max(0, precision - digits.length())) + digits;
        flags = precision == NONE ? flags : flags.replace("0", "");
        String prefix = "";
        if (has('#') && radix == 8) {
            prefix = digits.startsWith("0") ? "" : "0";
        } else if (has('#') && radix != 10 && integer.signum() != 0) {
            prefix = radix == 2 ? "0b" : "0x";
        }
        return sign(integer.signum() < 0) + prefix + digits;
    }

    private String real(Object value, char conversion) {
        double rough = Numbers.toReal(value, "format");
        String sign = sign(!Double.isNaN(rough) && Math.copySign(1.0, rough) < 0);
        if (value instanceof Double && !Double.isFinite(rough)) {
            flags = flags.replace("0", "");
            return sign + (Double.isNaN(rough) ? "nan" : "inf");
        }
        BigDecimal above = value instanceof Double
                ? new BigDecimal(rough)
                : new BigDecimal(
                        value instanceof Rational ratio ? ratio.numerator() : Numbers.toInteger(value, "format"));
        BigDecimal below = value instanceof Rational ratio ? new BigDecimal(ratio.denominator()) : BigDecimal.ONE;
        int places = precision == NONE ? USUAL_PRECISION : precision;
        if (conversion == 'f') {
            return sign + plain(above.abs().divide(below, places, RoundingMode.HALF_EVEN));
        }
        int digits = conversion == 'e' ? places + 1 : Math.max(1, places);
        return sign
                + significant(
                        above.abs().divide(below, new MathContext(digits, RoundingMode.HALF_EVEN)),
                        digits,
                        conversion == 'g');
    }

    private String significant(BigDecimal rounded, int digits, boolean general) {
        int exponent = rounded.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        int shift = general && exponent >= SMALLEST_PLAIN_EXPONENT && exponent < digits ? 0 : exponent;
        BigDecimal shown =
                rounded.scaleByPowerOfTen(-shift).setScale(digits - 1 - exponent + shift, RoundingMode.UNNECESSARY);
        String mantissa = plain(general && !has('#') ? shown.stripTrailingZeros() : shown);
        return general && shift == 0
                ? mantissa
                : mantissa + (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }

    private String plain(BigDecimal number) {
        return number.toPlainString() + (has('#') && number.scale() <= 0 ? "." : "");
    }
}
