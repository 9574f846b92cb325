package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.theorylisp.runtime.value.Text;

/**
 * Stands in a variable while a loop only appends to it, so that no text is made for each turn. {@link Strings#joinTwo} and its like add
 * to it in place.
 */
public final class TextBuilder {
    private static final int BUFFER_SIZE = 96;
    private static final int LONGEST_BUFFERED = 16;
    private static final int LAST_OF_LATIN_1 = 0xff;

    /** What the variable held, and then all that has left the buffer. */
    private Object settled;

    /** Empty until something is added: a loop may never append, and the variable then keeps a value of any type. */
    private byte[] buffer = {};

    private int used;

    private TextBuilder(Object start) {
        settled = start;
    }

    public static Object open(Object value) {
        return new TextBuilder(value);
    }

    public static Object close(Object builder) {
        TextBuilder open = (TextBuilder) builder;
        if (open.used > 0) {
            open.settle();
        }
        return open.settled;
    }

    TextBuilder add(Text more) {
        if (more.length() == 1 && used < buffer.length && more.pointAt(0) <= LAST_OF_LATIN_1) {
            buffer[used++] = (byte) more.pointAt(0);
        } else {
            addAny(more);
        }
        return this;
    }

    private void addAny(Text more) {
        if (buffer.length - used < LONGEST_BUFFERED) {
            settle();
        }
        int copied = 0;
        while (more.length() <= LONGEST_BUFFERED && copied < more.length() && more.pointAt(copied) <= LAST_OF_LATIN_1) {
            buffer[used++] = (byte) more.pointAt(copied++);
        }
        if (copied < more.length()) {
            settled = settle().append(copied == 0 ? more : more.slice(copied, more.length()));
        }
    }

    private Text settle() {
        Text text = Strings.shown(settled);
        text = used == 0 ? text : text.append(Text.ofLatin1(Arrays.copyOf(buffer, used)));
        settled = text;
        used = 0;
        buffer = buffer.length == 0 ? new byte[BUFFER_SIZE] : buffer;
        return text;
    }
}
