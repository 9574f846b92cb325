package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;

/** A generated program, and the ways to run it. */
record LargeProgram(Path file) {
    static LargeProgram write(Path file, String text) throws IOException {
        return new LargeProgram(Files.writeString(file, text));
    }

    static String each(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(" "));
    }

    /** The first opening is the outermost, and so is the first closing. */
    static String nested(int depth, IntFunction<String> opening, String middle, IntFunction<String> closing) {
        return each(depth, opening) + " " + middle + " " + each(depth, i -> closing.apply(depth - 1 - i));
    }

    /** Runs it optimised and with {@code -O0}. */
    void prints(Object result) {
        assertEquals(new Outcome(result + "\n", "", 0), Outcome.of("", "run", file.toString()));
        assertEquals(new Outcome(result + "\n", "", 0), Outcome.of("", "run", file.toString(), "-O0"));
    }

    void printsFromAJarToo(Object result) throws IOException, InterruptedException {
        prints(result);
        Path jar = file.resolveSibling("large.jar");
        assertEquals(new Outcome("", "", 0), Outcome.of("", "compile", file.toString(), "-o", jar.toString()));
        try (ZipFile entries = new ZipFile(jar.toFile())) {
            assertEquals(
                    entries.size(),
                    entries.stream()
                            .map(entry -> entry.getName().toLowerCase(Locale.ROOT))
                            .distinct()
                            .count());
        }
        assertEquals(new Outcome(result + "\n", "", 0), Jvm.run(file.getParent(), "", "-jar", jar.toString()));
    }

    /** The size of the classes, which shows quadratic growth without a clock. */
    long compiledBytes() throws IOException {
        Path classes = Files.createTempDirectory(file.getParent(), "classes");
        assertEquals(
                new Outcome("", "", 0),
                Outcome.of("", "compile", file.toString(), "-d", classes.toString(), "--no-runtime"));
        return FileUtils.sizeOfDirectory(classes.toFile());
    }
}
