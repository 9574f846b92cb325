package org.theorylisp.compiler.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.compiler.lower.Target;

/**
 * Shows that each pass fires. A program in src/test/resources/snapshots is named after a pass, or after {@code bytecode},
 * and the .txt file beside it has what comes out. {@code -Dtlc.snapshots=write} renews those, for a review of the
 * difference.
 */
class SnapshotTest {
    private static final Path FOLDER = Path.of("src/test/resources/snapshots");

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> snapshots() throws IOException {
        return programs()
                .map(program -> dynamicTest(program.getFileName().toString(), () -> {
                    String actual = subject(program).equals("bytecode") ? bytecode(program) : afterPass(program);
                    Path snapshot = Path.of(program.toString().replaceFirst("tl$", "txt"));
                    if ("write".equals(System.getProperty("tlc.snapshots"))) {
                        Files.writeString(snapshot, actual);
                    }
                    assertEquals(Files.readString(snapshot), actual);
                }));
    }

    @Test
    void everyOptimisationHasOne() throws IOException {
        List<String> shown = programs().map(SnapshotTest::subject).toList();
        for (Pass pass : Pass.values()) {
            boolean optimizes = pass.isWantedFor(Target.PROGRAM) && !pass.isWantedFor(Target.PROGRAM.optimizing(false));
            // This one changes no code. The codes show in the bytecode of a machine.
            assertTrue(!optimizes || pass == Pass.CODE_SYMBOLS || shown.contains(pass.label()), pass.label());
        }
    }

    @Test
    void theManualShowsWhatThePassesPrint() throws IOException {
        String page = Files.readString(Path.of("../docs/architecture.md"));
        Matcher source = Pattern.compile("(?s)```lisp\n(.*?)```").matcher(page);
        assertTrue(source.find());
        Path program = Files.writeString(scratch.resolve("squares.tl"), source.group(1));
        List<MatchResult> shown = Pattern.compile("(?s)\\$ tlc compile squares.tl --dump (\\S+)\n(.*?)```")
                .matcher(page)
                .results()
                .toList();
        assertEquals(5, shown.size());
        for (MatchResult block : shown) {
            String printed = Outcome.of("", "compile", program.toString(), "--dump", block.group(1))
                    .output();
            for (String excerpt : block.group(2).split("\\.\\.\\.\n")) {
                assertTrue(printed.contains(excerpt), excerpt + " is not in\n" + printed);
            }
        }
        for (Pass pass : Pass.values()) {
            assertTrue(page.contains("| `" + pass.label() + "` |"), pass.label());
        }
    }

    @Test
    void theTestsVerifyTheIr() {
        assertTrue(Boolean.getBoolean(Pipeline.VERIFY));
    }

    @Test
    void largeCodeIsCutUp() throws IOException {
        String states = numbered(300, "(s# ({= 0} -> next) ({= 1} <- s0))");
        assertFires("(automaton\\1 " + states + ")", Pass.SPLIT_MACHINES, "(TransitionTable.run ");
        assertFires(numbered(400, "(display (+ # (random)))"), Pass.OUTLINE, "(part top.2 ");
        String parameters = numbered(40, "p#");
        assertFires(
                "(defun (f " + parameters + ") (list " + parameters + ")) (f " + numbered(40, "#") + ")",
                Pass.PACK_INPUTS,
                "(Core.item inputs 39)");
    }

    @Test
    void dumpNamesItsPasses() {
        List<String> listed = Outcome.of("", "compile", "--dump", "list")
                .output()
                .lines()
                .map(line -> line.split(" ")[0])
                .toList();
        assertEquals(Stream.of(Pass.values()).map(Pass::label).toList(), listed);
        Outcome mistyped = Outcome.of("", "compile", FOLDER.resolve("lift.tl").toString(), "--dump", "simplfy");
        assertEquals(2, mistyped.status());
        assertTrue(mistyped.errors().contains("did you mean `simplify`"), mistyped.errors());
    }

    private void assertFires(String program, Pass pass, String sign) throws IOException {
        Path file = Files.writeString(scratch.resolve("large.tl"), program);
        assertFalse(dump(file, Pass.values()[pass.ordinal() - 1]).contains(sign), pass.label());
        assertTrue(dump(file, pass).contains(sign), pass.label());
    }

    private static String numbered(int count, String template) {
        return IntStream.range(0, count)
                .mapToObj(i -> template.replace("#", "" + i))
                .collect(Collectors.joining(" "));
    }

    private static String afterPass(Path program) {
        Pass pass = Pass.valueOf(subject(program).toUpperCase(Locale.ROOT).replace('-', '_'));
        String after = dump(program, pass);
        if (pass != Pass.FRONT_END) {
            assertNotEquals(dump(program, Pass.values()[pass.ordinal() - 1]), after, "the pass changed nothing");
        }
        return after;
    }

    private static String dump(Path program, Pass pass) {
        List<String> words = new ArrayList<>(List.of("compile", program.toString(), "--dump", pass.label()));
        words.addAll(program.endsWith("check-limits.tl") ? List.of("--limits") : List.of());
        Outcome outcome = Outcome.of("", words.toArray(String[]::new));
        assertEquals(0, outcome.status(), outcome.errors());
        return outcome.output();
    }

    private String bytecode(Path program) throws IOException {
        Disassembly classes = Disassembly.of(program, scratch);
        StringBuilder text = new StringBuilder();
        for (String routine : classes.routines()) {
            text.append("class ")
                    .append(routine)
                    .append('\n')
                    .append(classes.method(routine, "body"))
                    .append('\n');
        }
        return text.toString();
    }

    private static String subject(Path program) {
        return program.getFileName().toString().split("\\.")[0];
    }

    private static Stream<Path> programs() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".tl")).sorted().toList().stream();
        }
    }
}
