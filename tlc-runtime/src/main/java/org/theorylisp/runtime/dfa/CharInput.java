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
    void copy(int from, int to, char[] chars) {
        copy(text, from, to, chars, 0);
    }

    static void copy(CharSequence text, int from, int to, char[] chars, int at) {
        if (text instanceof String string) {
            string.getChars(from, to, chars, at);
        } else if (text instanceof StringBuilder builder) {
            builder.getChars(from, to, chars, at);
        } else if (text instanceof CharBuffer buffer) {
            buffer.get(buffer.position() + from, chars, at, to - from);
        } else {
            for (int i = from; i < to; i++) {
                chars[at + i - from] = text.charAt(i);
            }
        }
    }

    @Override
    int seek(String prefix, int from) {
        int found = text instanceof String string ? string.indexOf(prefix, from) : from;
        return found < 0 ? end : found;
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
