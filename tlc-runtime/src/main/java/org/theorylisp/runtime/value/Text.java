package org.theorylisp.runtime.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable string of code points. Indexing and slicing take constant time, and so does appending, amortised:
 * texts share a buffer, and the one that ends where the buffer's used part ends may extend it.
 */
public final class Text {
    /** Below this length a copy is cheaper than spare room. */
    private static final int GROWABLE_LENGTH = 32;

    private static final int ARRAY_HEADER_BYTES = 16;
    private static final Text[] LATIN_1 = new Text[256];

    /** Element 0 is the end of the used part; the code points follow. */
    private final int[] buffer;

    private final int start;
    private final int end;

    private Text(int[] buffer, int start, int end) {
        this.buffer = buffer;
        this.start = start;
        this.end = end;
    }

    public static Text of(String string) {
        int[] buffer = new int[string.length() + 1];
        int end = 1;
        for (int i = 0; i < string.length(); ) {
            int point = string.codePointAt(i);
            buffer[end++] = point;
            i += Character.charCount(point);
        }
        buffer[0] = end;
        return end == 2 ? of(buffer[1]) : new Text(buffer, 1, end);
    }

    public static Text of(int point) {
        Text text = point < LATIN_1.length ? LATIN_1[point] : null;
        if (text == null) {
            text = new Text(new int[] {2, point}, 1, 2);
            if (point < LATIN_1.length) {
                LATIN_1[point] = text; // A race is harmless: the fields are final.
            }
        }
        return text;
    }

    public int length() {
        return end - start;
    }

    /** The size of the buffer if this text is all of it, so that no different text can say the same; else 0. */
    long ownBufferBytes() {
        return start == 1 && end == buffer.length ? ARRAY_HEADER_BYTES + (long) Integer.BYTES * end : 0;
    }

    public int pointAt(int index) {
        return buffer[start + index];
    }

    public Text slice(int from, int to) {
        return to - from == 1 ? of(pointAt(from)) : new Text(buffer, start + from, start + to);
    }

    public Text append(Text more) {
        int added = more.length();
        if (added <= buffer.length - end && claim(added)) {
            if (added == 1) {
                buffer[end] = more.buffer[more.start];
            } else {
                System.arraycopy(more.buffer, more.start, buffer, end, added);
            }
            return new Text(buffer, start, end + added);
        }
        long length = (long) length() + added;
        long room = length < GROWABLE_LENGTH || added > length() ? length : length + length / 2;
        if (room > Integer.MAX_VALUE - 16) {
            throw new OutOfMemoryError();
        }
        int[] joined = new int[(int) room + 1];
        System.arraycopy(buffer, start, joined, 1, length());
        System.arraycopy(more.buffer, more.start, joined, 1 + length(), added);
        joined[0] = (int) length + 1;
        return new Text(joined, 1, joined[0]);
    }

    private boolean claim(int added) {
        synchronized (buffer) {
            if (buffer[0] != end) {
                return false;
            }
            buffer[0] = end + added;
            return true;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof Text text) || length() != text.length()) {
            return false;
        }
        return length() == 1
                ? buffer[start] == text.buffer[text.start]
                : Arrays.equals(buffer, start, end, text.buffer, text.start, text.end);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = 31 * hash + buffer[i];
        }
        return hash;
    }

    @Override
    public String toString() {
        return new String(buffer, start, length());
    }
}
