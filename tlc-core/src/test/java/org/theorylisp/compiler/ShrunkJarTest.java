package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program's jar has only the part of the runtime that it can reach. {@link ProgramsTest} shows that this is enough. */
class ShrunkJarTest {
    @TempDir
    Path folder;

    private Path compile(String name, String program) throws IOException {
        Path source = Files.writeString(folder.resolve(name + ".tl"), program);
        Path jar = folder.resolve(name + ".jar");
        assertEquals(new Outcome("", "", 0), Outcome.of("", "compile", source.toString(), "-o", jar.toString()));
        return jar;
    }

    /** Each class costs about a hundredth of what the JVM itself takes to start. */
    @Test
    void helloLoadsFewClassesThoughItSharesItsClassPath() throws IOException, InterruptedException {
        Path other = compile("other", "(+ 1 2)");
        Path hello = compile("hello", "(display \"hello\" (newline))");
        Outcome outcome = Jvm.run(folder, "", "-verbose:class", "-cp", other + File.pathSeparator + hello, "Hello");
        assertTrue(outcome.output().lines().anyMatch("hello"::equals), outcome.errors());
        List<String> loaded =
                outcome.output().lines().filter(line -> line.endsWith(".jar")).toList();
        assertTrue(loaded.size() > 1 && loaded.size() <= 20, () -> String.join("\n", loaded));
        assertFalse(outcome.output().contains("other.jar"));
    }

    @Test
    void aStringThatSpellsARuntimeClassStaysAsItIs() throws IOException, ReflectiveOperationException {
        String name = "org/theorylisp/runtime/abi/Io";
        assertEquals(new Outcome(name, "", 0), IsolatedJar.run(compile("names", "(display \"" + name + "\")"), ""));
    }
}
