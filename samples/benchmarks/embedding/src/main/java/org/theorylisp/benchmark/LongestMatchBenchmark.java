package org.theorylisp.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Finds where the name, number or date at the start of each of a log's words ends. An operation is a call. */
@State(Scope.Benchmark)
@OperationsPerInvocation(LongestMatchBenchmark.COUNT)
public class LongestMatchBenchmark extends Brief {
    static final int COUNT = 1 << 15;

    private final String log = Log.text();
    private final int[] starts = new int[COUNT + 1];

    /** RE2/J can match only at the start of a text, so it is given each word alone. */
    private final String[] words = new String[COUNT];

    private Searchers searchers;

    @Setup
    public void prepare() {
        for (int i = 0; i < COUNT; i++) {
            starts[i + 1] = log.indexOf(' ', starts[i]) + 1;
            words[i] = log.substring(starts[i], starts[i + 1]);
        }
        searchers = Searchers.of("[A-Za-z_][A-Za-z0-9_]*|[0-9]+([-:.][0-9]+)*");
        Searchers.requireEqual(tlc(), brics(), jdk(), re2j());
    }

    @Benchmark
    public long tlc() {
        long sum = 0;
        for (int i = 0; i < COUNT; i++) {
            sum += searchers.machine().longestMatch(log, starts[i]);
        }
        return sum;
    }

    @Benchmark
    public long brics() {
        long sum = 0;
        for (int i = 0; i < COUNT; i++) {
            sum += starts[i] + searchers.brics().run(log, starts[i]);
        }
        return sum;
    }

    @Benchmark
    public long jdk() {
        var matcher = searchers.jdk().matcher(log);
        long sum = 0;
        for (int i = 0; i < COUNT; i++) {
            sum += matcher.region(starts[i], log.length()).lookingAt() ? matcher.end() : -1;
        }
        return sum;
    }

    @Benchmark
    public long re2j() {
        var matcher = searchers.re2j().matcher("");
        long sum = 0;
        for (int i = 0; i < COUNT; i++) {
            sum += matcher.reset(words[i]).lookingAt() ? starts[i] + matcher.end() : -1;
        }
        return sum;
    }
}
