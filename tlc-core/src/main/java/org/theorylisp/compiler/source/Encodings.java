package org.theorylisp.compiler.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Tells from a file's bytes how an editor saved it: in UTF-8, UTF-16, UTF-32 or Windows-1252. */
final class Encodings {
    /** How many bytes at the start are looked at. */
    private static final int SAMPLE = 4096;

    /** Random bytes are control characters more than twice as often. */
    private static final int BYTES_PER_CONTROL = 20;

    private Encodings() {}

    /** Null if the bytes are no text. */
    static @Nullable String decode(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        String text = new String(bytes, wide == null ? StandardCharsets.UTF_8 : wide);
        if (wide == null && text.indexOf('\uFFFD') >= 0 && !isUtf8(bytes)) {
            if (hasManyControls(bytes)) {
                return null;
            }
            // Text in Windows-1252 keeps the mark of the UTF-8 file that it was appended to.
            int start = text.startsWith("\uFEFF") ? 3 : 0;
            text = new String(bytes, start, bytes.length - start, Charset.forName("windows-1252"));
        }
        boolean guessedWrong =
                wide != null && !text.isEmpty() && text.charAt(0) < ' ' && !SourceText.isSpace(text.charAt(0));
        return text.indexOf('\0') < 0 && !guessedWrong ? text : null;
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 2 || bytes.length % 2 != 0) {
            return null;
        }
        int first = bytes.length % 4 == 0 ? ByteBuffer.wrap(bytes).getInt() : 0;
        if (first == 0xfeff || Integer.reverseBytes(first) == 0xfeff) {
            return Charset.forName("UTF-32");
        }
        char mark = ByteBuffer.wrap(bytes).getChar();
        if (mark == '\uFEFF' || Character.reverseBytes(mark) == '\uFEFF') {
            return StandardCharsets.UTF_16;
        }
        // Without a mark, the zero bytes of ASCII characters tell the order.
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (zeros[0] == zeros[1]) {
            return null;
        }
        boolean startsWithAscii = (bytes[0] == 0) != (bytes[1] == 0);
        if (!startsWithAscii && Math.abs(zeros[0] - zeros[1]) < length / 8) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException notUtf8) {
            return false;
        }
    }

    private static boolean hasManyControls(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int controls = 0;
        for (int i = 0; i < length; i++) {
            boolean usual = SourceText.isSpace(bytes[i]) || bytes[i] == SourceText.ESCAPE;
            controls += bytes[i] >= 0 && bytes[i] < ' ' && !usual ? 1 : 0;
        }
        return controls > 1 + length / BYTES_PER_CONTROL;
    }
}
