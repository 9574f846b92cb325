package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code tlc simulate --sandbox}. */
class SandboxTest extends Commands {
    private static final String MACHINE = "(define m (automaton\\1 (s ({= blank} . accept) ({#t} -> self))))";
    private static final String FOR_EVER = "(while #t (void))";

    private static String inCondition(String code) {
        return "(define m (automaton\\1 (s ((lambda (c) (begin " + code + " #t)) . accept))))";
    }

    @Test
    void noCodeRunsACommand() {
        Path mark = folder.resolve("mark");
        String command = "(system \"echo > " + mark + "\")";
        file("part.tl", command);
        for (String program : List.of(
                command + MACHINE,
                "(include \"part.tl\")" + MACHINE,
                inCondition(command),
                "(eval \"(system (i2s 58))\")")) {
            refused(1, "does not allow `system`", file("m.tl", program), "--sandbox");
        }
        refused(4, "does not allow `system`", file("m.tl", "(constexpr " + command + ")" + MACHINE), "--sandbox");
        assertFalse(Files.exists(mark));
    }

    @Test
    void filesAreIncludedButNotLoaded() {
        file("part.tl", MACHINE);
        assertEquals("accept\t2\ta\ta\n", simulate(file("m.tl", "(include \"part.tl\")"), "a", "--sandbox"));
        for (String program : List.of("(load \"part.tl\")" + MACHINE, inCondition("(load \"part.tl\")"))) {
            refused(1, "does not allow reading files", file("m.tl", program), "--sandbox");
            assertEquals("accept\t1\t\t\n", simulate(file("m.tl", program)));
        }
    }

    @Test
    void endlessCodeIsStopped() {
        String message = "the limit of 100000000 steps was reached";
        refused(1, message, file("m.tl", FOR_EVER + MACHINE), "--sandbox");
        refused(1, message, file("m.tl", inCondition(FOR_EVER)), "--sandbox", "--max-steps=5");
        refused(1, message, file("m.tl", "(constexpr " + FOR_EVER + ")" + MACHINE), "--sandbox");
    }

    @Test
    void aRunMayBeLongerThanTheTopLevel() {
        String source = file("m.tl", "(define m (automaton\\1 (a ({#t} -> b)) (b ({#t} <- a))))");
        assertEquals("limit\t110000000\tx\t\n", simulate(source, "x", "--sandbox", "--max-steps=1.1e8"));
    }
}
