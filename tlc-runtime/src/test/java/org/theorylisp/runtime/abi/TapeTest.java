package org.theorylisp.runtime.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.tape.PackedList;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/** A tape of codes, and the scans over it, act as a plain list of symbols does. */
class TapeTest {
    private final Random random = new Random(3);

    private static Tape tape(Object position, List<Object> cells) {
        return Tape.of(new Pair(position, Pair.list(cells.toArray())), new Alphabet(new Object[] {0L, 1L, 2L}));
    }

    /** Of more kinds than there are codes, and with reals that are equal to integers. */
    private Object symbol() {
        int number = random.nextInt(random.nextBoolean() ? 3 : 400);
        return List.<Object>of((long) number, (double) number, Text.of("s" + number))
                .get(random.nextInt(3));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itKeepsWhatIsWrittenAsItGrows(boolean twoWay) {
        for (int trial = 0; trial < 30; trial++) {
            List<Object> plain = new ArrayList<>(
                    Stream.generate(this::symbol).limit(2 + random.nextInt(200)).toList());
            int head = 1;
            Tape tape = tape(twoWay ? new Pair(1L, Atom.NULL) : 1L, plain);
            for (int i = 0; i < 1000; i++) {
                if (random.nextInt(5) < 2 + trial % 2) {
                    if (++tape.head == tape.length) {
                        tape.extend();
                    }
                    if (++head == plain.size()) {
                        plain.add(Atom.NULL);
                    }
                } else if (twoWay || head > 0) {
                    tape.head = (tape.head == 0 ? tape.leaveFirstCell() : tape.head) - 1;
                    if (--head < 0) {
                        plain.add(++head, Atom.NULL);
                    }
                }
                assertEquals(plain.get(head), tape.read(tape.head));
                plain.set(head, symbol());
                tape.write(tape.head, plain.get(head));
            }
            Pair result = (Pair) tape.toList();
            assertEquals((long) head, twoWay ? ((Pair) result.car()).car() : result.car());
            assertEquals(plain, List.of(Pair.items(result.cdr(), "cells")));
        }
    }

    /** Writes come between the scans, so that what {@link KnownRuns} remembers goes stale in every way. */
    @Test
    void aScanStopsWhereReadingEachCellWould() {
        for (int trial = 0; trial < 60; trial++) {
            List<Object> plain = new ArrayList<>(Collections.nCopies(20 + random.nextInt(600), 0L));
            Tape tape = tape(0L, plain);
            for (int i = 0; i < 500; i++) {
                int from = random.nextInt(plain.size());
                Object symbol = (long) random.nextInt(3);
                if (random.nextInt(6) == 0) {
                    plain.set(from, trial % 2 == 0 || random.nextInt(4) > 0 ? symbol : (Object) 1.0);
                    tape.write(from, plain.get(from));
                    continue;
                }
                int step = random.nextBoolean() ? 1 : -1;
                int stop = scanBoth(tape, plain, from, step, symbol);
                if (random.nextInt(8) == 0) {
                    Scan.fill(stop, tape, from, tape.code(symbol));
                    for (int cell = from; cell != stop; cell += step) {
                        plain.set(cell, symbol);
                    }
                }
            }
            assertEquals(plain, List.of(Pair.items(((Pair) tape.toList()).cdr(), "cells")));
        }
    }

    private int scanBoth(Tape tape, List<Object> plain, int from, int step, Object symbol) {
        Object other = random.nextBoolean() ? symbol : (Object) 2L;
        int code = tape.code(symbol);
        boolean until = random.nextBoolean();
        Predicate<Object> passes =
                until ? cell -> cell instanceof Long && !cell.equals(symbol) && !cell.equals(other) : symbol::equals;
        int expected = from;
        while (expected != (step > 0 ? plain.size() - 1 : 0) && passes.test(plain.get(expected))) {
            expected += step;
        }
        int second = tape.code(other);
        if (until) {
            assertEquals(
                    expected,
                    step > 0 ? Scan.rightUntil(tape, from, code, second) : Scan.leftUntil(tape, from, code, second));
        } else {
            assertEquals(expected, step > 0 ? Scan.rightWhile(tape, from, code) : Scan.leftWhile(tape, from, code));
        }
        return expected;
    }

    @Test
    void aTapeStaysPackedBetweenRuns() {
        List<Object> plain = new ArrayList<>(Stream.generate(() -> (Object) (long) random.nextInt(9))
                .limit(300)
                .toList());
        Object given = new Pair(0L, Pair.list(plain.toArray()));
        Tape first = Tape.of(given, new Alphabet(new Object[0]));
        Object cells = ((Pair) first.toList()).cdr();
        assertInstanceOf(PackedList.class, cells);
        for (Alphabet alphabet : List.of(first.alphabet, new Alphabet(new Object[] {8L, 7L}))) {
            for (Object list : List.of(given, given, new Pair(0L, cells))) {
                Tape next = Tape.of(list, alphabet);
                assertEquals(plain.get(200), next.read(200));
                next.write(200, Atom.VOID);
            }
        }
        assertEquals(plain, List.of(Pair.items(cells, "cells")));
        Object later = ((Pair) ((Pair) cells).cdr()).cdr();
        assertEquals(
                plain.get(299), Tape.of(new Pair(0L, later), first.alphabet).read(297));
    }

    @Test
    void aListThatIsNoTapeIsRefused() {
        assertEquals(
                "the head is at 2, outside its tape of 1 cells",
                assertThrows(Failure.class, () -> tape(2L, List.of(0L))).getMessage());
        assertEquals(
                "a tape must be a list of a head position and cells, not (cons #t null)",
                assertThrows(Failure.class, () -> tape(true, List.of())).getMessage());
    }
}
