package org.theorylisp.compiler.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.theorylisp.compiler.Effort;
import org.theorylisp.compiler.Outcome;

/** Holds the optimised runs of programs from a grammar to their runs at {@code -O0}. */
final class Differential {
    private static final int PROGRAMS = Effort.times(12);

    private Differential() {}

    /** The sign in some program's IR shows that the optimisation had a part in it. */
    static void check(Path file, String rules, String template, String sign) throws IOException {
        Random random = new Random(Long.getLong("seed", 1));
        boolean hasFired = false;
        for (int i = 0; i < PROGRAMS; i++) {
            Grammar grammar = new Grammar(random, rules);
            String program = String.join("\n", grammar.expandEach(template + "@call\n".repeat(6), 2));
            Files.writeString(file, program);
            Outcome plain = Outcome.of("", "run", "-O0", file.toString());
            Outcome optimised = Outcome.of("", "run", file.toString());
            assertEquals(plain.output(), optimised.output(), program);
            assertEquals(
                    plain.errors().lines().findFirst(),
                    optimised.errors().lines().findFirst(),
                    program);
            assertTrue(
                    plain.status() == 0
                            || (plain.status() == 1 && file.toString().endsWith(".ac")),
                    plain.errors());
            assertFalse(plain.output().contains("DIFFERENT"), program);
            hasFired = hasFired
                    || Outcome.of("", "compile", file.toString(), "--dump", "select")
                            .output()
                            .contains(sign);
        }
        assertTrue(hasFired);
    }
}
