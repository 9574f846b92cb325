package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the Java in docs/embedding.md against the manual's own program. Each block is a method's body. A
 * line that prints says what in its comment.
 */
class ManualTest {
    private static List<String> groups(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void snippetsPrintWhatTheySay(@TempDir Path folder) throws Exception {
        String manual = Files.readString(Path.of("../docs/embedding.md")).replace("\r\n", "\n");
        Path program = Files.writeString(
                folder.resolve("words.tl"),
                groups("(?s)```lisp\n(.*?)```", manual).get(0));
        Path jar = JavaTools.jar(program, "com.acme.Words", folder.resolve("words.jar"), "--no-runtime", "--limits");
        StringBuilder source = new StringBuilder();
        for (String used :
                "com.acme java.io java.time java.util java.util.function java.util.stream javax.script org.theorylisp.compiler org.theorylisp.runtime"
                        .split(" ")) {
            source.append("import ").append(used).append(".*;\n");
        }
        source.append("class Manual { public static void main(String[] commandLine) throws Exception {\n");
        groups("(?s)```java\n(.*?)```", manual)
                .forEach(block -> source.append("{\n").append(block).append("}\n"));
        Path java = Files.writeString(folder.resolve("Manual.java"), source + "}}");
        String classPath = JavaTools.path(folder, jar, JavaTools.EVERYTHING);
        JavaTools.javac(folder, classPath, List.of(java), "-encoding", "UTF-8");
        List<String> promised = groups("System\\.out\\.println.*; +// (.*)", source.toString());
        assertFalse(promised.isEmpty());
        assertEquals(
                promised,
                JavaTools.java(folder, "-cp", classPath, "Manual").lines().toList());
    }
}
