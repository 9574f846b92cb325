package org.theorylisp.runtime.host;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;

/** UTF-8 input, which all the threads of a program share. */
final class Input {
    private final InputStream bytes;
    private @Nullable Reader reader;

    Input(InputStream bytes) {
        this.bytes = bytes;
    }

    /** The next code point, or -1 at the end. */
    synchronized int read() {
        if (reader == null) {
            reader = new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8));
        }
        try {
            int unit = reader.read();
            return unit >= 0 && Character.isHighSurrogate((char) unit)
                    ? Character.toCodePoint((char) unit, (char) reader.read())
                    : unit;
        } catch (IOException e) {
            throw new Failure(RuntimeErrors.INPUT_FAILED, String.valueOf(e.getMessage()));
        }
    }
}
