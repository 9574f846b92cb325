package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Fraction;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;

/** Machines are shipped to a JVM that has the same classes and tlc-runtime. */
class SerializationTest {
    private static final String SOURCE = """
            (display "top level")
            (define allowed null)
            (define hook null)
            (defun (allow! letters) (set! allowed letters))
            (defun (hook! f) (set! hook f))
            (defun (allowed? c) (list-contains allowed c))
            (define listed (automaton\\1 (s ({= blank} . accept) (allowed? -> s))))
            (defun (ending last) (automaton\\1 [last] (s:listed-prefix ((lambda (c) (= c last)) . accept))))
            (define listed-prefix (automaton\\1 (s (allowed? -> s) ({#t} . halt))))
            (define plain (automaton\\1 (s ({= "a"} -> s) ({= blank} . accept))))
            (defun (holding all) (automaton\\1 [all] (s {display all} ({#t} . accept))))
            (defun (counting n x) (let ((m (+ n 1)) (y (* x 2))) (automaton\\1 [m y] (s {(display m y)} ({#t} . accept)))))
            (defun (halved n) (let ((h (/ n 2))) (automaton\\1 [h] (s {(display h (rational? h))} ({#t} . accept)))))
            (define hooked (automaton\\1 (s ((lambda (c) (hook c)) . accept))))
            """;

    @TempDir
    static Path folder;

    private static Path jar;
    private static Class<?> type;

    /** Reads machines from a file, and prints the answer of each to each text. */
    static final class Worker {
        private Worker() {}

        public static void main(String[] texts) throws Exception {
            try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(Path.of("machines")))) {
                for (Object machine : (List<?>) in.readObject()) {
                    for (String text : texts) {
                        System.out.print(((Machine) machine).accepts(text) ? '+' : '-');
                    }
                    System.out.println();
                }
            }
        }
    }

    @BeforeAll
    static void build() throws Exception {
        jar = JavaTools.jar(
                Files.writeString(folder.resolve("shipped.tl"), SOURCE),
                "a.Shipped",
                folder.resolve("shipped.jar"),
                "--no-runtime");
        type = JavaTools.loader(jar).loadClass("a.Shipped");
    }

    private static Script start() throws Exception {
        Script script = (Script) type.getConstructor(Environment.class)
                .newInstance(Environment.standard().withTextOutput(new StringBuilder()));
        script.call("hook!", (Predicate<Object>) symbol -> true);
        return script;
    }

    static byte[] bytesOf(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    private static String ship(List<Object> machines, String... texts) throws Exception {
        Files.write(folder.resolve("machines"), bytesOf(machines));
        String classPath = JavaTools.path(jar, JavaTools.RUNTIME, JavaTools.locationOf(Worker.class));
        return JavaTools.java(
                folder,
                Stream.concat(Stream.of("-cp", classPath, Worker.class.getName()), Stream.of(texts))
                        .toArray(String[]::new));
    }

    @Test
    void capturesAndReachableGlobalsTravelAndOthersDoNotMatter() throws Exception {
        Script script = start();
        script.call("allow!", List.of("x", "y"));
        Machine ending = (Machine) script.call("ending", "a");
        List<Object> machines =
                List.of(script.machine("plain"), script.machine("listed"), ending.withLeadingBlank(false), ending);
        assertEquals("+--\n-+-\n+-+\n---\n", ship(machines, "aa", "xy", "xa"));
    }

    @Test
    void everyKindOfValueTravels() throws Exception {
        Script script = start();
        List<Object> values =
                Arrays.asList(1, BigInteger.TEN.pow(20), Fraction.of(1, 3), 0.5, "s", true, null, Map.entry(1, 2));
        assertEquals(
                "(cons 1 (cons 100000000000000000000 (cons 1/3 (cons 0.500000 (cons \"s\" (cons #t (cons (void) (cons (cons 1 2) null))))))))+\n420.500000+\n",
                ship(List.of(script.call("holding", values), script.call("counting", 41, 0.25)), "a"));
        assertEquals("21#t+\n", ship(List.of(script.call("halved", 42)), "a"));
    }

    @Test
    void aReachableJavaLambdaIsRefused() throws Exception {
        Machine hooked = start().machine("hooked");
        Scripts.assertContains(
                "Java",
                assertThrows(NotSerializableException.class, () -> bytesOf(hooked))
                        .getMessage());
    }
}
