package org.theorylisp.runtime.abi.actinide;

import java.util.Objects;
import org.theorylisp.runtime.actinide.Decimals;
import org.theorylisp.runtime.actinide.FormReader;
import org.theorylisp.runtime.actinide.Notation;
import org.theorylisp.runtime.actinide.Numerals;
import org.theorylisp.runtime.actinide.Port;
import org.theorylisp.runtime.value.Decimal;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/** Strings, ports, and the conversions that go through text. */
public final class Texts {
    private Texts() {}

    public static Object concat(Object strings) {
        Text joined = Text.of("");
        for (Object rest = strings; rest instanceof Pair pair; rest = pair.cdr()) {
            joined = rest == strings ? text(pair.car(), "concat") : joined.append(text(pair.car(), "concat"));
        }
        return joined;
    }

    public static Object display(Object value) {
        return Text.of(Notation.of(value));
    }

    public static Object string(Object value) {
        return value instanceof Text ? value : display(value);
    }

    public static Object symbol(Object name) {
        return Symbol.of(text(name, "symbol").toString());
    }

    public static Object integer(Object value) {
        Object number = value instanceof Text ? numeral(value) : value;
        if (number instanceof Decimal decimal && !(value instanceof Text)) {
            return Decimals.truncate(decimal);
        }
        if (!Numbers.isInteger(number)) {
            throw Notation.expected("integer", "a number, or a string that holds an integer", value);
        }
        return number;
    }

    public static Object decimal(Object value) {
        Object number = value instanceof Text ? numeral(value) : value;
        if (!(number instanceof Decimal || Numbers.isInteger(number))) {
            throw Notation.expected("decimal", "a number, or a string that holds one", value);
        }
        return Decimals.of(number, "decimal");
    }

    /** The string itself if it holds no number. */
    private static Object numeral(Object string) {
        try {
            return Objects.requireNonNullElse(Numerals.parse(string.toString()), string);
        } catch (NumberFormatException outOfRange) {
            return string;
        }
    }

    public static Object openPort(Object string) {
        return new Port(text(string, "string-to-input-port").toString(), 0);
    }

    public static Object readPort(Object port, Object count) {
        return Text.of(port(port, "read-port").take(count(count, "read-port")));
    }

    public static Object peekPort(Object port, Object count) {
        return Text.of(port(port, "peek-port").peek(count(count, "peek-port")));
    }

    public static Object readPortFully(Object port) {
        return Text.of(port(port, "read-port-fully").take(Long.MAX_VALUE));
    }

    public static Object read(Object port) {
        return new FormReader(port(port, "read")).read();
    }

    private static long count(Object value, String operation) {
        long count = Numbers.isInteger(value) ? Numbers.toCount(value, operation) : 0;
        if (count <= 0) {
            throw Notation.expected(operation, "an integer above 0", value);
        }
        return count;
    }

    private static Text text(Object value, String operation) {
        if (value instanceof Text text) {
            return text;
        }
        throw Notation.expected(operation, "a string", value);
    }

    private static Port port(Object value, String operation) {
        if (value instanceof Port port) {
            return port;
        }
        throw Notation.expected(operation, "a port", value);
    }
}
