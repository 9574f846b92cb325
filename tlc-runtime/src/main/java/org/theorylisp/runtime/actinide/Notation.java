package org.theorylisp.runtime.actinide;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Described;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/** Prints values, using no Java stack however deep they nest. */
public final class Notation {
    /** How a builtin's text starts. */
    public static final String BUILTIN = "<builtin: ";

    private static final int BRIEF_LENGTH = 80;

    private final StringBuilder text = new StringBuilder();

    /** What is left to print, next first. A {@code String} is punctuation. */
    private final Deque<Object> pending = new ArrayDeque<>();

    /** The vectors that are being printed. One may hold itself. */
    private final IdentityHashMap<MutableVector, Boolean> enclosing = new IdentityHashMap<>();

    /** The part of a list that follows an item. */
    private record Tail(Object rest) {}

    /** A vector's items from this one on. */
    private record Items(MutableVector vector, int from) {}

    private Notation() {}

    public static String of(Object value) {
        return new Notation().print(value, Integer.MAX_VALUE);
    }

    /** Short enough for an error message. */
    public static String brief(Object value) {
        String text = new Notation().print(value, BRIEF_LENGTH);
        return text.codePointCount(0, text.length()) <= BRIEF_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, BRIEF_LENGTH)) + "...";
    }

    public static Failure expected(String operation, String kind, Object found) {
        return new Failure(RuntimeErrors.WRONG_TYPE, operation, kind, brief(found));
    }

    private String print(Object value, int enough) {
        pending.push(value);
        while (!pending.isEmpty() && text.length() / 2 <= enough) {
            Object next = pending.pop();
            if (next instanceof Pair pair) {
                open(pair);
            } else if (next instanceof Tail tail) {
                goOn(tail.rest);
            } else if (next instanceof MutableVector vector) {
                boolean again = enclosing.put(vector, true) != null;
                text.append("<vector: [");
                pending.push(again ? "...]>" : new Items(vector, 0));
            } else if (next instanceof Items items) {
                goOn(items.vector, items.from);
            } else {
                text.append(atom(next));
            }
        }
        return text.toString();
    }

    private void open(Pair pair) {
        int quoter = pair.car() instanceof Symbol ? FormReader.QUOTERS.indexOf(pair.car()) : -1;
        if (quoter >= 0 && pair.cdr() instanceof Pair second && second.cdr() == Atom.NULL) {
            text.append(FormReader.PREFIXES.get(quoter));
            pending.push(second.car());
        } else {
            text.append('(');
            pending.push(new Tail(pair.cdr()));
            pending.push(pair.car());
        }
    }

    private void goOn(Object rest) {
        if (rest == Atom.NULL) {
            text.append(')');
        } else {
            text.append(rest instanceof Pair ? " " : " . ");
            pending.push(new Tail(rest instanceof Pair pair ? pair.cdr() : Atom.NULL));
            pending.push(rest instanceof Pair pair ? pair.car() : rest);
        }
    }

    private void goOn(MutableVector vector, int index) {
        if (index == vector.size()) {
            text.append("]>");
            enclosing.remove(vector);
        } else {
            text.append(index == 0 ? "" : " ");
            pending.push(new Items(vector, index + 1));
            pending.push(vector.get(index));
        }
    }

    private static String atom(Object value) {
        if (value instanceof Text) {
            return "\"" + value.toString().replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
        }
        if (value instanceof Boolean truth) {
            return truth ? "#t" : "#f";
        }
        if (value instanceof Described procedure) {
            return procedure.source().startsWith("<") ? procedure.source() : BUILTIN + "host function>";
        }
        if (value instanceof Port || value instanceof Opaque) {
            return value instanceof Port ? "<port>" : "<host object>";
        }
        return value == Atom.NULL ? "()" : value.toString();
    }
}
