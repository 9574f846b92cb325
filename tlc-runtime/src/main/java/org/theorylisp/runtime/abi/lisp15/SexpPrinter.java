package org.theorylisp.runtime.abi.lisp15;

import java.util.ArrayDeque;
import java.util.Deque;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.host.Output;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Described;
import org.theorylisp.runtime.value.Pair;

/** Writes values as S-expressions, using no Java stack for nested pairs. */
public final class SexpPrinter {
    private static final int BRIEF_LENGTH = 80;
    private static final int CHUNK_LENGTH = 8192;

    private final StringBuilder text = new StringBuilder();

    /** What is left of each open list, innermost first. */
    private final Deque<Object> tails = new ArrayDeque<>();

    private SexpPrinter(Object value) {
        open(value);
    }

    public static String text(Object value) {
        return new SexpPrinter(value).next(Integer.MAX_VALUE);
    }

    /** Short enough for an error message. */
    static String brief(Object value) {
        String start = new SexpPrinter(value).next(2 * BRIEF_LENGTH);
        return start.codePointCount(0, start.length()) <= BRIEF_LENGTH
                ? start
                : start.substring(0, start.offsetByCodePoints(0, BRIEF_LENGTH)) + "...";
    }

    /** A value that shares its parts can be far longer in print than memory could hold, so it goes out in chunks. */
    public static void printLine(Context context, Object label, Object value) {
        Output output = context.host().output();
        output.write(label.toString());
        SexpPrinter printer = new SexpPrinter(value);
        do {
            output.write(printer.next(CHUNK_LENGTH));
        } while (!printer.tails.isEmpty());
        output.write('\n');
    }

    /** Goes on until there is enough text, or no more. */
    private String next(int enough) {
        while (!tails.isEmpty() && text.length() <= enough) {
            Object tail = tails.pop();
            if (tail instanceof Pair pair) {
                text.append(' ');
                tails.push(pair.cdr());
                open(pair.car());
            } else if (tail == Atom.NULL) {
                text.append(')');
            } else {
                text.append(" . ").append(atom(tail)).append(')');
            }
        }
        String chunk = text.toString();
        text.setLength(0);
        return chunk;
    }

    /** Writes a value as far as its first atom. */
    private void open(Object value) {
        Object first = value;
        while (first instanceof Pair pair) {
            text.append('(');
            tails.push(pair.cdr());
            first = pair.car();
        }
        text.append(atom(first));
    }

    private static String atom(Object value) {
        if (value instanceof Described function) {
            return "#<FUNCTION " + function.source() + ">";
        }
        return value == Atom.NULL ? "NIL" : value.toString();
    }
}
