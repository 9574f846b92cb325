package org.theorylisp.compiler.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.compiler.source.SourceFile;

/** The Theory Lisp files that {@code import} wrote, whose comments say how they are drawn and simulated. */
final class ImportedTarget extends TextTarget {
    private static final String MACHINE = """
            (define m (automaton\\1 (a ({= "1"} "0" ~b) ({= blank} . accept)) (~b ({#t} -> a))))
            """;

    private final ScratchFile scratch = new ScratchFile(".tl");

    ImportedTarget() throws IOException {
        super(".tl", Readers::imported);
    }

    @Override
    List<String> examples() throws IOException {
        return super.examples().stream()
                .filter(text -> text.contains("; rules: "))
                .toList();
    }

    /** Only the comments are simulated, above a machine that is known to be harmless. */
    @Override
    void compile(SourceFile file) throws IOException {
        String comments =
                file.text().lines().filter(line -> line.startsWith(";")).collect(Collectors.joining("\n", ";\n", "\n"));
        Path path = scratch.holding((comments + MACHINE).getBytes(StandardCharsets.UTF_8));
        Outcome outcome = Outcome.of("", "simulate", path.toString(), "--max-steps", "100");
        assertEquals(0, outcome.status(), outcome::errors);
        assertFalse(outcome.output().isEmpty());
    }
}
