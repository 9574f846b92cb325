package org.theorylisp.benchmark;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** {@code accepts} on words of ten characters. An operation is a word. */
@State(Scope.Benchmark)
@OperationsPerInvocation(WordsBenchmark.COUNT)
public class WordsBenchmark extends Brief {
    static final int COUNT = 4096;

    @Param({"8", "500"})
    public int states;

    private final String[] words = new String[COUNT];
    private RandomDfa dfa;

    @Setup
    public void prepare() {
        dfa = new RandomDfa(states, false);
        Arrays.setAll(words, i -> dfa.text(10));
    }

    @Benchmark
    public int tlc() {
        int accepted = 0;
        for (String word : words) {
            accepted += dfa.machine.accepts(word) ? 1 : 0;
        }
        return accepted;
    }

    @Benchmark
    public int brics() {
        int accepted = 0;
        for (String word : words) {
            accepted += dfa.peer.run(word) ? 1 : 0;
        }
        return accepted;
    }
}
