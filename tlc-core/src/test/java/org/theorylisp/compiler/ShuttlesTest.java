package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Machines that cross long runs again and again, writing as they go. With -O0 they take single steps. */
class ShuttlesTest {
    private static final int MACHINES = 60;

    private static final String PARTS = """
            (defun (show result) (println (get-head (cadr result)) " " (tape-tostring (get-contents (cadr result)))))
            (define back (automaton\\1 (a:L) (b ({= blank} . halt) ({= left-end} -> halt) ({#t} <- self))))
            (define to-two (automaton\\1 (a:R) (b ({= blank} . halt) ({= 2} . halt) ({#t} -> self))))
            (define paint (automaton\\1 (a ({= 3} 1 b) ({#t} . halt)) (b ({#t} -> a))))
            (defun (right-over x) (automaton\\1 [x] (a ({= x} -> self) ({#t} . halt))))
            (defun (left-over x) (automaton\\1 [x] (a ({= x} <- self) ({#t} . halt))))
            """;

    private static final List<String> STEPS = List.of(
            "blankOnR",
            "blankOnR",
            "back",
            "back",
            "to-two",
            "paint",
            "R",
            "L",
            "(W 1)",
            "(W 2)",
            "(W blank)",
            "(W 1.0)",
            "(right-over 1)",
            "(left-over 1)",
            "(left-over 2)");

    private final Random random = new Random(1);

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void scansAgreeWithSingleSteps(@TempDir Path folder) throws IOException {
        StringBuilder program = new StringBuilder(PARTS);
        for (int i = 0; i < MACHINES; i++) {
            program.append("(show ((automaton\\1");
            for (int states = 10 + random.nextInt(35); states > 0; states--) {
                program.append(" (s:").append(any(STEPS)).append(')');
            }
            program.append(") (make-tape");
            for (int runs = 2 + random.nextInt(12); runs > 0; runs--) {
                program.append(" %(times " + any(List.of("1", "3", "17", "40", "90")) + " (list "
                        + any(List.of("1", "1", "2", "3", "blank")) + "))");
            }
            program.append(")))\n");
        }
        String file = Files.writeString(folder.resolve("shuttles.tl"), program).toString();
        Outcome plain = Outcome.of("", "run", "-O0", file);
        assertEquals(MACHINES, plain.output().lines().count(), plain.errors());
        assertEquals(plain, Outcome.of("", "run", file));
    }
}
