package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.theorylisp.compiler.ClassCompiler;
import org.theorylisp.compiler.CompiledClass;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.runtime.Script;

/** Builds and runs applications as a Java developer would. */
final class JavaTools {
    /** The folder or jar with tlc-runtime alone. */
    static final String RUNTIME = locationOf(Script.class);

    static final String EVERYTHING = System.getProperty("java.class.path");

    private JavaTools() {}

    static String locationOf(Class<?> type) {
        return Path.of(URI.create(
                        type.getProtectionDomain().getCodeSource().getLocation().toString()))
                .toString();
    }

    static String path(Object... entries) {
        return Stream.of(entries).map(String::valueOf).collect(Collectors.joining(File.pathSeparator));
    }

    /** Compiles into the folder, and fails at any warning. */
    static void javac(Path folder, String classPath, List<Path> sources, String... options) {
        List<String> words = new ArrayList<>(
                List.of("-d", folder.toString(), "-cp", classPath, "-proc:none", "-Xlint:all,-path", "-Werror"));
        words.addAll(List.of(options));
        sources.forEach(source -> words.add(source.toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, words.toArray(String[]::new));
        assertEquals(0, status, messages::toString);
    }

    /** Writes what a build would into the folder, and gives the Java source. */
    static Path generate(Path source, String className, Path folder) throws IOException {
        CompiledClass made = ClassCompiler.compile(source, className, List.of(), false);
        assertEquals(List.of(), made.diagnostics());
        for (Map.Entry<String, byte[]> file : made.classFiles().entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        return Files.writeString(
                folder.resolve(className.replace('.', '/') + ".java"), made.javaSource(), StandardCharsets.US_ASCII);
    }

    /** Runs {@code tlc compile --class}. */
    static Path jar(Path source, String className, Path jar, String... options) {
        List<String> words =
                new ArrayList<>(List.of("compile", source.toString(), "--class", className, "-o", jar.toString()));
        words.addAll(List.of(options));
        assertEquals(new Outcome("", "", 0), Outcome.of("", words.toArray(String[]::new)));
        return jar;
    }

    static URLClassLoader loader(Path entry) throws IOException {
        return new URLClassLoader(new URL[] {entry.toUri().toURL()}, JavaTools.class.getClassLoader());
    }

    /** Runs a second JVM in the folder, which must succeed, and gives what it printed. */
    static String java(Path folder, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        command.addAll(List.of(arguments));
        Path output = folder.resolve("stdout.txt");
        Path errors = folder.resolve("stderr.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            int status = process.waitFor();
            assertEquals(0, status, Files.readString(output) + Files.readString(errors));
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(output).replace("\r\n", "\n");
    }
}
