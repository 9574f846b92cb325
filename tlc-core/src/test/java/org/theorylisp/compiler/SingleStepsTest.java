package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --explain} names each cause of single steps, and says nothing of a state that has none. */
class SingleStepsTest {
    @Test
    void eachStateHasItsOwnCause(@TempDir Path folder) throws IOException {
        Path program = Files.writeString(folder.resolve("causes.tl"), """
                (define n 0)
                (define hook (car (list R L (read-line))))
                (automaton\\1
                  (fast (number? -> self) {(inc! n)} ({#t} -> next))
                  (prints ({#t} -> next) {(println n)})
                  (counts ({< n 9} -> next))
                  (calls ({(hook $1)} -> next))
                  (based:hook ({#t} -> next))
                  (writes ({#t} (* n n) fast)))
                (automaton\\4 (turns ({= $1 $2} -> . . . next) ({#t} . -> . . next)) (back ({= $1 0} <- . . . turns)))
                (automaton\\2 (joint ({= $1 $2} -> . next) ({#t} . -> next)) (joined ({= $1 0} <- . joint)))
                (automaton\\1 (bounded ({< n 9} -> self) {(when (> n 0) (inc! n))}))
                (automaton\\0 (fair:P ({p (/ 1 6)} next) ({#t} self)) (biased:P {(inc! n)} ({p (/ 1 n)} fair) ({#t} self)))
                """);
        Outcome outcome = Outcome.of(
                "",
                "compile",
                program.toString(),
                "--explain",
                "-o",
                folder.resolve("c.jar").toString());
        assertEquals(
                List.of(
                        "prints: its output does more than add a constant to a variable, or set a flag",
                        "counts: its test reads `n`, which the machine may change",
                        "calls: its test calls a procedure that is known only at run time",
                        "based: its base machine is too large to be copied in, or is known only at run time",
                        "writes: what it writes has to be worked out each time",
                        "turns: the machine has more than three tapes or is very large, and the state is on no loop that only moves on",
                        "back: the machine has more than three tapes or is very large, and the state is on no loop that only moves on",
                        "biased: its test is no comparison of a random number with a weight that stays the same, or of counters"),
                Pattern.compile("state `(\\w+)` takes single steps(.*) \\[")
                        .matcher(outcome.output() + outcome.errors())
                        .results()
                        .map(found -> found.group(1) + found.group(2))
                        .toList());
    }
}
