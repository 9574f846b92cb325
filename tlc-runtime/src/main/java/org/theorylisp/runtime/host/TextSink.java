package org.theorylisp.runtime.host;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Takes a program's output as text. The runtime writes only whole characters at a time. */
public final class TextSink extends OutputStream {
    private final Appendable text;

    public TextSink(Appendable text) {
        this.text = text;
    }

    @Override
    public void write(int unit) throws IOException {
        write(new byte[] {(byte) unit}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int from, int length) throws IOException {
        text.append(new String(bytes, from, length, StandardCharsets.UTF_8));
    }

    @Override
    public synchronized void flush() throws IOException {
        if (text instanceof Flushable writer) {
            writer.flush();
        }
    }
}
