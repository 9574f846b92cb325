package org.theorylisp.runtime.value;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable string of code points. Indexing and slicing take constant time, and so does appending, amortised:
 * texts share a buffer, and the one that ends where the buffer's used part ends may extend it.
 */
public final class Text {
    /** The text of no characters. */
    public static final Text EMPTY = new Text(new byte[0], 0, 0, null);

    /** Below this length a copy is cheaper than spare room. */
    private static final int GROWABLE_LENGTH = 32;

    private static final int ARRAY_HEADER_BYTES = 16;
    private static final int LATIN_1_SIZE = 256;
    private static final Text[] LATIN_1 = latin1();
    private static final @Nullable Text[] LITERALS = new Text[1024];

    /** Up to this length a plain loop is quicker than the JDK's comparison. */
    private static final int SHORT_LENGTH = 8;

    /** The buffer: a {@code byte[]} of Latin-1, or an {@code int[]} of any code points. */
    private final Object units;

    private final int start;
    private final int length;
    private final @Nullable Room room;

    /** 0 until it is known. A race only repeats the work. */
    private int hash;

    /**
     * The unused end of a buffer. The thread that made it takes from it without a lock. Any other thread makes a copy,
     * whose room all threads then take from under a lock.
     */
    private static final class Room {
        private static final long SHARED = -1;

        private final long owner;
        private final int capacity;
        private int used;

        Room(int used, int capacity, @Nullable Room earlier) {
            long thread = Thread.currentThread().getId();
            this.owner = earlier == null || earlier.owner == thread ? thread : SHARED;
            this.capacity = capacity;
            this.used = used;
        }

        boolean claim(int end, int added) {
            return owner == Thread.currentThread().getId()
                    ? take(end, added)
                    : owner == SHARED && lockAndTake(end, added);
        }

        private synchronized boolean lockAndTake(int end, int added) {
            return take(end, added);
        }

        private boolean take(int end, int added) {
            if (used != end || added > capacity - end) {
                return false;
            }
            used = end + added;
            return true;
        }
    }

    private Text(Object units, int start, int length, @Nullable Room room) {
        this.units = units;
        this.start = start;
        this.length = length;
        this.room = room;
    }

    private static Text[] latin1() {
        byte[] all = new byte[LATIN_1_SIZE];
        Text[] texts = new Text[LATIN_1_SIZE];
        for (int point = 0; point < LATIN_1_SIZE; point++) {
            all[point] = (byte) point;
            texts[point] = new Text(all, point, 1, null);
            texts[point].hash = point;
        }
        return texts;
    }

    public static Text of(String string) {
        int units = string.length();
        // The JDK's encoder is quicker only for a longer string, and brings six classes to the start of a program.
        byte[] few = new byte[units <= GROWABLE_LENGTH ? units : 0];
        for (int i = 0; i < units; i++) {
            if (string.charAt(i) >= LATIN_1_SIZE) {
                int[] points = new int[string.codePointCount(0, units)];
                for (int at = 0, next = 0; at < units; at += Character.charCount(points[next++])) {
                    points[next] = string.codePointAt(at);
                }
                return new Text(points, 0, points.length, null);
            }
            if (i < few.length) {
                few[i] = (byte) string.charAt(i);
            }
        }
        return ofLatin1(few.length == units ? few : string.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** As {@link #of(String)}. Equal literals of different classes are mostly one object, and so compare at once. */
    public static Text literal(String string) {
        if (string.length() > GROWABLE_LENGTH) {
            return of(string);
        }
        Text text = of(string);
        int slot = text.hashCode() & (LITERALS.length - 1);
        Text known = LITERALS[slot];
        if (known != null && text.equals(known)) {
            return known;
        }
        LITERALS[slot] = text; // A race is harmless: the fields that matter are final.
        return text;
    }

    /** Takes the array over. */
    public static Text ofLatin1(byte[] bytes) {
        return bytes.length == 1 ? of(bytes[0] & 0xff) : new Text(bytes, 0, bytes.length, null);
    }

    public static Text of(int point) {
        return point < LATIN_1_SIZE ? LATIN_1[point] : new Text(new int[] {point}, 0, 1, null);
    }

    public int length() {
        return length;
    }

    /** The size of the buffer if this text is all of it, so that no different text can say the same; else 0. */
    long ownBufferBytes() {
        if (units instanceof byte[] bytes) {
            return length == bytes.length ? ARRAY_HEADER_BYTES + (long) length : 0;
        }
        return length == ((int[]) units).length ? ARRAY_HEADER_BYTES + (long) Integer.BYTES * length : 0;
    }

    public int pointAt(int index) {
        return units instanceof byte[] bytes ? bytes[start + index] & 0xff : ((int[]) units)[start + index];
    }

    /** The character of a text that has just one, if that is at hand; else 0. It reads no array. */
    public int knownLetter() {
        return length == 1 ? hash : 0;
    }

    public Text slice(int from, int to) {
        return to - from == 1 ? of(pointAt(from)) : new Text(units, start + from, to - from, room);
    }

    /** An equal text that keeps no much larger buffer alive, for one that is to be held for long. */
    public Text compact() {
        int capacity = units instanceof byte[] bytes ? bytes.length : ((int[]) units).length;
        return length == 1 || length >= capacity / 2 ? this : EMPTY.copyWith(this);
    }

    public Text append(Text more) {
        int end = start + length;
        if (room != null && units instanceof byte[] bytes && more.units instanceof byte[] added) {
            if (room.claim(end, more.length)) {
                put(added, more.start, more.length, bytes, end);
                return new Text(bytes, start, length + more.length, room);
            }
        } else if (room != null && units instanceof int[] points && room.claim(end, more.length)) {
            more.widenInto(points, end);
            return new Text(points, start, length + more.length, room);
        }
        return copyWith(more);
    }

    /** As two calls of {@link #append(Text)}, without the text in between. */
    public Text append(Text second, Text third) {
        int end = start + length;
        int added = second.length + third.length;
        if (room != null
                && units instanceof byte[] bytes
                && second.units instanceof byte[] seconds
                && third.units instanceof byte[] thirds
                && added >= 0
                && room.claim(end, added)) {
            put(seconds, second.start, second.length, bytes, end);
            put(thirds, third.start, third.length, bytes, end + second.length);
            return new Text(bytes, start, length + added, room);
        }
        return append(second).append(third);
    }

    private static void put(byte[] source, int from, int count, byte[] target, int at) {
        if (count == 1) {
            target[at] = source[from];
        } else {
            System.arraycopy(source, from, target, at, count);
        }
    }

    private Text copyWith(Text more) {
        if (length + more.length == 1) {
            return length == 1 ? this : more;
        }
        long total = (long) length + more.length;
        long capacity = total < GROWABLE_LENGTH || more.length > length ? total : total + total / 2;
        if (total > Integer.MAX_VALUE - 16) {
            throw new OutOfMemoryError();
        }
        int size = (int) Math.min(capacity, Integer.MAX_VALUE - 16);
        Room spare = size > total ? new Room((int) total, size, room) : null;
        if (units instanceof byte[] bytes && more.units instanceof byte[] added) {
            byte[] joined = new byte[size];
            put(bytes, start, length, joined, 0);
            put(added, more.start, more.length, joined, length);
            return new Text(joined, 0, (int) total, spare);
        }
        int[] joined = new int[size];
        widenInto(joined, 0);
        more.widenInto(joined, length);
        return new Text(joined, 0, (int) total, spare);
    }

    private void widenInto(int[] target, int at) {
        if (units instanceof byte[] bytes) {
            for (int i = 0; i < length; i++) {
                target[at + i] = bytes[start + i] & 0xff;
            }
        } else {
            System.arraycopy(units, start, target, at, length);
        }
    }

    /** The first index from {@code from} on at which the part stands, or -1. */
    public int indexOf(Text part, int from) {
        if (part.length == 0) {
            return from;
        }
        int first = part.pointAt(0);
        for (int at = from; at <= length - part.length; at++) {
            if (pointAt(at) == first && (part.length == 1 || hasAt(at, part))) {
                return at;
            }
        }
        return -1;
    }

    /** Whether the part stands at the index, which may be out of range. */
    public boolean hasAt(int index, Text part) {
        if (index < 0 || index > length - part.length) {
            return false;
        }
        if (part.length > SHORT_LENGTH && units instanceof byte[] bytes && part.units instanceof byte[] others) {
            int from = start + index;
            return Arrays.equals(bytes, from, from + part.length, others, part.start, part.start + part.length);
        }
        for (int i = 0; i < part.length; i++) {
            if (pointAt(index + i) != part.pointAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Negative, zero or positive, by code points. */
    public int compare(Text other) {
        for (int i = 0, common = Math.min(length, other.length); i < common; i++) {
            int difference = pointAt(i) - other.pointAt(i);
            if (difference != 0) {
                return difference;
            }
        }
        return length - other.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        // Compiled code compares with a literal by this method, so it is the language's `=`.
        return other == this
                || (other instanceof Text text
                        ? !hashesApart(text) && length == text.length && hasSamePoints(text)
                        : HostValue.isNamed(other, this));
    }

    /** Literals and single characters have their hashes from the start. */
    private boolean hashesApart(Text other) {
        int own = hash;
        int others = other.hash;
        return own != others && own != 0 && others != 0;
    }

    private boolean hasSamePoints(Text other) {
        return length == 1 ? pointAt(0) == other.pointAt(0) : hasAt(0, other);
    }

    @Override
    public int hashCode() {
        int sum = hash;
        if (sum == 0) {
            for (int i = 0; i < length; i++) {
                sum = 31 * sum + pointAt(i);
            }
            hash = sum;
        }
        return sum;
    }

    @Override
    public String toString() {
        return units instanceof byte[] bytes
                ? new String(bytes, start, length, StandardCharsets.ISO_8859_1)
                : new String((int[]) units, start, length);
    }
}
