package org.theorylisp.runtime.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;

/** UTF-8 input, which all the threads of a program share. A reader's output is flushed before it has to wait. */
final class Input {
    private static final int BUFFER_SIZE = 1 << 13;

    private final InputStream bytes;
    private @Nullable Reader reader;
    private char[] buffer = {};
    private int start;
    private int end;

    Input(InputStream bytes) {
        this.bytes = bytes;
    }

    /** The next code point, or -1 at the end. */
    synchronized int read(Output prompts) {
        int unit = hasMore(prompts) ? buffer[start++] : -1;
        return unit >= 0 && Character.isHighSurrogate((char) unit) && hasMore(prompts)
                ? Character.toCodePoint((char) unit, buffer[start++])
                : unit;
    }

    /** The next line without its LF or CRLF, or null at the end. */
    synchronized @Nullable String readLine(Output prompts) {
        if (!hasMore(prompts)) {
            return null;
        }
        StringBuilder line = new StringBuilder();
        for (boolean ended = false; !ended && hasMore(prompts); ) {
            int at = start;
            while (at < end && buffer[at] != '\n') {
                at++;
            }
            line.append(buffer, start, at - start);
            ended = at < end;
            start = ended ? at + 1 : at;
        }
        boolean endsInReturn = line.length() > 0 && line.charAt(line.length() - 1) == '\r';
        return line.substring(0, line.length() - (endsInReturn ? 1 : 0));
    }

    private boolean hasMore(Output prompts) {
        if (start < end) {
            return true;
        }
        prompts.flush();
        if (reader == null) {
            buffer = new char[BUFFER_SIZE];
            reader = new InputStreamReader(bytes, StandardCharsets.UTF_8);
        }
        try {
            end = Math.max(0, reader.read(buffer));
            start = 0;
            return end > 0;
        } catch (IOException e) {
            throw new Failure(RuntimeErrors.INPUT_FAILED, String.valueOf(e.getMessage()));
        }
    }
}
