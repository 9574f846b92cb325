package org.theorylisp.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archives, and uses them as someone without the checkout would. */
class ArchiveIT {
    private static final String VERSION = System.getProperty("tlc.version");
    private static final String NAME = "tlc-" + VERSION;
    private static final boolean WINDOWS = OS.WINDOWS.isCurrentOs();

    @TempDir
    Path work;

    private Path home;
    private String launcher;

    private record Outcome(int status, String output) {}

    @BeforeEach
    void unpackZip() throws IOException {
        Path folder = Files.createDirectory(work.resolve("my tools"));
        try (FileSystem zip = FileSystems.newFileSystem(archive(".zip"), Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath(NAME))) {
            for (Path entry : entries.toList()) {
                Path copy = Files.copy(entry, folder.resolve(entry.toString()));
                if (!WINDOWS) {
                    Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
                }
            }
        }
        home = folder.resolve(NAME);
        launcher = home.resolve(WINDOWS ? "bin/tlc.cmd" : "bin/tlc").toString();
    }

    @Test
    void passesOnArgumentsAndTheExitStatus() throws Exception {
        Files.writeString(work.resolve("my program.tl"), "(display (car (command-line))) (exit 7)");
        assertEquals(new Outcome(7, "a  b"), run(Map.of(), launcher, "run", "my program.tl", "--", "a  b"));
    }

    @Test
    void compilesAJarThatRunsAlone() throws Exception {
        Files.writeString(work.resolve("sum.tl"), "(fold + 0 (range 0 10))");
        assertEquals(new Outcome(0, ""), run(Map.of(), launcher, "compile", "sum.tl", "-o", "sum.jar"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        assertEquals(new Outcome(0, "45"), run(Map.of(), java, "-jar", "sum.jar"));
    }

    @Test
    void drawsAYamlMachineWithTheLibrariesBesideTheJar() throws Exception {
        Files.writeString(work.resolve("m.yaml"), "blank: ' '\nstart state: a\ntable:\n  a:\n    x: R\n");
        assertEquals(new Outcome(0, ""), run(Map.of(), launcher, "diagram", "m.yaml", "-o", "m.svg"));
        assertTrue(Files.readString(work.resolve("m.svg")).contains("x, R</text>"));
    }

    @Test
    void theManifestNamesJustTheLibrariesThatAreThere() throws IOException {
        try (JarFile jar = new JarFile(home.resolve("lib/tlc.jar").toFile());
                Stream<Path> libraries = Files.list(home.resolve("lib/ext"))) {
            String classPath = jar.getManifest().getMainAttributes().getValue("Class-Path");
            assertEquals(
                    libraries.map(file -> "ext/" + file.getFileName()).sorted().toList(),
                    Stream.of(classPath.split(" ")).sorted().toList());
        }
    }

    @Test
    void runningAProgramLoadsNoneOfThoseLibraries() throws Exception {
        Files.writeString(work.resolve("one.tl"), "1");
        String loaded = run(Map.of("TLC_JAVA_OPTS", "-Xlog:class+load"), launcher, "run", "one.tl", "--seed", "1")
                .output();
        assertTrue(loaded.contains("tlc.jar"));
        assertFalse(loaded.contains("lib/ext/"));
    }

    @Test
    void givesTheJvmTheUsersOptions() throws Exception {
        Outcome outcome = run(Map.of("TLC_JAVA_OPTS", "-Xmx300m -XX:+PrintCommandLineFlags"), launcher, "--version");
        assertTrue(outcome.output().contains("-XX:MaxHeapSize=314572800"), outcome.output());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void worksThroughAChainOfLinks() throws Exception {
        Path relative = Files.createDirectory(work.resolve("my links")).resolve("relative");
        Files.createSymbolicLink(relative, relative.getParent().relativize(Path.of(launcher)));
        Path absolute = Files.createSymbolicLink(work.resolve("tlc"), relative);
        assertEquals(new Outcome(0, "tlc " + VERSION), run(Map.of(), absolute.toString(), "--version"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void saysWhenThereIsNoJava() throws Exception {
        Outcome outcome = run(Map.of("JAVA_HOME", work.toString(), "PATH", work.toString()), launcher, "--version");
        assertEquals(2, outcome.status());
        assertTrue(outcome.output().startsWith("tlc: error: Java 17"), outcome.output());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theTarHoldsTheSameFiles() throws Exception {
        assertEquals(
                0, run(Map.of(), "tar", "-xzf", archive(".tar.gz").toString()).status());
        for (String file : List.of("bin/tlc", "bin/tlc.cmd", "lib/tlc.jar", "licences/README.txt")) {
            assertEquals(
                    -1, Files.mismatch(home.resolve(file), work.resolve(NAME).resolve(file)), file);
        }
        assertEquals(new Outcome(0, "tlc " + VERSION), run(Map.of(), NAME + "/bin/tlc", "--version"));
    }

    @Test
    void theWindowsLauncherHasWindowsLineEnds() throws IOException {
        String script = Files.readString(home.resolve("bin/tlc.cmd"));
        assertTrue(script.contains("\r\n"));
        assertFalse(script.replace("\r\n", "").contains("\n"));
    }

    private static Path archive(String extension) {
        return Path.of("target", NAME + extension).toAbsolutePath();
    }

    private Outcome run(Map<String, String> environment, String... command) throws Exception {
        Path output = work.resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(1, TimeUnit.MINUTES), "timed out");
        } finally {
            process.destroyForcibly();
        }
        return new Outcome(process.exitValue(), Files.readString(output).strip());
    }
}
