package org.theorylisp.runtime.dfa;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Text in UTF-8. */
final class ByteInput extends Input {
    private static final byte[] NO_WINDOW = {};

    private final @Nullable InputStream stream;
    private ByteBuffer bytes;
    private byte[] window = NO_WINDOW;
    private int filled;

    ByteInput(ByteBuffer text, int from) {
        super(from, text.limit(), true);
        bytes = text.duplicate();
        stream = null;
    }

    ByteInput(InputStream stream) {
        super(0, 0, false);
        this.stream = Objects.requireNonNull(stream);
        window = new byte[FIRST_WINDOW];
        bytes = ByteBuffer.wrap(window);
    }

    @Override
    int length(int index) {
        return bytes.get(index) >= 0 ? 1 : Utf8.length(Utf8.units(bytes, index, end));
    }

    @Override
    int point(int index) {
        byte first = bytes.get(index);
        if (first >= 0) {
            return first;
        }
        int units = Utf8.units(bytes, index, end);
        return Utf8.decode(units, Utf8.length(units));
    }

    @Override
    String slice(int from, int to) {
        byte[] part = new byte[to - from];
        bytes.get(from, part);
        return new String(part, StandardCharsets.UTF_8);
    }

    @Override
    void copy(int from, int to, char[] chars) {
        ByteBuffer units = bytes;
        for (int i = 0; i < to - from; i++) {
            chars[i] = Utf8.asChar(units.get(from + i));
        }
    }

    @Override
    int room() {
        return window.length - filled;
    }

    @Override
    void drop(int count) {
        filled -= count;
        int capacity = capacity(window.length, filled);
        byte[] moved = capacity == window.length ? window : new byte[capacity];
        System.arraycopy(window, count, moved, 0, filled);
        window = moved;
        bytes = ByteBuffer.wrap(moved);
    }

    @Override
    boolean read() throws IOException {
        int count = Objects.requireNonNull(stream).read(window, filled, room());
        filled += Math.max(count, 0);
        end = filled - (count < 0 ? 0 : Utf8.unfinished(window, filled));
        return count >= 0;
    }
}
