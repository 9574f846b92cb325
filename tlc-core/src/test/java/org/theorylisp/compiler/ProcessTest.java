package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.theorylisp.compiler.cli.Main;
import org.theorylisp.runtime.host.Host;

/** What depends on the process around tlc: its folder, locale, time zone, pipes and disk. */
class ProcessTest {
    @TempDir
    Path folder;

    private static List<String> tlc(List<String> options, String... arguments) {
        List<String> words = new ArrayList<>(options);
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        words.addAll(List.of(arguments));
        return words;
    }

    private static Outcome run(Path where, List<String> options, String... arguments)
            throws IOException, InterruptedException {
        return Jvm.run(where, "", tlc(options, arguments).toArray(String[]::new));
    }

    @Test
    void theJarAndTheOutputAreTheSameAnywhere() throws IOException, InterruptedException {
        Path sources = Files.createDirectories(folder.resolve("src"));
        Files.writeString(sources.resolve("part.tl"), "(defun (Invert x) (/ 1.0 x))");
        Files.writeString(sources.resolve("idle.TL"), "(include \"part.tl\") (display \"\u00e9 \" (Invert 0.0008))");
        List<String> far = List.of(
                "-Duser.language=tr", "-Duser.country=TR", "-Duser.timezone=Asia/Tokyo", "-Dfile.encoding=ISO-8859-9");
        run(sources, List.of(), "compile", "idle.TL", "-o", "../near.jar");
        run(folder, far, "compile", sources.resolve("idle.TL").toString(), "-o", "far.jar");
        assertArrayEquals(
                Files.readAllBytes(folder.resolve("near.jar")), Files.readAllBytes(folder.resolve("far.jar")));
        assertEquals(new Outcome("\u00e9 1250.000000", "", 0), run(sources, far, "run", "idle.TL"));
    }

    @Test
    void aClosedPipeEndsTheProgramQuietly() throws IOException, InterruptedException {
        Path program = Files.writeString(folder.resolve("yes.mu"), "(defun yes [] (println 1) (yes)) (yes)");
        List<String> command = tlc(List.of(Jvm.JAVA), "run", program.toString());
        Process process = new ProcessBuilder(command).start();
        assertEquals('1', process.getInputStream().read());
        process.getInputStream().close();
        assertEquals("", new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
        process.waitFor();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskKeepsTheEarlierJar() throws IOException, InterruptedException {
        Path program = Files.writeString(folder.resolve("a.tl"), "1");
        Path out = Files.createDirectory(folder.resolve("out"));
        Path jar = Files.writeString(out.resolve("a.jar"), "earlier");
        List<String> limited = List.of("sh", "-c", "ulimit -f 8; exec \"$@\"", "sh", Jvm.JAVA, "-XX:-UsePerfData");
        Process process = new ProcessBuilder(tlc(limited, "compile", program.toString(), "-o", jar.toString())).start();
        String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(2, process.waitFor(), errors);
        assertTrue(errors.startsWith("tlc: error: cannot write " + jar), errors);
        assertEquals("earlier", Files.readString(jar));
        assertArrayEquals(new String[] {"a.jar"}, out.toFile().list());
    }

    @ParameterizedTest
    @CsvSource({"'1\n(display (getchar))', :2:1: ", "'1\n(constexpr (getchar))', :2:1: "})
    void aFaultInsideTakesOneLineUnlessDebugIsGiven(String text, String position) throws IOException {
        String file = Files.writeString(folder.resolve("a.tl"), text).toString();
        assertEquals(
                file + position
                        + " error: tlc failed inside: java.lang.IllegalStateException: broken (`tlc --debug` shows where)\n",
                errorsWithBrokenInput("run", file));
        try {
            assertTrue(errorsWithBrokenInput("run", "--debug", file).contains("\tat org.theorylisp."));
        } finally {
            System.clearProperty(Host.DEBUG);
        }
    }

    private static String errorsWithBrokenInput(String... arguments) {
        InputStream broken = new InputStream() {
            @Override
            public int read() {
                throw new IllegalStateException("broken");
            }
        };
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertEquals(1, Main.execute(Host.of(broken, OutputStream.nullOutputStream(), errors), arguments));
        return errors.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--help | ''",
                "--version | ''",
                "help run | ''",
                "repl | 1",
                "repl | :help",
                "repl | (begin (display 1) (exit 0))",
                "repl | (begin (display 1) (car 1))",
                "repl | (try (while #t (display 1)) (catch (e) (void)))"
            })
    void outputThatIsRefusedEndsTheCommand(String command, String input) {
        Outcome full = withOutputRefused("No space left", command, input);
        assertEquals(1, full.status());
        assertEquals(
                1,
                full.errors()
                        .lines()
                        .filter(line -> line.endsWith("error: cannot write the output: No space left [output-failed]"))
                        .count(),
                full.errors());
        assertEquals(141, withOutputRefused("Broken pipe", command, input).status());
    }

    private static Outcome withOutputRefused(String reason, String command, String input) {
        OutputStream refusing = new OutputStream() {
            @Override
            public void write(int unit) throws IOException {
                throw new IOException(reason);
            }
        };
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        InputStream twice = new ByteArrayInputStream((input + "\n" + input).getBytes(StandardCharsets.UTF_8));
        int status = Main.execute(Host.of(twice, refusing, errors), command.split(" ", -1));
        return new Outcome("", errors.toString(StandardCharsets.UTF_8), status);
    }

    @Test
    void compileTimeCodeThatFillsTheHeapIsPlaced() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("a.tl"), "(constexpr (let ((s \"a\")) (while #t (set! s (strcat s s)))))");
        Outcome outcome = run(folder, List.of("-Xmx64m"), "check", "--budget", "0", "a.tl");
        assertEquals(4, outcome.status());
        assertTrue(
                outcome.errors().startsWith("a.tl:1:12: error: compile-time code ran out of memory"), outcome.errors());
    }

    @ParameterizedTest
    @CsvSource({"-o, app/main.jar", "-d, app", "-d, app/classes"})
    void keptClassesLoadWhatLiesBesideThem(String option, String target) throws IOException, InterruptedException {
        Path app = Files.createDirectories(folder.resolve("app/parts")).getParent();
        Path main = Files.writeString(app.resolve("main.tl"), "(include \"parts/a.tl\") (load \"c.tl\")");
        Files.writeString(app.resolve("parts/a.tl"), "(load \"b.tl\")");
        Files.writeString(app.resolve("parts/b.tl"), "(display 1)");
        Files.writeString(app.resolve("c.tl"), "(display 2)");
        assertEquals(
                new Outcome("", "", 0),
                Outcome.of(
                        "",
                        "compile",
                        main.toString(),
                        option,
                        folder.resolve(target).toString()));
        assertEquals(new Outcome("12", "", 0), Jvm.run(folder, "", "-cp", target, "Main"));
    }
}
