package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.Outcome;

/** A generated class has a method for each definition, however many there are and whatever their names. */
class LargeFacadeTest {
    private static final int VALUES = 21_000;
    private static final String LONG_NAME = "n" + "é".repeat(70_000);

    @TempDir
    Path folder;

    private Path source() throws IOException {
        String values = IntStream.range(0, VALUES)
                .mapToObj(i -> "(define v" + i + " " + i + ")")
                .collect(Collectors.joining("\n"));
        return Files.writeString(
                folder.resolve("wide.tl"),
                values + "(defun (twice x) (* 2 x)) (defun (twice! x) 1) (defun (Twice x) 2) (defun (twice* x) 3)"
                        + "(defun (" + LONG_NAME + ") 4) (defun (" + LONG_NAME + "e) 5)");
    }

    /** Compiles a caller in another package, and runs it. */
    private void use(Path classes, List<Path> sources) throws Exception {
        String longMethod = "n" + "\\u00e9".repeat(99);
        List<Path> all = new ArrayList<>(sources);
        all.add(Files.writeString(folder.resolve("Caller.java"), """
                public class Caller implements java.util.function.Supplier<Object> {
                    public Caller() {}

                    @Override
                    public Object get() {
                        a.Wide wide = new a.Wide();
                        return java.util.List.of(wide.getV0(), wide.getV%d(), wide.twice(21), wide.twice_2(0),
                                wide.twice_3(0), wide.twiceStar(0), wide.%2$s(), wide.%2$s_2());
                    }
                }
                """.formatted(VALUES - 1, longMethod)));
        JavaTools.javac(classes, JavaTools.path(classes, JavaTools.RUNTIME), all, "-g", "-parameters");
        try (URLClassLoader loader = JavaTools.loader(classes)) {
            assertEquals(
                    List.of(0L, VALUES - 1L, 42L, 1L, 2L, 3L, 4L, 5L),
                    ((Supplier<?>) loader.loadClass("Caller").getConstructor().newInstance()).get());
        }
    }

    @Test
    void asAClass() throws Exception {
        Path classes = folder.resolve("classes");
        assertEquals(
                new Outcome("", "", 0),
                Outcome.of(
                        "",
                        "compile",
                        source().toString(),
                        "--class",
                        "a.Wide",
                        "-d",
                        classes.toString(),
                        "--no-runtime"));
        use(classes, List.of());
    }

    @Test
    void asJavaSource() throws Exception {
        Path classes = folder.resolve("classes");
        use(classes, List.of(JavaTools.generate(source(), "a.Wide", classes)));
    }
}
