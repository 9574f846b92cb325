package org.theorylisp.runtime.host;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Text;

/** Buffered UTF-8 output. It is its own shutdown hook, which spares every start the loading of a class. */
public final class Output implements Runnable {
    private static final int BUFFER_SIZE = 1 << 14;

    private final OutputStream sink;
    private boolean flushesLines;
    /** Grows to its full size only if it is used. */
    private byte[] buffer = new byte[Long.SIZE];

    private int used;
    private boolean closed;

    /** Whether one run has it, whose end must not pass for a success once some of its output is lost. */
    private boolean remembersRefusal = true;

    private @Nullable RuntimeException refusal;

    public Output(OutputStream sink, boolean flushesLines) {
        this.sink = sink;
        this.flushesLines = flushesLines;
    }

    /** Makes it the standard output of this process, which is flushed even if that is interrupted. */
    void serveProcess(boolean isTerminal) {
        flushesLines = isTerminal;
        Runtime.getRuntime().addShutdownHook(new Thread(this));
    }

    /** Another buffer for the same sink, which serves call after call, and so tries the sink again after a refusal. */
    Output another() {
        Output other = new Output(sink, flushesLines);
        other.remembersRefusal = false;
        return other;
    }

    /** Whether the sink has refused, so that every {@link #flush} throws. */
    public synchronized boolean isRefused() {
        return refusal != null;
    }

    public void write(Text text) {
        for (int i = 0; i < text.length(); i++) {
            write(text.pointAt(i));
        }
    }

    public void write(String text) {
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            write(point);
            i += Character.charCount(point);
        }
    }

    public void write(int point) {
        if (used > buffer.length - 4) {
            makeRoom();
        }
        if (point < 0x80) {
            buffer[used++] = (byte) point;
        } else {
            for (byte unit : Character.toString(point).getBytes(StandardCharsets.UTF_8)) {
                buffer[used++] = unit;
            }
        }
        if (point == '\n' && flushesLines) {
            flush();
        }
    }

    private synchronized void makeRoom() {
        if (buffer.length < BUFFER_SIZE) {
            buffer = Arrays.copyOf(buffer, BUFFER_SIZE);
        } else {
            flush();
        }
    }

    /** For the thread that writes: whether {@link #flush} has anything to do. It takes no lock. */
    public boolean isPending() {
        return used > 0 || refusal != null;
    }

    /** Ends the program if the output can take no more: quietly for a closed pipe, else with an error. */
    public synchronized void flush() {
        try {
            if (refusal != null) {
                throw refusal;
            }
            if (!closed && used > 0) {
                synchronized (sink) {
                    sink.write(buffer, 0, used);
                    sink.flush();
                }
            }
        } catch (IOException refused) {
            RuntimeException ending = Refusals.ending(refused);
            refusal = remembersRefusal ? ending : null;
            throw ending;
        } finally {
            used = 0;
        }
    }

    /** For when something else is ending the run already, which matters more than output that nobody reads. */
    void flushIfPossible() {
        try {
            flush();
        } catch (RuntimeException thrown) {
            if (!Refusals.isEnding(thrown)) {
                throw thrown;
            }
        }
    }

    /** The last flush, from another thread: the program may still be writing, and nothing may come out twice. */
    @Override
    public synchronized void run() {
        flushIfPossible();
        closed = true;
    }
}
