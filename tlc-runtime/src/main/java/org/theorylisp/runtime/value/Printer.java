package org.theorylisp.runtime.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;

/** Turns values into text, using no Java stack for nested pairs. */
public final class Printer {
    private static final int BRIEF_LENGTH = 80;

    private final StringBuilder text = new StringBuilder();

    /** What is left to print, next first. A {@code String} is punctuation, and an array marks the end of a container. */
    private final Deque<Object> pending = new ArrayDeque<>();

    private final boolean asSource;

    /** The containers that are being printed, so that one that holds itself comes to an end. */
    private final Set<Container> open = Collections.newSetFromMap(new IdentityHashMap<>(0));

    private Printer(boolean asSource) {
        this.asSource = asSource;
    }

    /** As {@code display} writes it: a string is bare unless it is inside a pair. */
    public static String display(Object value) {
        return value instanceof Text || value instanceof Long ? value.toString() : quoted(value);
    }

    /** As the echo writes it. */
    public static String quoted(Object value) {
        return new Printer(false).print(value, Integer.MAX_VALUE);
    }

    /** Short enough for an error message. */
    public static String brief(Object value) {
        String text = new Printer(false).print(value, BRIEF_LENGTH);
        return text.codePointCount(0, text.length()) <= BRIEF_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, BRIEF_LENGTH)) + "...";
    }

    /** An expression that evaluates to an equivalent value. */
    public static String source(Object value) {
        return new Printer(true).print(value, Integer.MAX_VALUE);
    }

    private String print(Object value, int enough) {
        pending.push(value);
        while (!pending.isEmpty() && text.length() <= enough) {
            Object next = pending.pop();
            if (next instanceof Pair pair) {
                text.append("(cons ");
                pending.push(")");
                pending.push(pair.cdr());
                pending.push(" ");
                pending.push(pair.car());
            } else if (next instanceof Container container) {
                container(container, enough);
            } else if (next instanceof Container[] ended) {
                open.remove(ended[0]);
            } else if (next instanceof Described procedure) {
                procedure(procedure);
            } else {
                text.append(atom(next));
            }
        }
        return text.toString();
    }

    private void container(Container container, int enough) {
        if (!open.add(container)) {
            text.append("...");
            return;
        }
        String shape = container.shape();
        String[] names = shape.split(" ", -1);
        String maker = shape.isEmpty()
                ? (container.kind() == Container.Kind.VECTOR ? "vector" : "hash-table")
                : asSource ? "record \"" + shape + "\"" : names[0];
        // The private name means the library's procedure, whatever the program has defined.
        text.append(asSource ? "(tlc~" : "(").append(maker);
        pending.push(new Container[] {container});
        pending.push(")");
        Object[] parts = container.parts(enough);
        for (int i = parts.length - 1; i >= 0; i--) {
            pending.push(parts[i]);
            pending.push(shape.isEmpty() || asSource ? " " : " " + names[i + 1] + ": ");
        }
    }

    private void procedure(Described procedure) {
        Object[] captures = procedure.captures();
        if (captures.length == 0) {
            text.append(procedure.source());
        } else if (!asSource) {
            text.append(source(procedure));
        } else {
            text.append("(let (");
            pending.push(") " + procedure.source() + ")");
            for (int i = captures.length - 2; i >= 0; i -= 2) {
                pending.push(")");
                pending.push(captures[i + 1]);
                pending.push((i == 0 ? "(" : " (") + captures[i] + " ");
            }
        }
    }

    private String atom(Object value) {
        if (value instanceof Text) {
            String quoted = "\"" + value + "\"";
            boolean readsBack = quoted.indexOf('"', 1) == quoted.length() - 1;
            return !asSource || readsBack
                    ? quoted
                    : "(strcat \"" + value.toString().replace("\"", "\" (quotation-mark) \"") + "\")";
        }
        if (value instanceof Double real) {
            return asSource ? exactReal(real) : fixedReal(real);
        }
        if (value instanceof Boolean truth) {
            return truth ? "#t" : "#f";
        }
        if (value instanceof Atom) {
            return value == Atom.NULL ? "null" : "(void)";
        }
        return asSource && value instanceof Rational rational && rational.isWhole() ? value + "/1" : value.toString();
    }

    private static String exactReal(double real) {
        if (Double.isFinite(real)) {
            return Double.toString(real);
        }
        return "(/ " + (Double.isNaN(real) ? 0.0 : Math.signum(real)) + " 0)";
    }

    /** C's {@code %f}, which rounds the exact binary value. Java's own formatter rounds its decimal digits. */
    private static String fixedReal(double real) {
        if (Double.isNaN(real)) {
            return "nan";
        }
        String sign = Math.copySign(1.0, real) < 0 ? "-" : "";
        if (Double.isInfinite(real)) {
            return sign + "inf";
        }
        return sign
                + new BigDecimal(Math.abs(real))
                        .setScale(6, RoundingMode.HALF_EVEN)
                        .toPlainString();
    }
}
