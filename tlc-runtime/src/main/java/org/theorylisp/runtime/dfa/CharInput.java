package org.theorylisp.runtime.dfa;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Text in UTF-16. */
final class CharInput extends Input {
    private static final char[] NO_WINDOW = {};

    private final @Nullable Reader stream;
    private CharSequence text;
    private char[] window = NO_WINDOW;
    private int filled;

    CharInput(CharSequence text, int from) {
        super(from, text.length(), true);
        this.text = text;
        stream = null;
    }

    CharInput(Reader stream) {
        super(0, 0, false);
        this.stream = Objects.requireNonNull(stream);
        window = new char[FIRST_WINDOW];
        text = CharBuffer.wrap(window);
    }

    @Override
    int length(int index) {
        return Character.charCount(point(index));
    }

    @Override
    int point(int index) {
        return index + 1 < end ? Character.codePointAt(text, index) : text.charAt(index);
    }

    @Override
    String slice(int from, int to) {
        return stream != null
                ? new String(window, from, to - from)
                : text.subSequence(from, to).toString();
    }

    @Override
    void runKnown(ProductDfa dfa, int limit) {
        CharSequence chars = text;
        int[] next = dfa.next;
        char[] columns = dfa.classes.table();
        int now = state;
        int acceptedAt = 0;
        int acceptedIn = ProductDfa.DEAD;
        int i = index(at);
        for (; i < limit; i++) {
            char c = chars.charAt(i);
            int target = c < columns.length ? next[now + columns[c]] : ProductDfa.UNKNOWN;
            if (target <= ProductDfa.UNKNOWN) {
                now = target == ProductDfa.DEAD ? target : now;
                break;
            }
            now = target;
            if (ProductDfa.accepts(now)) {
                acceptedAt = i + 1;
                acceptedIn = now;
            }
        }
        noteRun(i, now, acceptedAt, acceptedIn);
    }

    @Override
    int skip(ProductDfa dfa, int from, int failed) {
        CharSequence chars = text;
        int[] next = dfa.next;
        char[] columns = dfa.classes.table();
        int start = dfa.start;
        int limit = end;
        int i = from;
        for (int shadow = failed; i < limit && shadow > ProductDfa.UNKNOWN; i++) {
            char c = chars.charAt(i);
            if (c >= columns.length) {
                return i;
            }
            int fresh = next[start + columns[c]];
            shadow = next[shadow + columns[c]];
            if (fresh != ProductDfa.DEAD && (fresh != shadow || fresh == ProductDfa.UNKNOWN)) {
                return i;
            }
        }
        if (!dfa.prefix.isEmpty() && chars instanceof String string) {
            int found = string.indexOf(dfa.prefix, i);
            return found < 0 ? limit : found;
        }
        for (; i < limit; i++) {
            char c = chars.charAt(i);
            if (c >= columns.length || next[start + columns[c]] != ProductDfa.DEAD) {
                break;
            }
        }
        return i;
    }

    @Override
    int room() {
        return window.length - filled;
    }

    @Override
    void drop(int count) {
        filled -= count;
        int capacity = capacity(window.length, filled);
        char[] moved = capacity == window.length ? window : new char[capacity];
        System.arraycopy(window, count, moved, 0, filled);
        window = moved;
        text = CharBuffer.wrap(moved);
    }

    @Override
    boolean read() throws IOException {
        int count = Objects.requireNonNull(stream).read(window, filled, room());
        filled += Math.max(count, 0);
        end = filled - (count >= 0 && filled > 0 && Character.isHighSurrogate(window[filled - 1]) ? 1 : 0);
        return count >= 0;
    }
}
