package org.theorylisp.runtime.dfa;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/**
 * Slices of a text with two units in each {@code char}, the first in its low byte. They are packed by the JDK's own copying,
 * which is vectorised.
 */
final class PairBuffer {
    final char[] pairs;

    private final CharBuffer chars;
    private final ByteBuffer bytes;
    private final CharBuffer packed;
    private final CharsetEncoder narrower = StandardCharsets.ISO_8859_1.newEncoder();

    /** A slice has an even number of units. */
    PairBuffer(int slices, int units) {
        pairs = new char[slices * units / 2];
        chars = CharBuffer.allocate(units);
        bytes = ByteBuffer.allocate(units).order(ByteOrder.LITTLE_ENDIAN);
        packed = bytes.asCharBuffer();
    }

    /** Fills the slice of this number, unless it has a character past Latin-1. */
    boolean pack(CharSequence text, int from, int slice) {
        CharInput.copy(text, from, from + chars.capacity(), chars.array(), 0);
        narrower.encode(chars.clear(), bytes.clear(), false);
        packed.get(0, pairs, slice * packed.capacity(), packed.capacity());
        return !chars.hasRemaining();
    }

    void pack(byte[] text, int from, int slice) {
        System.arraycopy(text, from, bytes.array(), 0, bytes.capacity());
        packed.get(0, pairs, slice * packed.capacity(), packed.capacity());
    }
}
