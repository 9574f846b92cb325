package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;

/** The type that the digits of a text arrive as. */
class DigitsTest {
    private static final String HELPERS = """
            (defun (numeral? c) (and (integer? c) (< c 10)))
            (defun (between? x low high) (and (>= x low) (<= x high)))
            (defun (one-of? c all) (if (null? all) #f (or (= c (car all)) (one-of? c (cdr all)))))
            (defun (is x) (lambda [x] (c) (= c x)))
            (defun (seven?) (= seen 7))
            (define bits (list 0 1))
            (define worth (list (cons "0" 0) (cons "1" 1)))
            (define letters (list "0" "1"))
            (defun (remember c) (set! last-seen c))
            (defun (add c) (set! count (+ count c)))
            (define count 0)
            (define last-seen null)
            (define skip-ones (automaton\\1 (s ({= 1} -> s) ({#t} . halt))))
            (define find-one (onR 1))
            (define five? ((cur =) 5))
            """;

    private static String types(Machine machine) {
        return machine.withLeadingBlank(false).tapeOf("0129").cells().stream()
                        .skip(1)
                        .map(cell -> cell instanceof Long ? "i" : "s")
                        .collect(Collectors.joining())
                + (machine.guessesDigits() ? "?" : "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            iiii  @ 1 (s ({= 0} -> s))
            ssss  @ 1 (s ({= "0"} -> s))
            ssss  @ 1 (s ({= "a"} -> s) ({= blank} . accept) (else -> s))
            iiii  @ 1 (s (numeral? -> s))
            iiii  @ 1 (s ({not numeral?} -> s))
            iiii  @ 1 (s ({one-of? bits} -> s))
            iiii  @ 1 (s ({= car bits} -> s))
            iiii  @ 1 (s (zero? -> s))
            iiii  @ 1 (s ({= 1.0} -> s))
            iiii  @ 1 (s ((lambda (c) (between? c 10 20)) -> s))
            iiii  @ 1 (s ((lambda (c) (one-of? c bits)) -> s))
            iiii  @ 1 (s ({list-contains bits $1} -> s))
            iiii  @ 1 (s ({list-contains (range 0 10) $1} -> s))
            ssss  @ 1 (s ({list-contains (string->list "0123") $1} -> s) ({= "x"} 0 s))
            iiii  @ 1 (s ((lambda (c) (null? (filter (lambda (d) (= c d)) bits))) -> s))
            iiii  @ 1 (s ((is 3) -> s))
            ssss  @ 1 (s ((is "3") 1 s))
            iiii  @ 1 (s (five? -> s))
            iiii  @ 1 (s (((cur =) 5) -> s))
            iiii  @ 1 (s ((lambda (seen) (seven?)) -> s))
            iiii  @ 1 (s ((lambda (c) (= last-seen 4)) . halt) ({#t} -> s) {remember})
            iiii  @ 1 (s ({#t} -> s) {add})
            iiii  @ 1 (s:skip-ones)
            iiii  @ 1 (s:find-one)
            iiii  @ 1 (s:R) (t:(nonR 0))
            iiii  @ 1 (s:(W 1))
            iiii  @ 1 (s ({= blank} 1 halt))
            ssss  @ 1 (s (string? 1 halt))
            iiii  @ 2 (s ((lambda (a b) (= a b)) . 0 s))
            iiii  @ 2 (s ({and = "x" $2 = 1 $1} -> -> s))
            ssss  @ 1 (s ((lambda (c) (and (= count 2) (= 1 (strlen c)))) -> s))
            ssss  @ 1 (s ({= 1 strlen} -> s))
            ssss  @ 1 (s ((lambda (c) (= 1 (dict-get worth c))) -> s))
            ssss  @ 1 (s ((lambda (c) (= "7" (strcat "" c))) -> s) {display})
            isss  @ 1 (s ({= 0} -> s) ({= "1"} -> s))
            isii? @ 1 (s ({= 0} -> s) ({= "1"} -> s) (numeral? -> s))
            ssss? @ 1 (s ({= 0} -> s) ({= "0"} . accept))
            isss? @ 1 (s ({= 0} -> s) ({list-contains letters $1} . accept))
            ssss? @ 1 (s ({= "0"} -> s) (numeral? -> s))
            iiii? @ 1 (s ({= 0} -> s) (string? -> s))
            ssss? @ 1 (s ((lambda (c) (>> "good" c)) -> s))
            """)
    void theMachineShowsTheirType(String types, String automaton) {
        Machine machine = Scripts.start(HELPERS + "(define m (automaton\\" + automaton + "))")
                .machine("m");
        assertEquals(types, types(machine));
        assertEquals("iiii", types(machine.withDigits(Machine.Digits.INTEGERS)));
        assertEquals("ssss", types(machine.withDigits(Machine.Digits.STRINGS).withTwoWayTapes(false)));
    }

    @Test
    void everyKindOfInputAgrees() throws IOException {
        Machine machine = Scripts.start(HELPERS + """
                        (define m (automaton\\1
                          (no  ({= 5} -> yes) (numeral? -> no))
                          (yes ({= 5} -> yes) (numeral? -> no) ({= blank} . accept))))
                        """).machine("m");
        byte[] bytes = "275".getBytes(StandardCharsets.UTF_8);
        assertTrue(machine.accepts("275"));
        assertTrue(machine.accepts(bytes));
        assertTrue(machine.accepts(new StringReader("275")));
        assertTrue(machine.accepts(new ByteArrayInputStream(bytes)));
        assertFalse(machine.accepts("257"));
        assertFalse(machine.withDigits(Machine.Digits.STRINGS).accepts("275"));
    }

    @Test
    void aTestFromJavaCannotBeSeenInto() {
        Script script = Scripts.start("(defun (first-is test) (automaton\\1 [test] (s (test . accept))))");
        Machine machine = (Machine) script.call("first-is", (Predicate<Object>) Long.class::isInstance);
        assertEquals("ssss?", types(machine));
        assertTrue(machine.withDigits(Machine.Digits.INTEGERS).accepts("3"));
    }

    @Test
    void helpersBeyondTheDepthThatIsFollowedGiveAGuess() {
        Script script = Scripts.start("""
                (defun (around f) (lambda [f] (c) (f c)))
                (define deep (rep 20000 around zero?))
                (define m (automaton\\1 (s (deep . accept))))
                """);
        assertEquals("ssss?", types(script.machine("m")));
    }
}
