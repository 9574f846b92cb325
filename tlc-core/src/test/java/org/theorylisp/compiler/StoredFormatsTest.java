package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.Tape;
import org.theorylisp.runtime.TheoryException;

/** What users stored with a release opens, whole, today. See src/test/resources/releases. */
class StoredFormatsTest {
    private static final Path STORED = Path.of("src/test/resources/releases").toAbsolutePath();

    @ParameterizedTest
    @CsvSource({
        "format-1/script, Script, 1",
        "format-1/tables, Tables, 0",
        "format-1/late, Late, 0",
        "format-1/forms, Forms, 0",
        "format-1/lists, Lists, 0",
        "format-1/facts, Facts, 0",
        "format-2/passes, Passes, 1",
        "format-3/data, Data, 1",
        "format-3/hot, Hot, 0",
        "format-4/unboxed, Unboxed, 1",
        "format-4/caches, Caches, 0",
        "format-4/twins, Twins, 0",
        "format-5/tables, Tables, 0",
        "format-6/sections, Sections, 0"
    })
    void aProgramPrintsWhatItDid(String name, String mainClass, int status, @TempDir Path folder) throws Exception {
        String classPath = STORED.resolve(name + ".jar") + File.pathSeparator + System.getProperty("java.class.path");
        Outcome outcome = Jvm.run(folder, "", "-cp", classPath, mainClass);
        assertEquals(Files.readString(STORED.resolve(name + ".out")), outcome.output() + outcome.errors());
        assertEquals(status, outcome.status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1", "format-2", "format-3"})
    void aGeneratedClassServesJava(String format) throws Exception {
        try (URLClassLoader loader = wordsJar(format)) {
            Class<?> type = loader.loadClass("com.acme.Words");
            Script words = (Script) type.getConstructor(Environment.class)
                    .newInstance(Environment.standard().withStepLimit(1000));
            assertEquals(List.of("bab"), accepted((Machine)
                    type.getMethod("endsInAb").invoke(words)));
            assertEquals(List.of("101"), accepted(words.machine("even-ones")));
            assertEquals(81L, words.call("twice", (LongUnaryOperator) n -> n * n, 3));

            TheoryException failed = assertThrows(TheoryException.class, () -> words.call("fail", 5));
            assertEquals("words.tl:18:17", failed.file() + ":" + failed.line() + ":" + failed.column());
            assertEquals("`car` needs a pair, not 5", failed.reason());
            TheoryException stopped = assertThrows(TheoryException.class, () -> words.call("spin"));
            assertEquals(TheoryException.Kind.LIMIT, stopped.kind());
            assertEquals("the limit of 1000 steps was reached", stopped.reason());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1", "format-2", "format-3"})
    void serializedMachinesKeepTheirCapturesGlobalsAndTapes(String format) throws Exception {
        try (URLClassLoader loader = wordsJar(format);
                ObjectInputStream in = new ClassLoaderObjectInputStream(
                        loader, Files.newInputStream(STORED.resolve(format + "/machines.ser")))) {
            Machine[] machines = (Machine[]) in.readObject();
            assertEquals(
                    List.of(List.of("bab"), List.of("101"), List.of("xyz")),
                    Stream.of(machines).map(StoredFormatsTest::accepted).toList());
            assertEquals(Tape.twoWay(1L), machines[1].tapeOf("1"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beaver    |     | halt,107,,13 non-blank
            increment |     | accept,8,1011,1100
            nfa       | ba1 | accept,3,ba1,
            nfa       | ab  | reject,2,ab,
            mealy     | 011 | accept,3,011,100
            moore     | aaa | accept,3,aaa,EOEO
            turing    | aa  | accept,6,aa,bb
            turing    | ac  | reject,1,ac,
            """)
    void anImportedFileKeepsItsVerdictsStepsAndDiagram(String name, String word, String row) throws IOException {
        String file = STORED.resolve("format-1/imported-" + name + ".tl").toString();
        assertEquals(
                new Outcome(row.replace(',', '\t') + "\n", "", 0),
                word == null ? Outcome.of("", "simulate", file) : Outcome.of("", "simulate", file, word));
        assertEquals(
                new Outcome(Files.readString(STORED.resolve("format-1/imported-" + name + ".mmd")), "", 0),
                Outcome.of("", "diagram", file, "--format", "mermaid"));
    }

    @Test
    void anImportedFileKeepsItsAuthorsNames() {
        Outcome traced = Outcome.of(
                "", "simulate", STORED.resolve("format-2/imported-names.tl").toString(), "1", "--trace");
        assertTrue(
                traced.output().contains("go right") && traced.output().endsWith("halt\t2\t1\t0\n"), traced.output());
    }

    @ParameterizedTest
    @CsvSource({"pushdown, a", "grammar, ab", "unrestricted, ba", "guessing, aa", "morphett, 11"})
    void anImportedFileOfEachKindKeepsItsTrace(String kind, String word) throws IOException {
        String name = STORED.resolve("format-3/imported-" + kind).toString();
        assertEquals(
                Files.readString(Path.of(name + ".trace")),
                Outcome.of("", "simulate", name + ".tl", word, "--trace").output());
    }

    @Test
    void runsResultsAndMachinesWithHostValuesOrSourcesOpen() throws Exception {
        try (URLClassLoader loader = wordsJar("format-3");
                ObjectInputStream in = new ClassLoaderObjectInputStream(
                        loader, Files.newInputStream(STORED.resolve("format-3/values.ser")))) {
            Object[] values = (Object[]) in.readObject();
            Machine.Run door = (Machine.Run) values[0];
            assertEquals(
                    List.of("open", false, true, "done"),
                    List.of(door.state(), door.feed("GO"), door.feed("STOP"), door.state()));
            assertTrue(((Machine) values[1]).start().feed(new BigDecimal("1.50")));
            Machine.Result result = (Machine.Result) values[2];
            assertEquals("even 3", result.state() + " " + result.steps());
            assertEquals(
                    List.of("aa"),
                    Stream.of("aa", "ab").filter((Machine) values[3]).toList());
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 42", "3, 63"})
    void aProgramThatHoldsItsLoadedFileStillHeedsTheOneOnDisk(int factor, String printed, @TempDir Path folder)
            throws Exception {
        String part = Files.readString(STORED.resolve("format-4/part.tl"));
        Files.writeString(folder.resolve("part.tl"), part.replace("2", "" + factor));
        String classPath =
                STORED.resolve("format-4/loading.jar") + File.pathSeparator + System.getProperty("java.class.path");
        assertEquals(new Outcome(printed + "\n", "", 0), Jvm.run(folder, "", "-cp", classPath, "Loading"));
    }

    @Test
    void aMachineWhoseOutputCountsTakesEventsAndCountsSteps() throws Exception {
        try (URLClassLoader loader = wordsJar("format-4")) {
            Script words = (Script) loader.loadClass("com.acme.Words")
                    .getConstructor(Environment.class)
                    .newInstance(Environment.standard().withStepLimit(1000));
            Machine door = words.machine("door");
            Machine.Run run = door.start();
            assertEquals(
                    List.of(true, true, true, false),
                    Stream.of("GO", "STOP", "GO", "GO").map(run::feed).toList());
            assertEquals(2L, words.get("opened"));
            assertEquals(3, door.run(Tape.withoutBlank("GO", "STOP")).steps());
        }
    }

    private static List<String> accepted(Machine machine) {
        return Stream.of("bab", "ba", "101", "100", "xyz", "xz!")
                .filter(machine)
                .toList();
    }

    private static URLClassLoader wordsJar(String format) throws IOException {
        return new URLClassLoader(
                new URL[] {STORED.resolve(format + "/words.jar").toUri().toURL()},
                StoredFormatsTest.class.getClassLoader());
    }
}
