package org.theorylisp.compiler.embedding;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;

/** Streams that give at most so much at a time. */
final class Streams {
    private Streams() {}

    static Reader reader(String text, int most) {
        return new StringReader(text) {
            @Override
            public int read(char[] buffer, int from, int length) throws IOException {
                return super.read(buffer, from, Math.min(length, most));
            }
        };
    }

    static InputStream stream(byte[] bytes, int most) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public int read(byte[] buffer, int from, int length) {
                return super.read(buffer, from, Math.min(length, most));
            }
        };
    }
}
