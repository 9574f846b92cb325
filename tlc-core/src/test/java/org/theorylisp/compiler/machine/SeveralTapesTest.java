package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Lanes and scans on several tapes count the steps that they take at once, and stop at a limit. */
class SeveralTapesTest extends Commands {
    @Test
    void aRunStopsOnTheStepOfItsLimit() {
        String source = file("palindrome.tl", """
                (define palindrome
                  (automaton\\2
                    (copy ({= $1 "a"} . "a" advance) ({= $1 "b"} . "b" advance) ({= $1 blank} <- . rewind))
                    (advance ({#t} -> -> copy))
                    (rewind ({= $1 left-end} -> <- compare) ({#t} <- . self))
                    (compare ({= $1 blank} . . accept) ({= $1 $2} -> <- self) ({#t} . . reject))))
                """);
        String word = "abba".repeat(25);
        assertEquals(
                List.of("accept", "403"),
                List.of(simulate(source, word).split("\t", -1)).subList(0, 2));
        for (int limit : List.of(77, 150, 260, 371)) {
            List<String> traced = outcome(source, List.of(word, "--show=tape", "--max-steps=" + limit, "--trace"))
                    .output()
                    .lines()
                    .toList();
            assertEquals(
                    traced.get(traced.size() - 1) + "\n",
                    outcome(source, List.of(word, "--show=tape", "--max-steps=" + limit))
                            .output());
        }
    }
}
