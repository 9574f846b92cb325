package org.theorylisp.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that is loaded by a literal name is compiled with the program, where that makes no difference. */
class LoadedFilesTest {
    @TempDir
    Path folder;

    /** In the texts, {@code @} stands for the folder. */
    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace("@", folder + "/"))
                .toString();
    }

    /** The list of calls under an error has a line for a {@code load} only if that runs. */
    private static List<Object> summary(Outcome outcome) {
        return List.of(
                outcome.output(),
                outcome.status(),
                outcome.errors().lines().limit(3).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | (display 1) (load "@a.tl") (f 2) (load "@a.tl")               | (display 3) 4 (defun (f x) (* x x))
            true  | (load "@a.tl") (f 2)                                          | (defun (f x) (car x))
            true  | (try (f 2) (catch (e) e)) (load "@a.tl") (f 2)                | (defun (f x) x)
            true  | (defun (f) 1) (f) (load "@a.tl") (f)                          | (defun (f) 2)
            true  | (load "@a.tl") b                                              | (display 1) (load "b.tl") (display b)
            true  | (load "@a.tl") b                                              | (display 1) (include "b.tl") (display b)
            true  | (defun (m x) x) (load "@a.tl") (m 2)                          | (define-syntax-rule (m x) (+ x 1)) (display (m 1))
            true  | (load "@a.tl") (define-syntax-rule (m x) (+ x 1))             | (display (m 1))
            true  | (load "@a.tl") (vector 1)                                     | (include "automata.tl") (defun (vector x) blank)
            true  | (load "@a.tl") (write-file "@a.tl" "(define n 2)") n          | (define n 1)
            false | (write-file "@a.tl" "(define n 2)") (load "@a.tl") n          | (define n 1)
            false | (defun (f) (read-line)) (f) (load "@a.tl")                    | (define n 1)
            false | (vector 2 1) (load "@a.tl") (vector 1)                        | (defun (vector x) x)
            false | (defined? "make-tape") (load "@a.tl") (defined? "make-tape")  | (include "automata.tl")
            false | (define n 1) (load "@a.tl")                                   | (display (constexpr n))
            false | (display 1) (load "@a.tl")                                    | (display 2) (oops
            false | (display 1) (load "@absent.tl")                               | 0
            false | (let ((n 1)) (load "@a.tl"))                                  | (display n)
            false | (load "@a.tl") (eval "n")                                     | (define n 1)
            """)
    void itMeansWhatLoadingWould(boolean isInlined, String program, String loaded) throws IOException {
        String main = write("main.tl", program);
        write("b.tl", "(display 2) (define b 5)");
        write("a.tl", loaded);
        Outcome dump = Outcome.of("", "compile", main, "--dump", "front-end");
        assertEquals(isInlined, dump.status() == 0 && !dump.output().contains("Reflection.load"), dump::toString);
        Outcome loading = Outcome.of("", "run", main, "-O0");
        write("a.tl", loaded);
        assertEquals(summary(loading), summary(Outcome.of("", "run", main)));
    }

    @Test
    void keptClassesStartTheCompilerOnlyIfAFileDiffers() throws IOException, InterruptedException {
        String main = write("main.tl", "(load \"@a.tl\") (f 2)");
        write("a.tl", "(include \"util.tl\") (defun (f x) (+ x 1))");
        String classes = folder.resolve("classes").toString();
        assertEquals(new Outcome("", "", 0), Outcome.of("", "compile", main, "-d", classes, "--no-runtime"));
        String path = classes + File.pathSeparator + System.getProperty("java.class.path");
        String log = Jvm.run(folder, "", "-verbose:class", "-cp", path, "Main").output();
        assertTrue(log.lines().anyMatch("3"::equals));
        assertFalse(log.contains("org.theorylisp.compiler"));

        write("classes/util.tl", "(display \"own \")");
        assertEquals(new Outcome("own 3\n", "", 0), run(classes));
        Files.delete(folder.resolve("classes/util.tl"));
        write("a.tl", "(include \"util.tl\") (defun (f x) (+ x 2))");
        assertEquals(new Outcome("4\n", "", 0), run(classes));
        Files.delete(folder.resolve("a.tl"));
        Outcome missing = run(classes);
        assertTrue(missing.status() == 1 && missing.errors().startsWith("main.tl:1:1: error: "), missing::toString);
    }

    private static Outcome run(String classes) throws IOException {
        URL[] path = {Path.of(classes).toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, LoadedFilesTest.class.getClassLoader())) {
            ByteArrayOutputStream output = new ByteArrayOutputStream();
            ByteArrayOutputStream errors = new ByteArrayOutputStream();
            int status = IsolatedJar.Launcher.launch(
                    loader.loadClass("Main"), InputStream.nullInputStream(), output, errors);
            return new Outcome(output.toString(UTF_8), errors.toString(UTF_8), status);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
