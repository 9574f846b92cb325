package org.theorylisp.runtime.abi.muon;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/** Writes values as Muon reads them, using no Java stack for nested lists. */
public final class Notation {
    private static final int BRIEF_LENGTH = 80;
    private static final String ESCAPED = "\n\t\r\"\\";
    private static final String ESCAPES = "ntr\"\\";

    private final StringBuilder text = new StringBuilder();

    /** What is left to write, next first. A {@code String} is punctuation, which no value ever is. */
    private final Deque<Object> pending = new ArrayDeque<>();

    private final boolean quotes;

    private Notation(boolean quotes) {
        this.quotes = quotes;
    }

    public static String quoted(Object value) {
        return new Notation(true).write(value, Integer.MAX_VALUE);
    }

    /** With strings bare, at any depth. */
    static String plain(Object value) {
        return new Notation(false).write(value, Integer.MAX_VALUE);
    }

    /** Short enough for a message. */
    public static String brief(Object value) {
        String text = new Notation(true).write(value, 2 * BRIEF_LENGTH);
        return text.codePointCount(0, text.length()) <= BRIEF_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, BRIEF_LENGTH)) + "...";
    }

    /** Prints a top-level value on a line, after the label. */
    public static void echo(Context context, Object label, Object value) {
        context.host().output().write(label + quoted(value) + "\n");
    }

    private String write(Object value, int enough) {
        pending.push(value);
        while (!pending.isEmpty() && text.length() <= enough) {
            Object next = Terms.asData(pending.pop());
            if (next instanceof Pair pair) {
                chain(pair);
            } else if (next instanceof Text && quotes) {
                string(next.toString());
            } else if (next instanceof Atom) {
                text.append(next == Atom.NULL ? "()" : "[]");
            } else {
                text.append(next instanceof Procedure foreign ? foreign.source() : next);
            }
        }
        return text.toString();
    }

    private void chain(Pair start) {
        List<Object> items = new ArrayList<>();
        Object rest = start;
        for (; rest instanceof Pair pair; rest = Terms.asData(pair.cdr())) {
            items.add(pair.car());
        }
        text.append(rest == Atom.VOID ? '[' : '(');
        pending.push(rest == Atom.VOID ? "]" : rest == Atom.NULL ? ")" : " ...)");
        if (!(rest instanceof Atom)) {
            items.add(rest);
        }
        for (int i = items.size() - 1; i > 0; i--) {
            pending.push(items.get(i));
            pending.push(" ");
        }
        pending.push(items.get(0));
    }

    private void string(String content) {
        text.append('"');
        for (int i = 0; i < content.length(); i++) {
            int escape = ESCAPED.indexOf(content.charAt(i));
            if (escape >= 0) {
                text.append('\\');
            }
            text.append(escape >= 0 ? ESCAPES.charAt(escape) : content.charAt(i));
        }
        text.append('"');
    }
}
