package org.theorylisp.compiler.machine.marking;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.theorylisp.compiler.machine.importer.Importer;

/**
 * A process that marks the answers that hold code. It is sent a {@link Scheme} and then names of files, and replies to
 * each. It ends when the command does.
 */
public final class Worker {
    private static final List<String> JVM_OPTIONS = List.of(
            "-Xmx768m",
            "-Xss256m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr");

    /** These would add options that may clash with those, or lift the limit on memory. */
    private static final List<String> JVM_VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** It keeps its own time. It is ended this much later, if it is too busy even for that. */
    private static final double GRACE_SECONDS = 3;

    private final Process process;
    private final ObjectOutputStream requests;
    private final ObjectInputStream replies;
    private final double seconds;

    /** With {@code retires} the process is unfit for another answer. */
    record Reply(Mark mark, boolean retires) implements Serializable {}

    /** It waits until the process has read the key. */
    Worker(Scheme scheme) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(JVM_OPTIONS);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().removeAll(JVM_VARIABLES);
        seconds = scheme.seconds();
        process = builder.start();
        try {
            requests = new ObjectOutputStream(process.getOutputStream());
            send(scheme, requests);
            replies = new ObjectInputStream(process.getInputStream());
        } catch (IOException failed) {
            process.destroyForcibly();
            throw failed;
        }
    }

    Reply mark(String file) throws IOException {
        send(file, requests);
        FutureTask<Reply> reading = new FutureTask<>(() -> (Reply) replies.readObject());
        Thread reader = new Thread(reading, "worker's reply");
        reader.setDaemon(true);
        reader.start();
        try {
            return reading.get(
                    seconds == 0 ? Long.MAX_VALUE : (long) ((seconds + GRACE_SECONDS) * 1e9), TimeUnit.NANOSECONDS);
        } catch (TimeoutException late) {
            return new Reply(Deadline.tooSlow(file, seconds), true);
        } catch (ExecutionException failed) {
            throw new IOException("it gave no reply", failed);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    void close() {
        process.destroyForcibly();
    }

    private static void send(Serializable message, ObjectOutputStream stream) throws IOException {
        stream.writeObject(message);
        stream.reset();
        stream.flush();
    }

    private static void endWith(ProcessHandle command) {
        Thread watch = new Thread(() -> {
            command.onExit().join();
            Runtime.getRuntime().halt(0);
        });
        watch.setDaemon(true);
        watch.start();
    }

    /** The process's own side. The threads that read and run machines are daemons. */
    public static void main(String[] none) throws IOException, ClassNotFoundException {
        ObjectInputStream requests = new ObjectInputStream(System.in);
        Scheme scheme = (Scheme) requests.readObject();
        ProcessHandle.current().parent().ifPresent(Worker::endWith);
        Examiner examiner = new Examiner(scheme, scheme.key() == null ? null : Importer.read(scheme.key()));
        Deadline deadline = new Deadline(scheme.seconds());
        ObjectOutputStream replies =
                new ObjectOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        replies.flush();
        while (!deadline.wasStrained()) {
            String file = (String) requests.readObject();
            Mark mark = Objects.requireNonNull(deadline.mark(file, () -> examiner.mark(file, Marker.read(file))));
            send(new Reply(mark, deadline.wasStrained()), replies);
        }
    }
}
