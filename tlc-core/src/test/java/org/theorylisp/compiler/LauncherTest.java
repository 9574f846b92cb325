package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.theorylisp.compiler.cli.Main;

/** The shell launchers, whose options for the JVM must give way to the user's. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "TLC_JAVA_OPTS, -Xmx8g, -XX:+UseSerialGC -XX:NewSize=402653184 -XX:StackReservedPages=0",
        "TLC_JAVA_OPTS, -Xmx1g -XX:MaxHeapFreeRatio=50, -XX:NewSize=134217728 -XX:MaxHeapFreeRatio=50",
        "TLC_JAVA_OPTS, -XX:+UseG1GC, -XX:+UseG1GC",
        "JAVA_TOOL_OPTIONS, -Dunused=1 -XX:+UseParallelGC, -XX:+UseParallelGC",
        "JDK_JAVA_OPTIONS, -XX:+UseG1GC, -XX:+UseG1GC",
        "TLC_JAVA_OPTS, -Xmx64m, -XX:+UseSerialGC"
    })
    void theJvmStartsWithTheUsersOptions(String variable, String options, String flags)
            throws IOException, InterruptedException {
        for (String launcher : List.of("../bin/tlc", "../tlc-dist/src/main/bin/tlc")) {
            Path script = layOut(Path.of(launcher));
            ProcessBuilder builder = new ProcessBuilder("sh", script.toString(), "--version").redirectErrorStream(true);
            builder.environment().put("JAVA_HOME", System.getProperty("java.home"));

            builder.environment().put("TLC_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+PrintCommandLineFlags");
            builder.environment().merge(variable, options, (first, second) -> second + " " + first);
            Process process = builder.start();
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, process.waitFor(), said);
            assertTrue(said.contains("\ntlc "), said);
            for (String flag : flags.split(" ", -1)) {
                assertTrue(said.contains(flag), said);
            }
            assertEquals(flags.contains("NewSize"), said.contains("-XX:MaxNewSize="), said);
        }
    }

    /** Both an unpacked archive and a checkout that needs no build, with a jar that leads to the classes under test. */
    private Path layOut(Path launcher) throws IOException {
        Path home = Files.createDirectories(root.resolve("target/launcher"));
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        attributes.put(
                Attributes.Name.CLASS_PATH,
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        for (Path folder : List.of(home, Files.createDirectories(root.resolve("lib")))) {
            new JarOutputStream(Files.newOutputStream(folder.resolve("tlc.jar")), manifest).close();
        }
        Files.writeString(home.resolve("built"), "");
        return Files.write(Files.createDirectories(root.resolve("bin")).resolve("tlc"), Files.readAllBytes(launcher));
    }
}
