package org.theorylisp.compiler;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.cli.Main;

/** Runs the programs in src/test/resources/programs, and the samples, in each way that a user can. */
class ProgramsTest {
    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> optimised() throws IOException {
        return cases().map(example -> dynamicTest(example.name(), () -> run(example, List.of())));
    }

    @TestFactory
    Stream<DynamicTest> plain() throws IOException {
        return plainRuns(oneIn(2));
    }

    @TestFactory
    Stream<DynamicTest> fromJarWithSourcesGone() throws IOException {
        return jarRuns(oneIn(5));
    }

    @TestFactory
    @Tag("slow")
    Stream<DynamicTest> slowOnesPlainAndFromJar() throws IOException {
        return Stream.concat(plainRuns(cases().filter(Case::isSlow)), jarRuns(cases().filter(Case::isSlow)));
    }

    /** The slow profile takes them all. */
    private static Stream<Case> oneIn(int count) throws IOException {
        return cases().filter(example ->
                !example.isSlow() && (Effort.isRaised() || example.name().hashCode() % count == 0));
    }

    private Stream<DynamicTest> plainRuns(Stream<Case> cases) {
        return cases.filter(Case::runsProgram)
                .map(example -> dynamicTest(example.name(), () -> run(example, List.of("-O0"))));
    }

    private Stream<DynamicTest> jarRuns(Stream<Case> cases) {
        return cases.filter(Case::suitsJar).map(example -> dynamicTest(example.name(), () -> runJar(example)));
    }

    private void run(Case example, List<String> options) throws IOException, InterruptedException {
        List<String> words = example.layOut(Files.createTempDirectory(scratch, "run"));
        words.addAll(1, options);
        if (example.needsProcess()) {
            words.addAll(0, List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
            example.check(Jvm.run(scratch, example.input(), words.toArray(String[]::new)));
        } else {
            example.check(Outcome.of(example.input(), words.toArray(String[]::new)));
        }
    }

    private void runJar(Case example) throws IOException, InterruptedException, ReflectiveOperationException {
        Path sources = Files.createTempDirectory(scratch, "sources");
        Path elsewhere = Files.createTempDirectory(scratch, "jar");
        String file = example.layOut(sources).get(1);
        Outcome compiled = Outcome.of(
                "", "compile", file, "-o", elsewhere.resolve("app.jar").toString());
        FileUtils.deleteDirectory(sources.toFile());
        if (compiled.status() != 0) {
            example.check(compiled);
        } else if (wantsProcess(example)) {
            example.check(Jvm.run(elsewhere, example.input(), "-jar", "app.jar"));
        } else {
            example.check(IsolatedJar.run(elsewhere.resolve("app.jar"), example.input()));
        }
    }

    private static boolean wantsProcess(Case example) {
        boolean isSampled =
                Effort.isRaised() && (example.isSlow() || example.name().hashCode() % 8 == 0);
        return isSampled || example.needsProcess() || example.hasSeveralFiles();
    }

    private static Stream<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        for (Path file : list(Path.of("src/test/resources/programs"), ".cases")) {
            cases.addAll(Case.readAll(file));
        }
        for (Path expected : list(Path.of("../samples"), ".out")) {
            String stem = expected.getFileName().toString().replace(".out", ".");
            Map<String, String> sections = new HashMap<>(Map.of("stdout", Files.readString(expected)));
            String program = null;
            for (Path sample : list(Path.of("../samples"), "")) {
                String name = sample.getFileName().toString();
                if (Language.ofFileName(name) != null) {
                    sections.put("file " + name, Files.readString(sample));
                    program = name.startsWith(stem) ? name : program;
                }
            }
            if (stem.equals("busy-beaver.")) {
                sections.put("slow", "");
            }
            cases.add(new Case(program, sections));
        }
        return cases.stream();
    }

    private static List<Path> list(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
