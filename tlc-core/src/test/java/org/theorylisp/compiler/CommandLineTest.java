package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The commands, their options and what they write. */
class CommandLineTest {
    @Test
    void replLoadsAFileAgainAfterItHasChanged(@TempDir Path where) throws IOException {
        Path file = Files.writeString(where.resolve("edited.tl"), "(define n 1)");
        String load = "(load \"" + file + "\")\nn\n";
        String edit = "(void (system \"echo '(define n 2)' > " + file + "\"))\n";
        assertEquals(new Outcome("1\n2\n", "", 0), Outcome.of(load + edit + load));
    }

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private Path compile(String source, String jarName) {
        Path jar = folder.resolve(jarName);
        assertEquals(new Outcome("", "", 0), Outcome.of("", "compile", source, "-o", jar.toString()));
        return jar;
    }

    private static void assertRefused(int status, String message, Outcome outcome) {
        assertEquals(status, outcome.status(), outcome.errors());
        assertTrue(outcome.errors().lines().findFirst().orElse("").contains(message), outcome.errors());
    }

    private static boolean carriesCompiler(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            boolean carried = zip.stream().anyMatch(entry -> entry.getName().startsWith("org/theorylisp/compiler"));
            assertEquals(carried, zip.getEntry("META-INF/licences/ASM.txt") != null, "ASM's licence goes with ASM");
            return carried;
        }
    }

    @Test
    void severalFilesRunInOrderAndShareMacros() throws IOException {
        Outcome outcome = Outcome.of(
                "", "run", file("a.tl", "(define-syntax-rule (twice e) (* 2 e)) 1"), file("b.tl", "(twice 4)"));
        assertEquals(new Outcome("1\n8\n", "", 0), outcome);
    }

    @Test
    void aReportHasNoCallBetweenTheVersionsOfAProcedure() throws IOException {
        String source = file("down.tl", "(defun (down i) (if (= i 0) (car i) (+ 1 (down (- i 1)))))\n(list (down 1))");
        Outcome plain = Outcome.of("", "run", "-O0", source);
        assertRefused(1, "`car` needs a pair, not 0", plain);
        assertEquals(plain, Outcome.of("", "run", source));
    }

    @Test
    void includePathIsSearched() throws IOException {
        file("lib/answer.tl", "(define answer 42)");
        String main = file("main.tl", "(include \"answer.tl\") answer");
        assertEquals(
                "42\n",
                Outcome.of("", "run", main, "-I", folder.resolve("lib").toString())
                        .output());
        assertRefused(4, "cannot find the file \"answer.tl\"", Outcome.of("", "run", main));
    }

    @Test
    void seedRepeatsRandomNumbers() throws IOException {
        String draw = file("draw.tl", "(random)");
        assertEquals(Outcome.of("", "run", "--seed", "1", draw), Outcome.of("", "run", "--seed", "1", draw));
        assertNotEquals(Outcome.of("", "run", "--seed", "1", draw), Outcome.of("", "run", "--seed", "2", draw));
    }

    @Test
    void expansionHasNoMacrosAndRunsAlike() throws IOException {
        String expansion = Outcome.of("", "expand", "../samples/macros.tl").output();
        assertFalse(expansion.contains("(pipe") || expansion.contains("(while"), expansion);
        assertEquals(
                Files.readString(Path.of("../samples/macros.out")),
                Outcome.of("", "run", file("expanded.tl", expansion)).output());
    }

    @Test
    void wrongUsageGivesStatusTwo() throws IOException {
        String source = file("a.tl", "1");
        Map<String, List<String>> mistakes = Map.of(
                "Missing required parameter", List.of("run"),
                "Unmatched argument", List.of("rnu", source),
                "the command has to come first", List.of("-v", "run", source),
                "give either -o JAR or -d DIR", List.of("compile", source),
                "'x' is not a long", List.of("run", "--seed", "x", source),
                "it is a folder", List.of("run", folder.toString()),
                "it names a source file", List.of("compile", source, "-o", source));
        mistakes.forEach((message, words) -> {
            Outcome outcome = Outcome.of("", words.toArray(String[]::new));
            assertRefused(2, message, outcome);
            assertTrue(outcome.errors().startsWith("tlc: error"), outcome.errors());
        });
        assertEquals("1", Files.readString(Path.of(source)));
    }

    @Test
    void helpHasExamples() {
        Outcome help = Outcome.of("", "--help");
        assertEquals(0, help.status());
        assertTrue(help.output().contains("tlc compile dfa.tl -o dfa.jar"), help.output());
    }

    @Test
    void filesAreReadAsEditorsSaveThem() throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252")) {
            String text = (encoding.equals("UTF-8") ? "\uFEFF" : "")
                    + "#!/usr/bin/env tlc\r\n(display\u00a0\"é\r\nb\")\r; end";
            Path source = Files.write(folder.resolve("saved.tl"), text.getBytes(Charset.forName(encoding)));
            assertEquals(new Outcome("é\nb", "", 0), Outcome.of("", "run", source.toString()), encoding);
        }
    }

    @Test
    void jarIsSmallUnlessEvalCanBeReached() throws IOException {
        String unused =
                "(defun (calculate text) (eval text)) (define-syntax m (lambda (t) (strcat (eval (parse t))))) (m (+ 1 2))";
        Path small = compile(file("small.tl", unused), "small.jar");
        assertFalse(carriesCompiler(small));
        assertTrue(Files.size(small) < 300_000);
        assertTrue(carriesCompiler(compile(file("large.tl", unused + "(calculate \"1\")"), "large.jar")));
    }

    @Test
    void jarIsTheSameFromAnyFolder() throws IOException {
        String program = "(defun (f x) (car x)) (f (eval \"(list 1)\"))";
        assertArrayEquals(
                Files.readAllBytes(compile(file("one/app.tl", program), "1.jar")),
                Files.readAllBytes(compile(file("two/app.tl", program), "2.jar")));
    }

    @Test
    void failedCompileKeepsTheEarlierJar() throws IOException {
        Path jar = compile(file("app.tl", "1"), "app.jar");
        byte[] before = Files.readAllBytes(jar);
        assertRefused(4, "never closed", Outcome.of("", "compile", file("app.tl", "(oops"), "-o", jar.toString()));
        assertArrayEquals(before, Files.readAllBytes(jar));
    }

    @Test
    void classesRunAndCarrySourceNamesAndLines() throws IOException, InterruptedException {
        String source = file("word-count.tl", "\n(defun (count-up n)\n  (+ n (length (command-line))))\n(count-up 1)");
        assertEquals(
                0,
                Outcome.of("", "compile", source, "-d", folder.resolve("out").toString())
                        .status());
        assertEquals(
                "3\n", Jvm.run(folder, "", "-cp", "out", "WordCount", "a", "b").output());
        List<Object> seen = new ArrayList<>();
        new ClassReader(Files.readAllBytes(folder.resolve("out/WordCount$count_up.class")))
                .accept(
                        new ClassVisitor(Opcodes.ASM9) {
                            @Override
                            public void visitSource(String file, String debug) {
                                seen.add(file);
                            }

                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String descriptor, String signature, String[] thrown) {
                                return new MethodVisitor(Opcodes.ASM9) {
                                    @Override
                                    public void visitLineNumber(int line, Label start) {
                                        seen.add(line);
                                    }
                                };
                            }
                        },
                        0);
        assertEquals(List.of("word-count.tl", 2, 3), seen.stream().distinct().toList());
    }
}
