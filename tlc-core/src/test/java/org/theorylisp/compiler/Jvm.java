package org.theorylisp.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs compiled programs in a process of their own. */
final class Jvm {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Jvm() {}

    static Outcome run(Path folder, String input, String... arguments) throws IOException, InterruptedException {
        // The programs are short, and many of them start.
        List<String> command = new ArrayList<>(List.of(JAVA, "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        if (!Effort.isRaised()) {
            command.add("-XX:TieredStopAtLevel=1");
        }
        command.addAll(List.of(arguments));
        Path output = folder.resolve("stdout.txt");
        Path errors = folder.resolve("stderr.txt");
        int status = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(
                        Files.writeString(folder.resolve("stdin.txt"), input).toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        return new Outcome(Files.readString(output), Files.readString(errors), status);
    }
}
