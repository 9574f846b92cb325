package org.theorylisp.runtime.host;

import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Text;

/** The surroundings of one run of a program. */
public final class Host {
    /** The system property that {@code --debug} sets. */
    public static final String DEBUG = "tlc.debug";

    private final InputStream source;

    /** The host that holds the {@link #input} for all those that were made from it. */
    private final Host reader;

    private final Output output;
    private final OutputStream errors;
    private final List<String> arguments;
    private final long seed;
    private final boolean ownsProcessStreams;

    /** Null for {@link Policy#OPEN}. Most programs use neither this nor the input, and so load no class for them. */
    private final @Nullable Policy policy;

    private volatile @Nullable Input input;

    private Host(
            InputStream source,
            @Nullable Host reader,
            Output output,
            OutputStream errors,
            List<String> arguments,
            long seed,
            boolean ownsProcessStreams,
            @Nullable Policy policy) {
        this.source = source;
        this.reader = reader == null ? this : reader;
        this.output = output;
        this.errors = errors;
        this.arguments = arguments;
        this.seed = seed;
        this.ownsProcessStreams = ownsProcessStreams;
        this.policy = policy;
    }

    public static Host of(InputStream input, OutputStream output, OutputStream errors) {
        return new Host(input, null, new Output(output, false), errors, List.of(), freshSeed(), false, null);
    }

    /** The standard streams of this process. Output is flushed even if the process is interrupted. */
    public static Host ofProcess() {
        Host plain = of(System.in, new FileOutputStream(FileDescriptor.out), System.err);
        plain.output.serveProcess(outputIsTerminal());
        return new Host(plain.source, null, plain.output, plain.errors, List.of(), plain.seed, true, null);
    }

    /** With the same permissions and limits, but an input that is empty and output that goes nowhere. */
    public Host silenced() {
        Policy own = policy();
        Policy same = new Policy(
                own.system(), own.files(), true, own.steps(), own.nanoseconds(), own.actions(), own.access());
        return of(InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream())
                .withPolicy(same);
    }

    public Host withArguments(List<String> newArguments) {
        return new Host(source, reader, output, errors, newArguments, seed, ownsProcessStreams, policy);
    }

    public Host withSeed(long newSeed) {
        return new Host(source, reader, output, errors, arguments, newSeed, ownsProcessStreams, policy);
    }

    public Host withPolicy(Policy newPolicy) {
        return new Host(source, reader, output, errors, arguments, seed, ownsProcessStreams, newPolicy);
    }

    public Host withEmptyInput() {
        return new Host(InputStream.nullInputStream(), null, output, errors, arguments, seed, false, policy);
    }

    /** For when standard output is kept for something else. What comes after so many bytes is dropped. */
    public Host withOutputAsErrors(long mostBytes) {
        OutputStream capped = new CappedStream(errors, mostBytes);
        return new Host(source, reader, new Output(capped, true), capped, arguments, seed, false, policy);
    }

    /** With an output buffer and random numbers of its own. */
    public Host forThread(long ownSeed) {
        return new Host(source, reader, output.another(), errors, arguments, ownSeed, ownsProcessStreams, policy);
    }

    public Policy policy() {
        return policy == null ? Policy.OPEN : policy;
    }

    private static long freshSeed() {
        return System.nanoTime() ^ (System.currentTimeMillis() << 24);
    }

    /** {@code System.console()} alone would miss a terminal when the input is a pipe. */
    @SuppressWarnings("SystemConsoleNull") // Before JDK 22 a console means a terminal.
    private static boolean outputIsTerminal() {
        try {
            String device = new File("/proc/self/fd/1").getCanonicalPath();
            if (!device.startsWith("/proc/self/")) {
                return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
            }
        } catch (IOException noProcFileSystem) {
            // The console is the next best sign.
        }
        return System.console() != null;
    }

    /** Whether a person is typing the input and reading the output. */
    @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 have a console even on a pipe, and a method that tells.
    public boolean isInteractive() {
        Console console = ownsProcessStreams ? System.console() : null;
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException earlierJdk) {
            return true;
        }
    }

    public Output output() {
        return output;
    }

    public List<String> arguments() {
        return arguments;
    }

    public long seed() {
        return seed;
    }

    /** The next code point of the input, or -1 at its end. */
    public int read() {
        return input().read(output);
    }

    /** The next line of the input, or null at its end. */
    public @Nullable Text readLine() {
        String line = input().readLine(output);
        return line == null ? null : Text.of(line);
    }

    private Input input() {
        if (!policy().input()) {
            throw new Failure(RuntimeErrors.NO_INPUT);
        }
        Input opened = reader.input;
        return opened != null ? opened : reader.openInput();
    }

    private synchronized Input openInput() {
        Input opened = input != null ? input : new Input(source);
        input = opened;
        return opened;
    }

    /** Writes to standard error, after all that the program has printed. */
    public void printError(String text) {
        output.flushIfPossible();
        PrintStream stream = new PrintStream(errors, false, StandardCharsets.UTF_8);
        stream.print(text);
        stream.flush();
    }

    /** Reports a fault of tlc's own in one line, and with its Java trace if the system property {@code tlc.debug} is set. */
    public void reportInternalError(Throwable bug, @Nullable Position place) {
        printError(InternalFault.report(bug, place, System.getProperty(DEBUG) != null));
    }

    /** Runs a shell command, and gives its exit status. */
    public int system(String command) {
        if (!policy().system()) {
            return policy().actions().insteadOfSystem();
        }
        output.flush();
        ProcessBuilder shell = File.separatorChar == '\\'
                ? new ProcessBuilder("cmd", "/c", command)
                : new ProcessBuilder("/bin/sh", "-c", command);
        try {
            if (ownsProcessStreams) {
                return shell.inheritIO().start().waitFor();
            }
            Process process = shell.redirectErrorStream(true).start();
            process.getOutputStream().close();
            output.write(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
            return process.waitFor();
        } catch (IOException e) {
            throw new Failure(RuntimeErrors.COMMAND_FAILED, String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(RuntimeErrors.COMMAND_INTERRUPTED);
        }
    }

    private static final class CappedStream extends OutputStream {
        private final OutputStream sink;
        private long room;

        CappedStream(OutputStream sink, long room) {
            this.sink = sink;
            this.room = room;
        }

        @Override
        public void write(int unit) throws IOException {
            write(new byte[] {(byte) unit}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            if (room >= 0) {
                room -= length;
                sink.write(bytes, from, length);
                sink.write((room < 0 ? "\n(further output is dropped)\n" : "").getBytes(StandardCharsets.UTF_8));
                sink.flush();
            }
        }
    }
}
