package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.theorylisp.runtime.Fraction;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.Tape;
import org.theorylisp.runtime.TheoryCollections;
import org.theorylisp.runtime.TheoryException;
import org.theorylisp.runtime.TheoryFunction;

/** How values cross between Java and a program. */
class ValuesTest {
    private static final Script SCRIPT = Scripts.start("""
            (defun (same x) x)
            (defun (show x) (strcat x))
            (defun (add a b) (+ a b))
            (defun (divide a b) (/ a b))
            (defun (size text) (strlen text))
            (define apply (lambda (f ...) (f %va_args)))
            (defun (guarded f) (try (f) (catch (e) (strcat "caught " e))))
            (defun (adder n) (lambda [n] (x) (+ n x)))
            (defun (chain n) (fold (lambda (rest i) (cons i rest)) "end" (range 0 n)))
            (defun (nest n) (fold (lambda (rest i) (cons rest i)) "end" (range 0 n)))
            (define machines (list (automaton\\1 (s ({= "a"} . accept)))))
            """);

    @Test
    void integersComeOutAsLongUnlessTooLarge() {
        for (Object seven : List.of((byte) 7, (short) 7, 7, 7L, BigInteger.valueOf(7))) {
            assertEquals(8L, SCRIPT.call("add", seven, 1));
            assertEquals(7L, SCRIPT.call("same", seven));
        }
        assertEquals(BigInteger.TWO.pow(63), SCRIPT.call("add", Long.MAX_VALUE, 1));
        assertEquals(Long.MAX_VALUE, SCRIPT.call("add", BigInteger.TWO.pow(63), -1));
    }

    @Test
    void otherAtomsCross() {
        assertEquals(2.0, SCRIPT.call("add", 1.5f, 0.5));
        assertEquals("é😀", SCRIPT.call("same", new StringBuilder("é😀")));
        assertEquals(2L, SCRIPT.call("size", "é😀"));
        assertEquals("c", SCRIPT.call("same", 'c'));
        assertEquals("#f", SCRIPT.call("show", false));
        assertEquals(true, SCRIPT.call("same", true));
        assertEquals("(void)", SCRIPT.call("show", (Object) null));
        assertNull(SCRIPT.call("same", (Object[]) null));
    }

    @Test
    void rationalsAreNumbersInLowestTerms() {
        Fraction half = Fraction.of(-2, -4);
        assertEquals(half, SCRIPT.call("divide", 3, 6));
        assertEquals(half.hashCode(), SCRIPT.call("divide", 3, 6).hashCode());
        assertEquals("1/2", half.toString());
        assertEquals(Fraction.of(3, 2), SCRIPT.call("add", half, 1));
        assertEquals(0.5, half.doubleValue());
        assertEquals(-3, ((Number) SCRIPT.call("divide", 7, -2)).intValue());
        assertEquals("2", SCRIPT.call("divide", 4, 2).toString());
        assertTrue(half.compareTo(Fraction.of(2, 3)) < 0);
        assertThrows(ArithmeticException.class, () -> Fraction.of(1, 0));
    }

    @Test
    void collectionsBecomeLists() {
        assertEquals("(cons 1 (cons null null))", SCRIPT.call("show", List.of(1, Set.of())));
        assertEquals(List.of(1L, List.of("a")), SCRIPT.call("same", (Object) new Object[] {1, List.of("a")}));
        assertEquals(List.of(1L, 2L), SCRIPT.call("same", new int[] {1, 2}));
        assertEquals(List.of(Map.entry("k", 1L)), SCRIPT.call("same", Map.of("k", 1)));
        assertEquals(SCRIPT.call("same", Map.entry("k", 1)), Map.entry("k", 1L));
        assertEquals(
                Map.entry("k", 1L).hashCode(),
                SCRIPT.call("same", Map.entry("k", 1)).hashCode());
        assertThrows(UnsupportedOperationException.class, ((List<?>) SCRIPT.call("same", List.of(1)))::clear);
    }

    @Test
    void deepPairsCostNoStack() {
        assertEquals(199_999L, ((Map.Entry<?, ?>) SCRIPT.call("chain", 200_000)).getKey());
        Object nested = SCRIPT.call("same", SCRIPT.call("nest", 200_000));
        assertEquals(199_999L, ((Map.Entry<?, ?>) nested).getValue());
    }

    @Test
    void anyOtherObjectComesBackAsItWent() {
        assertEquals(LocalDate.EPOCH, SCRIPT.call("same", LocalDate.EPOCH));
        Map<?, ?> table = (Map<?, ?>) SCRIPT.call("same", TheoryCollections.hashTable(Map.of(LocalDate.EPOCH, 1)));
        assertEquals(Arrays.asList(1L, null), Arrays.asList(table.get(LocalDate.EPOCH), table.get(new Object())));
    }

    @Test
    void whatCannotCrossIsAnError() {
        List<Object> cycle = new ArrayList<>();
        cycle.add(cycle);
        Scripts.error("contains itself", () -> SCRIPT.call("same", cycle));
        Scripts.error("argument", () -> SCRIPT.call("same", 1, 2));
    }

    @Test
    void lambdasAreProcedures() {
        assertEquals(3L, SCRIPT.call("apply", (TheoryFunction) given -> given.length, 0, 0, 0));
        assertEquals("A", SCRIPT.call("apply", (Function<String, String>) String::toUpperCase, "a"));
        assertEquals(5L, SCRIPT.call("apply", (BiFunction<Long, Long, Long>) Long::sum, 2, 3));
        assertEquals(true, SCRIPT.call("apply", (Predicate<String>) String::isEmpty, ""));
        assertEquals(1L, SCRIPT.call("apply", (Supplier<Integer>) () -> 1));
        assertEquals(2L, SCRIPT.call("apply", (Callable<Integer>) () -> 2));
        assertEquals(6L, SCRIPT.call("apply", (IntBinaryOperator) (a, b) -> a * b, 2, 3));
        assertEquals(3.0, SCRIPT.call("apply", (DoubleUnaryOperator) Math::sqrt, 9));
        List<Object> seen = new ArrayList<>();
        assertNull(SCRIPT.call("apply", (Consumer<Object>) seen::add, 1));
        SCRIPT.call("apply", (BiConsumer<Object, Object>) (a, b) -> seen.add(b), 1, 2);
        SCRIPT.call("apply", (Runnable) () -> seen.add(3L));
        assertEquals(List.of(1L, 2L, 3L), seen);
        Scripts.error("takes 1 argument", () -> SCRIPT.call("apply", Function.identity()));
        Scripts.error("overflow", () -> SCRIPT.call("apply", (IntPredicate) n -> true, 1L << 40));
    }

    @Test
    void whatALambdaThrowsIsAnErrorOfTheProgram() {
        IOException cause = new IOException("boom");
        Callable<Object> failing = () -> {
            throw cause;
        };
        assertEquals("caught boom", SCRIPT.call("guarded", failing));
        TheoryException thrown = Scripts.error("boom", () -> SCRIPT.call("apply", failing));
        assertSame(cause, thrown.getCause());
        assertEquals(6, thrown.line());
    }

    @Test
    void proceduresAndMachinesComeOutAndGoBack() {
        TheoryFunction addTwo = (TheoryFunction) SCRIPT.call("adder", 2);
        assertEquals(5L, addTwo.call(3));
        assertEquals(6L, SCRIPT.call("apply", addTwo, 4));
        assertEquals(3L, Scripts.start("(defun (at-one f) (f 1))").call("at-one", addTwo));
        Function<Object, Object> own = x -> x;
        assertSame(own, SCRIPT.call("same", own));
        Machine machine = (Machine) ((List<?>) SCRIPT.get("machines")).get(0);
        assertEquals(1L, ((List<?>) SCRIPT.call("apply", machine, Tape.withoutBlank("a"))).get(0));
    }
}
