package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.Effort;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;

/** Neither the length nor the depth of a value, nor the size of a loop, costs the calling thread any stack. */
class DeepValuesTest {
    private static final int SIZE = Effort.times(250_000);
    private static final long STACK_BYTES = 256 << 10;
    private static final String SOURCE = """
            (defun (grow step seed n) (if (= n 0) seed (grow step (step seed) (- n 1))))
            (defun (deep n) (grow (lambda (x) (list x)) null n))
            (defun (long n) (grow (lambda (x) (cons 1 x)) null n))
            (defun (dotted n) (grow (lambda (x) (cons 1 x)) 0 n))
            (defun (wrapped n) (grow (lambda (f) (lambda [f] () f)) 0 n))
            (defun (depth x n) (cond ((pair? x) (depth (car x) (+ n 1))) ((procedure? x) (depth (x) (+ n 1))) (else n)))
            (defun (same? a b) (= a b))
            (defun (printed-length x) (strlen (strcat x)))
            (defun (holding x n) (automaton\\1 [x n] (s ((lambda (c) (= (depth x 0) n)) . accept) ({#t} . reject))))
            """;

    @TempDir
    Path folder;

    private interface Check {
        void run() throws Exception;
    }

    private static void onSmallStack(Check check) throws Exception {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            check.run();
            return true;
        });
        new Thread(null, task, "small", STACK_BYTES).start();
        task.get();
    }

    private static Object nested(int depth) {
        Object list = List.of();
        for (int i = 0; i < depth; i++) {
            list = List.of(list);
        }
        return list;
    }

    @Test
    void deepListsCrossBothWays() throws Exception {
        Script script = Scripts.start(SOURCE);
        onSmallStack(() -> {
            Object deep = script.call("deep", SIZE);
            Object twin = nested(SIZE);
            assertTrue(deep.equals(twin));
            assertFalse(deep.equals(List.of(twin)));
            assertEquals(1 + 31 * SIZE, deep.hashCode());
            assertTrue(deep.toString().equals("[".repeat(SIZE + 1) + "]".repeat(SIZE + 1)));
            assertEquals(true, script.call("same?", deep, twin));
            assertEquals((long) "(cons  null)".length() * SIZE + "null".length(), script.call("printed-length", deep));
        });
    }

    @Test
    void longListsAndChainsCrossBothWays() throws Exception {
        Script script = Scripts.start(SOURCE);
        Script other = Scripts.start(SOURCE);
        onSmallStack(() -> {
            List<Long> ones = Collections.nCopies(SIZE, 1L);
            assertTrue(script.call("long", SIZE).equals(ones));
            assertEquals(ones.hashCode(), script.call("long", SIZE).hashCode());
            Object dotted = script.call("dotted", SIZE + 1);
            assertEquals(1, dotted.hashCode());
            assertTrue(dotted.toString().equals("1=".repeat(SIZE + 1) + "0"));
            assertTrue(dotted.equals(other.call("dotted", SIZE + 1)));
            assertEquals(true, other.call("same?", dotted, other.call("dotted", SIZE + 1)));
        });
    }

    @Test
    void viewsKeepTheContractsOfListsAndEntries() {
        Object plain = List.of(1L, Map.entry(List.of("a", List.of()), Map.entry(2L, 3L)), Arrays.asList(null, 0.5));
        Object view = Scripts.start("(defun (same x) x)").call("same", plain);
        assertEquals(plain, view);
        assertEquals(view, plain);
        assertEquals(plain.hashCode(), view.hashCode());
        assertEquals(plain.toString(), view.toString());
        assertNotEquals(
                view, List.of(1L, List.of(List.of("a", List.of()), Map.entry(2L, 3L)), Arrays.asList(null, 0.5)));
    }

    @Test
    void aMachineTakesDeepValuesAlong() throws Exception {
        Path jar = JavaTools.jar(
                Files.writeString(folder.resolve("deep.tl"), SOURCE),
                "a.Deep",
                folder.resolve("deep.jar"),
                "--no-runtime");
        try (URLClassLoader loader = JavaTools.loader(jar)) {
            Script script = (Script) loader.loadClass("a.Deep").getConstructor().newInstance();
            onSmallStack(() -> {
                assertTrue(copy(script.call("holding", script.call("deep", SIZE), SIZE), loader)
                        .accepts(""));
                assertTrue(copy(script.call("holding", script.call("wrapped", 20_000), 20_000), loader)
                        .accepts(""));
            });
        }
    }

    private static Machine copy(Object machine, ClassLoader loader) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(machine);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
                return Class.forName(type.getName(), false, loader);
            }
        }) {
            return (Machine) in.readObject();
        }
    }

    @Test
    void tailCallsStayTailCallsInABodyThatIsCutUp() throws Exception {
        String clauses = IntStream.range(0, 400)
                .mapToObj(i ->
                        "((= n " + i + ") (try (error \"next\") (catch (e) (walk " + (i + 1) % 400 + " (- left 1)))))")
                .collect(Collectors.joining(" "));
        Script script = Scripts.start("(defun (walk n left) (cond ((= left 0) n) " + clauses + "))");
        onSmallStack(() -> assertEquals(7L, script.call("walk", 0, 40_007)));
    }
}
