package org.theorylisp.compiler.property;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Small programs of kinds that the generators make too rarely for the fixed seeds to meet them. */
class ShrunkCasesTest {
    @Test
    void aScanThatCrossesNoCellWritesNone() {
        assertAgreement(
                "(define erase (automaton\\1 (a ({= null} . halt) ({#t} null next)) (b ({#t} -> a))))",
                "(erase (make-tape-noblank 1 1 1 1 1 1 1 1 1))");
    }

    @Test
    void aTryBodyMayReuseALocalJustBeforeItFails() {
        assertAgreement(
                "(define a 1)",
                "(define n 1)",
                "(define f (lambda () (if (> (inc! n) 0) (try (+ (set! a a) (car a)) (catch (e) 1)) 1)))",
                "(f)",
                "(eval \"1\")");
    }

    @Test
    void aSumOfNegativeZerosHasOneSignHoweverItIsCalled() {
        assertAgreement("(+ -0.0 -0.0)", "(+ %(list -0.0 -0.0))");
    }

    @Test
    void aHandlerSeesAVariableThatItsTryBodyMade() {
        assertAgreement("(let () (try (begin (set! b 2) (car b)) (catch (e) b)))");
    }

    private static void assertAgreement(String... forms) {
        Prediction expected = Prediction.of(List.of(forms));
        assertEquals(List.of(forms), expected.forms());
        assertEquals(0, expected.status());
        Comparison.difference(expected).ifPresent(Assertions::fail);
    }
}
