package org.theorylisp.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A project that the Invoker plugin builds, as the scripts in src/it change and inspect it between builds. */
public final class InvokedProject {
    private final Path root;
    private final Path runtime;

    public InvokedProject(File root, File repository, String version) {
        this.root = root.toPath();
        this.runtime = repository
                .toPath()
                .resolve("org/theorylisp/tlc-runtime/" + version + "/tlc-runtime-" + version + ".jar");
    }

    public Path file(String name) {
        return root.resolve(name);
    }

    public void write(String name, String text) throws IOException {
        Files.createDirectories(file(name).getParent());
        Files.writeString(file(name), text);
    }

    /** What the latest run of Maven printed. */
    public String log() throws IOException {
        String log = new String(Files.readAllBytes(file("build.log")), StandardCharsets.UTF_8);
        return log.substring(log.lastIndexOf("Scanning for projects")).replace(File.separatorChar, '/');
    }

    /** When each class and generated source was last written. */
    public Map<String, FileTime> outputs() throws IOException {
        Map<String, FileTime> times = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                String name = root.relativize(file).toString().replace(File.separatorChar, '/');
                if (name.matches("(.*/)?target/.*\\.(class|java)")) {
                    times.put(name, Files.getLastModifiedTime(file));
                }
            }
        }
        return times;
    }

    /** The bytes of each class that tlc wrote for a module, a character to a byte, by its path in the module. */
    public Map<String, String> compiledCode(String module) throws IOException {
        Map<String, String> code = new TreeMap<>();
        for (String name : outputs().keySet()) {
            if (name.startsWith(module + "/") && name.contains("$tl")) {
                code.put(
                        name.substring(module.length() + 1), Files.readString(file(name), StandardCharsets.ISO_8859_1));
            }
        }
        return code;
    }

    /** Runs a class with nothing but the folders and tlc-runtime on the class path, and gives the lines it prints. */
    public List<String> run(List<String> folders, String... mainAndArguments) throws IOException, InterruptedException {
        return java(
                Stream.concat(folders.stream(), Stream.of(runtime.toString())).toList(), mainAndArguments);
    }

    /** The same, with just this class path. */
    public List<String> java(List<String> classPath, String... mainAndArguments)
            throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("-cp", String.join(File.pathSeparator, classPath)));
        arguments.addAll(List.of(mainAndArguments));
        return tool("java", arguments.toArray(String[]::new));
    }

    /** Runs one of the JDK's programs. */
    public List<String> tool(String name, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", name).toString());
        return execute(command);
    }

    /** Runs a command in the project's folder, which must succeed, and gives the lines it prints. */
    public List<String> execute(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectOutput(file("run.out").toFile())
                .redirectError(file("run.err").toFile())
                .start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES), "timed out");
        } finally {
            process.destroyForcibly();
        }
        assertEquals(0, process.exitValue(), Files.readString(file("run.out")) + Files.readString(file("run.err")));
        return Files.readAllLines(file("run.out"));
    }
}
