package org.theorylisp.runtime.host;

import java.io.IOException;
import java.io.OutputStream;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;

/** A host's output stream. A fault in it is an error of that one write: it neither ends the program nor mutes it. */
public final class HostSink extends OutputStream {
    private final OutputStream stream;

    public HostSink(OutputStream stream) {
        this.stream = stream;
    }

    @Override
    public void write(int unit) {
        write(new byte[] {(byte) unit}, 0, 1);
    }

    /** Several instances may have one stream. */
    @Override
    public void write(byte[] bytes, int from, int length) {
        try {
            synchronized (stream) {
                stream.write(bytes, from, length);
                stream.flush();
            }
        } catch (IOException | RuntimeException refused) {
            throw Failure.causedBy(refused, RuntimeErrors.OUTPUT_FAILED, refused);
        }
    }
}
