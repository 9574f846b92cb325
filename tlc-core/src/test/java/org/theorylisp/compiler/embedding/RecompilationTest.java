package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.Tape;

/** A serialized machine is read against classes that have been compiled again. */
class RecompilationTest {
    private static final String SOURCE = """
            (define mark "!")
            (defun (small? c) (and (number? c) (< c 5)))
            (define tail (automaton\\1 (s ({= mark} . accept) ({#t} . reject))))
            (define m (automaton\\1 (s (small? -> s) ({= "a"} -> s) ({#t} . next)) (t:tail)))
            (define plain (automaton\\1 (s ({= "a"} -> s) ({= "!"} . accept))))
            """;

    @TempDir
    static Path folder;

    private static ClassLoader original;
    private static byte[] stream;

    @BeforeAll
    static void write() throws Exception {
        original = compile(SOURCE);
        stream = SerializationTest.bytesOf(start(original, "a.Stored").machine("m"));
    }

    private static ClassLoader compile(String source, String... options) throws IOException {
        Path own = Files.createTempDirectory(folder, "build");
        String[] all =
                Stream.concat(Stream.of("--no-runtime"), Stream.of(options)).toArray(String[]::new);
        return JavaTools.loader(JavaTools.jar(
                Files.writeString(own.resolve("stored.tl"), source), "a.Stored", own.resolve("stored.jar"), all));
    }

    private static Script start(ClassLoader loader, String name) throws Exception {
        return (Script) loader.loadClass(name).getConstructor().newInstance();
    }

    private static Machine read(byte[] bytes, ClassLoader loader) throws Exception {
        try (ObjectInputStream in = new ClassLoaderObjectInputStream(loader, new ByteArrayInputStream(bytes))) {
            return (Machine) in.readObject();
        }
    }

    private static List<String> accepted(Machine machine) {
        return Stream.of("a4!", "a5!", "b!", "a!", "a?").filter(machine).toList();
    }

    private static void assertRefused(String reason, byte[] bytes, ClassLoader loader) {
        Scripts.assertContains(
                reason,
                assertThrows(InvalidObjectException.class, () -> read(bytes, loader))
                        .getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {= "a"} -> s) ({#t} | {= "b"} -> s) ({#t}
            (< c 5)             | (< c 6)
            mark "!"            | mark "?"
            . reject            | . accept
            """)
    void aChangedTransitionHelperConstantOrBaseIsRefused(String from, String to) throws Exception {
        assertRefused("its source has changed", stream, compile(SOURCE.replace(from, to)));
    }

    @Test
    void commentsLayoutAndLimitsAreNoChange() throws Exception {
        ClassLoader again = compile("; A comment.\n\n" + SOURCE.replace(") (", ")\n  ("), "--limits");
        assertEquals(List.of("a4!", "a!"), accepted(read(stream, again)));
    }

    @Test
    void otherOptimisationOpensWhatHasAllThatItNeeds() throws Exception {
        ClassLoader plainest = compile(SOURCE, "-O0");
        byte[] unoptimised =
                SerializationTest.bytesOf(start(plainest, "a.Stored").machine("m"));
        assertEquals(List.of("a4!", "a!"), accepted(read(unoptimised, original)));
        assertRefused("the source is the same", stream, plainest);
    }

    /** If this fails, the machines that users have stored do not open once they recompile. */
    @Test
    void theDigestOfASourceDoesNotMove() {
        Scripts.assertContains("#source 45a7f57bd43ccdec", new String(stream, StandardCharsets.ISO_8859_1));
    }

    @Test
    void digitsTravelWhetherToldOrChosen() throws Exception {
        Machine told = read(stream, original);
        assertEquals(Tape.withoutBlank(7), told.tapeOf("7"));
        byte[] chosen = SerializationTest.bytesOf(told.withDigits(Machine.Digits.STRINGS));
        assertEquals(Tape.withoutBlank("7"), read(chosen, original).tapeOf("7"));
    }

    @Test
    void classesOfFormat1AreKnownByTheirBytes() throws Exception {
        Path stored = Path.of("src/test/resources/releases/format-1");
        Path jar = stored.resolve("words.jar");
        byte[] bytes = SerializationTest.bytesOf(
                start(JavaTools.loader(jar), "com.acme.Words").machine("even-ones"));
        assertTrue(read(bytes, JavaTools.loader(jar)).accepts("101"));
        Path again = JavaTools.jar(
                stored.resolve("words.tl"), "com.acme.Words", folder.resolve("words.jar"), "--no-runtime");
        assertRefused("compiled again", bytes, JavaTools.loader(again));
    }
}
