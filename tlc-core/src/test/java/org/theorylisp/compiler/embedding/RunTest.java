package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.Tape;
import org.theorylisp.runtime.TheoryException;

/** Machines that are fed an event at a time. */
class RunTest {
    private static final String SOURCE = """
            (define door (automaton\\1
              (shut ({= "OPEN"} -> ajar) ({= "LOCK"} -> locked) ({= blank} . accept))
              (ajar ({= "CLOSE"} -> shut) ({= "KICK"} -> falling))
              (locked ({= 1234} -> shut))
              (falling)
              (broken-down ({#t} . reject))))
            (define tries 0)
            (define guarded (automaton\\1
              (asking ({(>> "valid?" $1)} -> in) {(>> "log" $1)} ({= "KICK"} . counting) {(set! tries (+ tries 1))})
              (counting ({> tries 1} -> out) ({#t} -> asking))
              (in ({= "CLOSE"} . leaving) {(>> "log" "leaving")} ({= "OPEN"} . leaving) {(>> "log" "never")})
              (leaving ({= "CLOSE"} -> asking))
              (out ({#t} . reject))))
            (define courier (automaton\\1 (packed ({= "LOCK"} -> sent)) (sent ({= "OPEN"} -> halt))))
            (define nested (automaton\\1 (new ({= "CLOSE"} -> away)) (away : courier ({= "KICK"} -> accept))))
            (defun (expecting wanted) (automaton\\1 [wanted] (s ({= wanted} -> accept))))
            (defun (counter n) (automaton\\1 [n] (s ({> n 2} -> accept) ({#t} -> s) {(set! n (+ n 1))})))
            (define writer (automaton\\1 (s ({#t} "x" accept))))
            (define endless (automaton\\1 (s ({= 1} . t) ({#t} -> s)) (t ({= 1} . s))))
            (define allowed (list "OPEN"))
            (defun (allow! events) (set! allowed events))
            (define listed (automaton\\1 (s ({list-contains allowed $1} -> s))))
            (defun (same x) x)
            (defun (equal a b) (= a b))
            (defun (look-up key other) (hash-table-ref/default (hash-table key 1) other 0))
            """;

    private static final Script SCRIPT = Scripts.start(SOURCE);

    enum Act {
        OPEN,
        CLOSE,
        LOCK,
        KICK
    }

    enum Other {
        OPEN
    }

    record Key(int code) {}

    private static Machine.Run fed(Machine.Run run, Object... events) {
        for (Object event : events) {
            assertTrue(run.feed(event), () -> event + " in " + run);
        }
        return run;
    }

    private static Environment logging(List<Object> log) {
        return Environment.standard()
                .withAction("valid?", given -> new Key(7).equals(given[0]))
                .withAction("log", given -> log.add(given[0]));
    }

    @Test
    void aRunTakesEventsAndRefusesOthers() {
        List<String> heard = new ArrayList<>();
        Machine.Run run = SCRIPT.machine("door")
                .start()
                .onTransition((from, event, to) -> heard.add(from + " " + event))
                .onTransition((from, event, to) -> heard.add(to));
        assertEquals(Set.of(Act.OPEN, Act.LOCK), run.possibleEvents(Act.class));
        assertFalse(run.feed(Act.CLOSE) || run.feed(new Key(1)) || run.feed(null));
        assertEquals(Set.of(1234L), fed(run, "LOCK").possibleEvents());
        assertNull(run.end());
        assertNull(fed(run, 1234, Act.OPEN).decision());
        assertEquals("broken-down (REJECT)", fed(run, Act.KICK).toString());
        assertFalse(run.feed(Act.OPEN) || run.canFeed(Act.OPEN));
        assertEquals(5, run.steps());
        assertEquals(
                List.of("shut LOCK", "locked", "locked 1234", "shut", "shut OPEN", "ajar", "ajar KICK", "broken-down"),
                heard);
    }

    @Test
    void aRunStartsInAnyState() {
        Machine door = SCRIPT.machine("door");
        assertEquals(List.of("shut", "ajar", "locked", "falling", "broken-down"), door.states());
        assertEquals(
                Machine.Decision.ACCEPT, fed(door.startAt("ajar"), Act.CLOSE).end());
        assertEquals(Machine.Decision.REJECT, door.startAt("broken-down").decision());
        assertEquals(
                "no-such-state",
                Scripts.error("`gone`", () -> door.startAt("gone")).code());
        Scripts.error("no constant for the state `shut`", () -> door.start().state(Act.class));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "(defun (late) (eval \"1\")) (late)"})
    void testsAndOutputsRunInTheLanguagesOrder(String more) {
        List<Object> log = new ArrayList<>();
        Machine.Run run =
                Scripts.start(SOURCE + more, logging(log)).machine("guarded").start();
        assertTrue(run.canFeed(new Key(7)));
        assertFalse(run.feed(new Key(8)));
        assertEquals("asking", fed(run, Act.KICK, new Key(7), Act.CLOSE).state());
        assertEquals("out (REJECT)", fed(run, Act.KICK).toString());
        assertEquals(List.of(new Key(7), "leaving"), log);
    }

    @Test
    void aRefusedOrFailedEventChangesNothing() {
        List<Object> log = new ArrayList<>();
        Machine guarded = SCRIPT.machine("guarded");
        Machine.Run run = guarded.withEnvironment(logging(log)).startAt("in");
        assertFalse(run.feed(Act.OPEN));
        assertEquals(List.of(), log);

        Machine.Run[] own = new Machine.Run[1];
        own[0] = guarded.withEnvironment(logging(log).withAction("log", given -> own[0].feed(Act.KICK)))
                .start();
        Scripts.error("in the middle of an event", () -> own[0].feed(new Key(7)));
        assertEquals("asking 0", own[0].state() + " " + own[0].steps());
        fed(own[0], Act.KICK);
    }

    @Test
    void aBaseMachinesStatesAreNested() {
        Machine nested = SCRIPT.machine("nested");
        Machine.Run run = nested.start();
        List<String> states = new ArrayList<>();
        for (Act act : List.of(Act.CLOSE, Act.LOCK, Act.OPEN, Act.KICK)) {
            run = fed(nested.startAt(run.state()), act);
            states.add(run.toString());
        }
        assertEquals(List.of("away/packed", "away/sent", "away", "away (ACCEPT)"), states);
    }

    @Test
    void aTestSeesAGlobalChange() {
        Script script = Scripts.start(SOURCE);
        Machine.Run run = fed(script.machine("listed").start(), Act.OPEN);
        script.call("allow!", List.of(Act.KICK));
        assertEquals(Set.of(Act.KICK), run.possibleEvents(Act.class));
        assertEquals(Set.of(Act.KICK), run.possibleEvents());
    }

    @Test
    void whatWouldNeverEndIsRefused() {
        Machine.Run run = SCRIPT.machine("endless").start();
        assertFalse(run.feed(1));
        assertNull(fed(run, 2).end());
    }

    @Test
    void aMachineThatNeedsMoreThanItsStateSaysSo() {
        Scripts.error("neither write nor move left", SCRIPT.machine("writer")::start);
        Scripts.error("assign its captures", ((Machine) SCRIPT.call("counter", 0))::start);
    }

    @Test
    void theHostsObjectsPassThrough() {
        BigDecimal price = new BigDecimal("1.50");
        assertEquals(List.of(Act.OPEN, price, new Key(1)), SCRIPT.call("same", List.of(Act.OPEN, price, new Key(1))));
        Object[] values = {Act.OPEN, "OPEN", Other.OPEN, price, new BigDecimal("1.50"), new BigDecimal("1.5")};
        for (Object a : values) {
            for (Object b : values) {
                boolean named =
                        (a instanceof Enum<?> && b instanceof String) || (a instanceof String && b instanceof Enum<?>);
                boolean equal = named || a.equals(b);
                String pair = a.getClass() + " " + b.getClass();
                assertEquals(equal, SCRIPT.call("equal", a, b), pair);
                assertEquals(equal ? 1L : 0L, SCRIPT.call("look-up", a, b), pair);
                Machine expecting = (Machine) SCRIPT.call("expecting", a);
                assertEquals(equal, expecting.start().feed(b), pair);
                assertEquals(equal, runs(expecting, b), pair);
            }
        }
        Tape tape = Tape.withoutBlank(Act.OPEN, "CLOSE", Other.OPEN, Act.KICK);
        assertEquals(
                tape.cells(),
                SCRIPT.machine("door").run(tape).tapes().get(0).cells().subList(0, 5));
    }

    private static boolean runs(Machine machine, Object symbol) {
        try {
            return machine.run(Tape.withoutBlank(symbol)).decision() == Machine.Decision.ACCEPT;
        } catch (TheoryException stuck) {
            assertEquals("no-transition", stuck.code());
            return false;
        }
    }

    @Test
    void talliesAddAsTheirCodeWould() {
        Script script = Scripts.start("""
                (define up 0)
                (define down 0)
                (defun (reset! a b) (begin (set! up a) (set! down b)))
                (define m (automaton\\1
                  (s ({= "OPEN"} . t) {(set! up (+ up 2))} ({= "LOCK"} . t) {(set! up (+ up 1))} ({= "KICK"} . u) {(inc! up)})
                  (t ({= "OPEN"} -> s) {(set! down (- down 1))})
                  (u ({#t} -> s) {(set! down (* down 2))})))
                """);
        Machine.Run run = fed(script.machine("m").start(), Act.OPEN, Act.OPEN, Act.KICK);
        assertFalse(run.feed(Act.LOCK));
        assertTrue(run.canFeed(Act.OPEN));
        assertEquals("5 -4", script.get("up") + " " + script.get("down"));
        script.call("reset!", Long.MAX_VALUE, 0.5);
        fed(run, Act.OPEN);
        assertEquals("9223372036854775809 -0.5", script.get("up") + " " + script.get("down"));
        script.call("reset!", 0, "none");
        assertEquals(6, Scripts.error("none", () -> run.feed(Act.OPEN)).line());
        assertEquals("2 8", script.get("up") + " " + run.steps());
    }

    /** Each output waits inside the program until the other run is there too, so the two cannot have one context. */
    @Test
    void aRunGoesOnInAnotherThread() throws Exception {
        CyclicBarrier barrier = new CyclicBarrier(2);
        List<Object> log = new ArrayList<>();
        Script script = Scripts.start(
                """
                (defun (peek) mine)
                (defun (hold mine) (begin (>> "meet" mine) (>> "log" (= (peek) mine))))
                (define mine 0)
                (define m (automaton\\1 (s ({#t} -> s) {(hold $1)})))
                """,
                Environment.standard()
                        .withAction(
                                "meet",
                                given -> given[0].equals(0L)
                                        ? 0
                                        : assertDoesNotThrow(() -> barrier.await(30, TimeUnit.SECONDS)))
                        .withAction("log", Collections.synchronizedList(log)::add));
        Machine.Run first = fed(script.machine("m").start(), 0);
        Machine.Run second = fed(script.machine("m").start(), 0);
        CompletableFuture<Boolean> other = CompletableFuture.supplyAsync(() -> second.feed(2));
        assertTrue(first.feed(1) && other.get());
        assertEquals(
                List.of(true, true, true, true),
                log.stream().map(given -> ((Object[]) given)[0]).toList());
    }

    @Test
    void aStepAllocatesNothing() {
        Script script = Scripts.start(
                SOURCE + "(define tally (automaton\\1 (s ({>= tries 0} -> s) {(set! tries (+ tries 1))})))"
                        + "(define sum (automaton\\1 (s ({#t} -> s) {(set! tries (modulo (* 3 (+ tries 1)) 1000003))})))");
        Machine.Run plain = script.machine("door").start();
        Machine.Run counting = script.machine("tally").start();
        Machine.Run summing = script.machine("sum").start();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = 0;
        for (int i = -100; i < 10_000; i++) {
            before = i == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
            assertTrue(plain.feed(Act.OPEN) && !plain.feed(Act.LOCK) && plain.feed("CLOSE"));
            assertTrue(counting.feed(Act.KICK) && summing.feed(Act.KICK));
        }
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        assertTrue(allocated < 10_000, allocated + " bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"source", "-O0"})
    void theGeneratedClassHasAnEnumOfStates(String way, @TempDir Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("doors.tl"), SOURCE + "(define odd (automaton\\1 (a-b) (aB) (+) (_1st) (a-b)))");
        if (way.equals("source")) {
            JavaTools.javac(folder, JavaTools.RUNTIME, List.of(JavaTools.generate(file, "a.OddState", folder)));
        }
        try (URLClassLoader loader = JavaTools.loader(
                way.equals("source")
                        ? folder
                        : JavaTools.jar(file, "a.OddState", folder.resolve("a.jar"), "--no-runtime", way))) {
            assertEquals(
                    "[A_B, A_B_2, STATE, _1ST]",
                    Arrays.toString(loader.loadClass("a.OddState$OddState_2").getEnumConstants()));
            Class<?> states = loader.loadClass("a.OddState$DoorState");
            Enum<?> broken = (Enum<?>) states.getMethod("valueOf", String.class).invoke(null, "BROKEN_DOWN");
            Script script = (Script) states.getEnclosingClass().getConstructor().newInstance();
            assertEquals(
                    "broken-down (REJECT)",
                    script.machine("door").startAt(broken).toString());
            assertEquals(
                    broken,
                    fed(script.machine("door").start(), Act.OPEN, Act.KICK).state(broken.getDeclaringClass()));
            Scripts.error("assign its captures", ((Machine) script.call("counter", 0))::start);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1", "format-2"})
    void theClassesOfEarlierReleasesAreFedByTheirTables(String format) throws Exception {
        try (URLClassLoader loader = JavaTools.loader(Path.of("src/test/resources/releases", format, "words.jar"))) {
            Script words =
                    (Script) loader.loadClass("com.acme.Words").getConstructor().newInstance();
            Machine machine = words.machine("ends-in-ab")
                    .withEnvironment(Environment.standard().withStepLimit(100));
            assertEquals(Machine.Decision.ACCEPT, fed(machine.startAt("a"), 'b').end());
            Machine.Result result = machine.run(machine.tapeOf("bab"));
            assertEquals("ab 4", result.state() + " " + result.steps());

            Machine coded = (Machine) words.call("ending", "z", 0.75);
            assertEquals(List.of("s", "t"), coded.states());
            Scripts.error("compiled again", coded::start);
            assertEquals(-1, coded.run(coded.tapeOf("xz")).steps());
        }
    }
}
