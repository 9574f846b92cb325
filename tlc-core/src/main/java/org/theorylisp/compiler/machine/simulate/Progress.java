package org.theorylisp.compiler.machine.simulate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.theorylisp.runtime.abi.Tape;
import org.theorylisp.runtime.host.Host;

/** Keeps one line of a terminal up to date while a run is long, and clears it afterwards. */
public final class Progress implements Watcher {
    /** So many steps between looks at the clock that the pauses cost nothing, unless the machine is slow. */
    private static final long LONGEST_STRIDE = 1 << 24;

    private static final double NANOSECONDS = 1e9;

    private final Host host;
    private final long interval;
    private long start;
    private long lastLook;
    private long nextLine;
    private long stride;
    private int width;

    public Progress(Host host, Duration interval) {
        this.host = host;
        this.interval = interval.toNanos();
    }

    /** Whether this process's standard error is a terminal. */
    @SuppressWarnings("SystemConsoleNull") // Before JDK 22 a console means a terminal.
    public static boolean hasTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException noProcFileSystem) {
            return System.console() != null;
        }
    }

    @Override
    public long see(long step, String state, List<Tape> tapes) {
        long now = System.nanoTime();
        if (step == 0) {
            start = now;
            nextLine = now + 2 * interval;
            stride = 1;
        } else if (now - nextLine >= 0) {
            long cells = 0;
            for (Tape tape : tapes) {
                cells += tape.length;
            }
            show(String.format(
                    Locale.ROOT, "%,d steps in %.0f s, %,d cells of tape", step, (now - start) / NANOSECONDS, cells));
            nextLine = now + interval;
        }
        stride = now - lastLook > interval / 2 ? Math.max(1, stride / 2) : Math.min(LONGEST_STRIDE, 2 * stride);
        lastLook = now;
        return step + stride;
    }

    @Override
    public void end() {
        if (width > 0) {
            host.printError("\r" + " ".repeat(width) + "\r");
            width = 0;
        }
    }

    private void show(String line) {
        width = Math.max(width, line.length());
        host.printError("\r" + line + " ".repeat(width - line.length()));
    }
}
