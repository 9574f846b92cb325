package org.theorylisp.compiler.emit;

import java.util.ArrayList;
import java.util.List;

/** A class file's strings end at 65,535 bytes of modified UTF-8. */
public final class StringConstants {
    private static final int MOST_BYTES = 65_535;

    private StringConstants() {}

    /** The string in parts that fit, one at least. */
    public static List<String> chunks(String string) {
        if (string.length() <= MOST_BYTES / 3) {
            return List.of(string);
        }
        List<String> chunks = new ArrayList<>();
        int start = 0;
        int bytes = 0;
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            int size = c > 0 && c < 0x80 ? 1 : c < 0x800 ? 2 : 3;
            // javac takes one character fewer than the JVM.
            if (bytes + size >= MOST_BYTES) {
                chunks.add(string.substring(start, i));
                start = i;
                bytes = 0;
            }
            bytes += size;
        }
        chunks.add(string.substring(start));
        return chunks;
    }
}
