package org.theorylisp.runtime.dfa;

import java.nio.ByteBuffer;

/** Decodes one character at a time. What is malformed reads as U+FFFD, in as many pieces as the JDK's decoder makes. */
final class Utf8 {
    private static final int REPLACEMENT = 0xfffd;
    private static final int LONGEST = 4;

    private Utf8() {}

    /** A byte past ASCII becomes a surrogate, which a DFA's table knows for part of a character. */
    static char asChar(byte unit) {
        return (char) (unit & (Character.MIN_SURROGATE | 0xff));
    }

    private static int wantedLength(byte lead) {
        int unit = lead & 0xff;
        return unit < 0xc2 || unit > 0xf4 ? 1 : unit < 0xe0 ? 2 : unit < 0xf0 ? 3 : LONGEST;
    }

    /** The next four bytes, with the first lowest, and zeros for those past the end. */
    static int units(byte[] text, int at, int end) {
        int units = 0;
        for (int i = Math.min(LONGEST, end - at) - 1; i >= 0; i--) {
            units = (units << Byte.SIZE) | (text[at + i] & 0xff);
        }
        return units;
    }

    static int units(ByteBuffer text, int at, int end) {
        int units = 0;
        for (int i = Math.min(LONGEST, end - at) - 1; i >= 0; i--) {
            units = (units << Byte.SIZE) | (text.get(at + i) & 0xff);
        }
        return units;
    }

    /** How many of the bytes make up the character, or the malformed start of one. */
    static int length(int units) {
        int lead = units & 0xff;
        int length = 1;
        for (int wanted = wantedLength((byte) lead); length < wanted; length++) {
            int unit = (units >> (Byte.SIZE * length)) & 0xff;
            int lowest = length > 1 ? 0x80 : lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
            if (unit < lowest || unit > (length == 1 && lead == 0xf4 ? 0x8f : 0xbf)) {
                break;
            }
        }
        return length;
    }

    static int decode(int units, int length) {
        byte lead = (byte) units;
        if (length == 1 || length < wantedLength(lead)) {
            return lead >= 0 ? lead : REPLACEMENT;
        }
        int point = lead & (0x7f >> length);
        for (int i = 1; i < length; i++) {
            point = (point << 6) | ((units >> (Byte.SIZE * i)) & 0x3f);
        }
        return point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE ? REPLACEMENT : point;
    }

    /** How many bytes at the end may be the start of a character whose rest has not been read. */
    static int unfinished(byte[] text, int end) {
        for (int count = 1; count < LONGEST && count <= end; count++) {
            if (!continues(text[end - count])) {
                return wantedLength(text[end - count]) > count ? count : 0;
            }
        }
        return 0;
    }

    /** The index, or the end of the character that it is inside. */
    static int boundary(byte[] text, int index, int end) {
        for (int lead = index - 1; lead >= 0 && lead > index - LONGEST; lead--) {
            if (!continues(text[lead])) {
                return Math.max(index, lead + length(units(text, lead, end)));
            }
        }
        return index;
    }

    private static boolean continues(byte unit) {
        return (unit & 0xc0) == 0x80;
    }
}
