package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.compiler.CompiledProgram;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;

/** One instance, called from many threads at once. */
class ThreadsTest {
    private static final int THREADS = 24;
    private static final CompiledProgram PROGRAM = new ScriptCompiler().compile("threads.tl", """
            (defun (peek) mine)
            (defun (hold mine meet) (begin (meet) (let ((seen (peek))) (begin (meet) seen))))
            (define coin (automaton\\0 (toss:P ({p 0.5} accept) ({#t} reject))))
            (define steady (automaton\\0 (draw:P {(set! drawn _rand_)}) (wait {(meet)}) (end ({= drawn _rand_} accept) ({#t} reject))))
            (defun (keeps-draw? meet) (let ((drawn 0)) (= 1 (get-decision (steady)))))
            (define even (automaton\\1 (e ({= "a"} -> o) ({= blank} . accept)) (o ({= "a"} -> e))))
            (define marks (automaton\\1 (e ({= "a"} "x" e) ({= "x"} -> o) ({= blank} . accept)) (o ({= "a"} -> e))))
            (defun (draw) (random))
            """);

    private static <T> List<T> inThreads(Function<Integer, Callable<T>> work) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result :
                    pool.invokeAll(IntStream.range(0, THREADS).boxed().map(work).toList())) {
                results.add(result.get());
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }

    /** Holds each thread inside the program until all are there. */
    private static Callable<Integer> meeting() {
        CyclicBarrier barrier = new CyclicBarrier(THREADS);
        return () -> barrier.await(2, TimeUnit.MINUTES);
    }

    @Test
    void eachThreadHasItsOwnDynamicVariables() throws Exception {
        Script script = PROGRAM.start();
        Callable<Integer> meet = meeting();
        for (int round = 0; round < 3; round++) {
            assertEquals(
                    IntStream.range(0, THREADS).mapToObj(i -> (long) i).toList(),
                    inThreads(i -> () -> script.call("hold", i, meet)));
        }
    }

    @Test
    void eachThreadHasItsOwnMarkovDraw() throws Exception {
        Script script = PROGRAM.start();
        Callable<Integer> meet = meeting();
        assertEquals(Collections.nCopies(THREADS, true), inThreads(i -> () -> script.call("keeps-draw?", meet)));
    }

    @Test
    void threadsDrawDifferentFairNumbers() throws Exception {
        Machine coin = PROGRAM.start(Environment.standard().withSeed(1)).machine("coin");
        List<List<Machine.Decision>> tosses = inThreads(i ->
                () -> Stream.generate(() -> coin.run().decision()).limit(2000).toList());
        assertEquals(THREADS, new HashSet<>(tosses).size());
        assertEquals(
                1000.0 * THREADS,
                tosses.stream()
                        .flatMap(List::stream)
                        .filter(Machine.Decision.ACCEPT::equals)
                        .count(),
                50.0 * THREADS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"even", "marks"})
    void aMachineServesManyThreads(String name) throws Exception {
        Machine machine = PROGRAM.start().machine(name);
        inThreads(i -> () -> {
            for (int length = i; length < 300; length++) {
                assertEquals(length % 2 == 0, machine.accepts("a".repeat(length)));
                assertEquals(length % 2 == 0, machine.accepts(new StringReader("a".repeat(length))));
            }
            return null;
        });
    }

    @Test
    void aSeedRepeatsWhicheverThreadsTakeTurns() throws Exception {
        Script here = PROGRAM.start(Environment.standard().withSeed(7));
        Script there = PROGRAM.start(Environment.standard().withSeed(7));
        for (int i = 0; i < 8; i++) {
            FutureTask<Object> draw = new FutureTask<>(() -> there.call("draw"));
            new Thread(draw).start();
            assertEquals(here.call("draw"), draw.get());
        }
        assertNotEquals(
                PROGRAM.start(Environment.standard().withSeed(7)).call("draw"),
                PROGRAM.start(Environment.standard().withSeed(8)).call("draw"));
    }
}
