package org.theorylisp.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    /** The artifacts inside tlc.jar, by their packages. */
    private static final Map<String, String> SHADED =
            Map.of("org/objectweb/asm/", "asm", "org/apache/commons/io/", "commons-io", "picocli/", "picocli");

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
    void theManualsLinksLeadToFilesInTheArchive() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(home.resolve("README.md")));
        try (Stream<Path> files = Files.list(home.resolve("docs"))) {
            files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
        }
        Set<Path> reached = new HashSet<>();
        for (Path page : pages) {
            String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
            for (String link : groups("(?:\\]\\(|src=\")(?!https?:)([^)\"#]+)", prose)) {
                Path target = page.resolveSibling(link).normalize();
                assertTrue(target.startsWith(home) && Files.exists(target), page.getFileName() + " links to " + link);
                reached.add(target);
            }
        }
        assertTrue(reached.containsAll(List.of(home.resolve("docs/images/champion.svg"), home.resolve("samples"))));
    }

    /** Saves each snippet that has a file's name above it, and types each command. The plugin's tests do the Maven section. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theTutorialsCommandsPrintWhatItShows() throws Exception {
        String page =
                Files.readString(home.resolve("docs/tutorial.md")).replaceAll("(?ms)^## With Maven$.*?(?=^## )", "");
        Path javaTools = Path.of(System.getProperty("java.home"), "bin");
        Map<String, String> path = Map.of("PATH", home.resolve("bin") + ":" + javaTools + ":" + System.getenv("PATH"));
        Matcher snippet = Pattern.compile("(?ms)^(?:`([^`\n]+)`:\n\n)?```(\\w+)\n(.*?)^```$")
                .matcher(page);
        while (snippet.find()) {
            if (snippet.group(1) != null) {
                Files.writeString(work.resolve(snippet.group(1)), snippet.group(3));
                continue;
            }
            assertEquals("console", snippet.group(2), "a snippet that is not tested");
            for (String exchange : groups("(?ms)^\\$ (.*?)(?=^\\$ |\\z)", snippet.group(3))) {
                String[] parts = exchange.split("\n", 2);
                assertEquals(new Outcome(0, parts[1].strip()), run(path, "sh", "-c", parts[0]), parts[0]);
            }
        }
        assertEquals(
                Files.readString(home.resolve("docs/images/fields.svg")), Files.readString(work.resolve("fields.svg")));
    }

    @Test
    void aSampleRunsWhereItLies() throws Exception {
        Path samples = home.resolve("samples");
        assertEquals(
                new Outcome(0, Files.readString(samples.resolve("macros.out")).strip()),
                run(Map.of(), launcher, "run", samples.resolve("macros.tl").toString()));
    }

    @Test
    void eachLibraryIsListedWithItsSourceAndTheTextOfItsLicence() throws IOException {
        Map<String, String> entries = new TreeMap<>();
        for (String entry :
                Files.readString(home.resolve("licences/README.txt")).split("\\R\\R", -1)) {
            groups("Artifact: \\S+:(\\S+):\\d", entry).forEach(artifact -> entries.put(artifact, entry));
        }
        assertEquals(bundledArtifacts(), entries.keySet());
        for (String entry : entries.values()) {
            assertEquals(1, groups("Source: +(https?://\\S+)", entry).size(), entry);
            List<String> texts = groups("Licence: .*, in (\\S+)", entry);
            assertFalse(texts.isEmpty(), entry);
            for (String text : texts) {
                assertTrue(
                        Files.readString(home.resolve("licences").resolve(text)).contains("WARRANTIES"), entry);
            }
        }
        assertTrue(
                Files.readString(home.resolve("licences/Commons-IO-NOTICE.txt")).contains("Apache Commons IO"));
    }

    /** Those beside tlc.jar, and those whose classes are inside it. */
    private Set<String> bundledArtifacts() throws IOException {
        Set<String> artifacts = new TreeSet<>();
        try (JarFile jar = new JarFile(home.resolve("lib/tlc.jar").toFile());
                Stream<Path> libraries = Files.list(home.resolve("lib/ext"))) {
            libraries.forEach(
                    file -> artifacts.add(file.getFileName().toString().replace(".jar", "")));
            jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.startsWith("org/theorylisp/"))
                    .forEach(name -> artifacts.add(SHADED.keySet().stream()
                            .filter(name::startsWith)
                            .map(SHADED::get)
                            .findAny()
                            .orElse("the library of " + name)));
        }
        return artifacts;
    }

    private static List<String> groups(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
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
        for (String file :
                List.of("bin/tlc", "bin/tlc.cmd", "lib/tlc.jar", "licences/README.txt", "docs/tutorial.md")) {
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
