package org.theorylisp.runtime.actinide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/** Reads forms from a port, using no Java stack however deep they nest. The compiler overrides its hooks. */
public class FormReader {
    /** What {@link #read} gives at the end. */
    public static final Symbol END = Symbol.unique("#<end-of-file>");

    /** The prefixes, and in the same order what they stand for. */
    static final List<String> PREFIXES = List.of(",@", ",", "'", "`");

    static final List<Symbol> QUOTERS =
            List.of(Symbol.of("unquote-splicing"), Symbol.of("unquote"), Symbol.of("quote"), Symbol.of("quasiquote"));

    private final Port port;
    private final String text;
    private final Deque<Open> open = new ArrayDeque<>();
    private int start;

    /** A list, or a prefixed form, that is being read. */
    private static final class Open {
        final int start;
        final boolean prefixed;
        final List<Object> items = new ArrayList<>();
        final List<Integer> offsets = new ArrayList<>();

        /** How many items stand before the last dot; negative if there is none. */
        int dot = -1;

        Open(int start, boolean prefixed) {
            this.start = start;
            this.prefixed = prefixed;
        }
    }

    public FormReader(Port port) {
        this.port = port;
        this.text = port.text;
    }

    protected boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\n' || c == '\r';
    }

    /** A token starts here, inside this many lists. */
    protected void token(int offset, int depth) {}

    protected void list(Pair first, int offset) {}

    /** The cell's item, which is a symbol, starts here. */
    protected void symbol(Pair cell, int offset) {}

    /** With {@code unfinished}, more text could mend it. */
    protected RuntimeException fault(int offset, String message, boolean unfinished) {
        return new Failure(RuntimeErrors.UNREADABLE_TEXT, message);
    }

    private RuntimeException fault(int offset, RuntimeErrors error, boolean unfinished) {
        return fault(offset, error.message(), unfinished);
    }

    /** Where the form that was read last starts. */
    public final int start() {
        return start;
    }

    /** Consumes nothing after the form. */
    public final Object read() {
        open.clear();
        while (true) {
            skipSpace();
            int offset = port.position;
            Open around = open.peek();
            if (offset == text.length()) {
                if (around == null) {
                    return END;
                }
                throw fault(
                        around.start,
                        around.prefixed ? RuntimeErrors.NO_FORM_AFTER_PREFIX : RuntimeErrors.UNCLOSED_LIST,
                        true);
            }
            token(offset, open.size());
            start = around == null ? offset : start;
            Object form = next(offset, around);
            int formStart = around != null && text.charAt(offset) == ')' ? around.start : offset;
            while (form != null) {
                Open outer = open.peek();
                if (outer == null) {
                    return form;
                }
                add(outer, form, formStart);
                form = outer.prefixed ? close() : null;
                formStart = outer.start;
            }
        }
    }

    private void skipSpace() {
        for (boolean comment = false; port.position < text.length(); port.position++) {
            char c = text.charAt(port.position);
            comment = c == ';' || (comment && c != '\n' && c != '\r');
            if (!comment && !isSpace(c)) {
                break;
            }
        }
    }

    /** Takes one token. Null unless that ends a form. */
    private @Nullable Object next(int offset, @Nullable Open around) {
        char first = text.charAt(port.position++);
        if (first == '(') {
            open.push(new Open(offset, false));
            return null;
        }
        if (first == ')') {
            if (around == null || around.prefixed || around.dot == around.items.size()) {
                throw fault(
                        offset,
                        around == null ? RuntimeErrors.UNOPENED_LIST : RuntimeErrors.NO_FORM_BEFORE_CLOSER,
                        false);
            }
            return close();
        }
        for (int i = 0; i < PREFIXES.size(); i++) {
            if (text.startsWith(PREFIXES.get(i), offset)) {
                port.position = offset + PREFIXES.get(i).length();
                Open prefixed = new Open(offset, true);
                add(prefixed, QUOTERS.get(i), offset);
                open.push(prefixed);
                return null;
            }
        }
        return first == '"' ? string(offset) : atom(offset, around);
    }

    private void add(Open list, Object form, int offset) {
        if (list.dot >= 0 && list.dot < list.items.size()) {
            throw fault(offset, RuntimeErrors.FORMS_AFTER_DOT, false);
        }
        list.items.add(form);
        list.offsets.add(offset);
    }

    private Object close() {
        Open list = open.pop();
        Object chain = list.dot < 0 ? Atom.NULL : list.items.remove(list.dot);
        for (int i = list.items.size() - 1; i >= 0; i--) {
            Pair cell = new Pair(list.items.get(i), chain);
            if (cell.car() instanceof Symbol) {
                symbol(cell, list.offsets.get(i));
            }
            chain = cell;
        }
        if (chain instanceof Pair first) {
            list(first, list.start);
        }
        return chain;
    }

    private Object string(int offset) {
        StringBuilder string = new StringBuilder();
        while (port.position < text.length()) {
            char c = text.charAt(port.position++);
            if (c == '"') {
                return Text.of(string.toString());
            }
            if (c == '\\' && port.position < text.length()) {
                c = text.charAt(port.position++);
                if (c != '"' && c != '\\') {
                    throw fault(port.position - 2, RuntimeErrors.BAD_ESCAPE, false);
                }
            }
            string.append(c);
        }
        throw fault(offset, RuntimeErrors.UNCLOSED_STRING, true);
    }

    private @Nullable Object atom(int offset, @Nullable Open around) {
        while (port.position < text.length()
                && !isSpace(text.charAt(port.position))
                && "()\";".indexOf(text.charAt(port.position)) < 0) {
            port.position++;
        }
        String word = text.substring(offset, port.position);
        if (word.equals(".") && around != null && !around.prefixed && around.items.size() > Math.max(0, around.dot)) {
            around.dot = around.items.size();
            return null;
        }
        if (word.equals("#t") || word.equals("#f")) {
            return word.equals("#t");
        }
        try {
            Object number = Numerals.parse(word);
            return number != null ? number : Symbol.of(word);
        } catch (NumberFormatException outOfRange) {
            throw fault(offset, RuntimeErrors.BAD_EXPONENT, false);
        }
    }
}
