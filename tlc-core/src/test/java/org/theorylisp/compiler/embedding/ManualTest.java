package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compiles and runs the Java in a page of the manual, against the page's first program. Each block is a method's body. A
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

    @ParameterizedTest
    @CsvSource({
        "embedding.md, words.tl, Words",
        "actinide.md, first.ac, First",
        "muon.md, shop.mu, Shop",
        "workflows.md, shop.tl, Shop",
        "scanning.md, syntax.tl, Syntax"
    })
    void snippetsPrintWhatTheySay(String page, String file, String type, @TempDir Path folder) throws Exception {
        String manual = Files.readString(Path.of("../docs", page)).replace("\r\n", "\n");
        Path program = Files.writeString(
                folder.resolve(file), groups("(?s)```\\w*\n(.*?)```", manual).get(0));
        Path jar =
                JavaTools.jar(program, "com.acme." + type, folder.resolve("program.jar"), "--no-runtime", "--limits");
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
