package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.Tape;
import org.theorylisp.runtime.TheoryException;

/** Long texts take a byte for each cell, and what does not fit is a limit like any other. */
class SmallHeapTest {
    private static final String SOURCE = """
            (define there-and-back (automaton\\1
              (there ({= "a"} -> there) ({= blank} <- back))
              (back ({= "a"} . accept))))
            (define kept null)
            (defun (hoard) (while #t (set! kept (cons 0 kept))))
            (defun (same x) x)
            (defun (doubled n) (rep n (lambda (x) (list x x)) (strcat %(zeros 1000))))
            """;

    /** Prints the outcome of each use. */
    static final class Worker {
        private static final int LENGTH = 6_000_000;

        private Worker() {}

        private static InputStream letters(long count) {
            return new InputStream() {
                private long left = count;

                @Override
                public int read() {
                    return left-- > 0 ? 'a' : -1;
                }

                @Override
                public int read(byte[] into, int from, int most) {
                    int given = (int) Math.min(most, left);
                    Arrays.fill(into, from, from + given, (byte) 'a');
                    left -= given;
                    return given == 0 ? -1 : given;
                }
            };
        }

        private static Object outcome(Callable<Object> use) throws Exception {
            try {
                return use.call();
            } catch (TheoryException failed) {
                return failed;
            }
        }

        private static void show(Object outcome) {
            System.out.println(
                    outcome instanceof TheoryException failed ? failed.kind() + " " + failed.reason() : outcome);
        }

        public static void main(String[] unused) throws Exception {
            Class<?> type = Class.forName("a.Long");
            Script script = (Script) type.getConstructor().newInstance();
            Machine machine = script.machine("there-and-back");
            show(machine.accepts(letters(LENGTH)));
            show(machine.withTwoWayTapes(true).accepts(new InputStreamReader(letters(LENGTH), StandardCharsets.UTF_8)));
            show(machine.accepts("a".repeat(LENGTH)));
            show(machine.accepts(letters(LENGTH).readAllBytes()));
            show(machine.accepts(new ByteArrayInputStream(letters(LENGTH).readAllBytes())));
            show(outcome(() -> machine.accepts(letters(Long.MAX_VALUE))));
            show(outcome(() -> machine.tapeOf("a".repeat(LENGTH))));
            show(outcome(() -> Tape.of(1, Collections.nCopies(10 * LENGTH, "a"))));
            show(outcome(() -> script.call("same", Collections.nCopies(10 * LENGTH, "a"))));
            show(outcome(() -> String.valueOf(script.call("doubled", 30))));
            show(outcome(() -> ((Script) type.getConstructor().newInstance()).call("hoard")));
            show(machine.accepts("aa"));
        }
    }

    @Test
    void textsFitAndAFullHeapIsALimit(@TempDir Path folder) throws Exception {
        Path jar = JavaTools.jar(
                Files.writeString(folder.resolve("long.tl"), SOURCE),
                "a.Long",
                folder.resolve("long.jar"),
                "--no-runtime");
        String classPath = JavaTools.path(jar, JavaTools.RUNTIME, JavaTools.locationOf(Worker.class));
        assertEquals(
                "true\n".repeat(5) + "LIMIT the program ran out of memory\n".repeat(6) + "true\n",
                JavaTools.java(folder, "-Xmx32m", "-cp", classPath, Worker.class.getName()));
    }
}
