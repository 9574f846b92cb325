package org.theorylisp.compiler.machine.simulate;

import java.io.IOException;
import java.math.BigInteger;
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
    private final boolean sharesTerminal = isTerminal(1);
    private long start;
    private long lastLook;
    private long nextLine;
    private long stride;
    private int width;

    public Progress(Host host, Duration interval) {
        this.host = host;
        this.interval = interval.toNanos();
        restart();
    }

    private void restart() {
        start = System.nanoTime();
        nextLine = start + 2 * interval;
    }

    /** Whether this process's standard error is a terminal. */
    public static boolean hasTerminal() {
        return isTerminal(2);
    }

    @SuppressWarnings("SystemConsoleNull") // Before JDK 22 a console means a terminal.
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException noProcFileSystem) {
            return System.console() != null;
        }
    }

    @Override
    public long see(long step, String state, List<Tape> tapes) {
        long now = System.nanoTime();
        if (step == 0) {
            restart();
            stride = 1;
        } else if (isDue()) {
            long cells = 0;
            for (Tape tape : tapes) {
                cells += tape.length;
            }
            show(
                    String.format(Locale.ROOT, "%,d steps", step),
                    String.format(Locale.ROOT, ", %,d cells of tape", cells));
        }
        stride = now - lastLook > interval / 2 ? Math.max(1, stride / 2) : Math.min(LONGEST_STRIDE, 2 * stride);
        lastLook = now;
        return step + stride;
    }

    @Override
    public void skipped(BigInteger steps) {
        if (isDue()) {
            show(
                    steps.bitLength() < Long.SIZE
                            ? String.format(Locale.ROOT, "%,d steps", steps)
                            : "about 10^" + (long) (steps.bitLength() * Math.log10(2)) + " steps",
                    "");
        }
    }

    /** Clears the line, if standard output would otherwise run into it. */
    void makeWayForOutput() {
        if (sharesTerminal) {
            end();
        }
    }

    @Override
    public void end() {
        if (width > 0) {
            host.printError("\r" + " ".repeat(width) + "\r");
            width = 0;
        }
    }

    boolean isDue() {
        return System.nanoTime() - nextLine >= 0;
    }

    void show(String done, String detail) {
        long now = System.nanoTime();
        String line = String.format(Locale.ROOT, "%s in %.0f s%s", done, (now - start) / NANOSECONDS, detail);
        nextLine = now + interval;
        width = Math.max(width, line.length());
        host.printError("\r" + line + " ".repeat(width - line.length()));
    }
}
