package org.theorylisp.benchmark;

import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.theorylisp.runtime.Machine;

/** Takes the text of every match in a log. An operation is a character of the log. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Log.LENGTH)
public class FindBenchmark extends Brief {
    private static final Map<String, String> PATTERNS = Map.of(
            "literal", "ERROR [a-z]+",
            "address", "[0-9]{1,3}(\\.[0-9]{1,3}){3}",
            "email", "[a-z0-9_]+@[a-z]+\\.[a-z]+",
            "word", "[a-z]+");

    @Param({"literal", "address", "email", "word"})
    public String sought;

    private final String log = Log.text();
    private Searchers searchers;

    @Setup
    public void prepare() {
        searchers = Searchers.of(PATTERNS.get(sought));
        Searchers.requireEqual(tlc(), tlcOneByOne(), brics(), jdk(), re2j());
    }

    @Benchmark
    public long tlc() {
        return searchers.machine().findAll(log).mapToLong(match -> match.text().length()).sum();
    }

    @Benchmark
    public long tlcOneByOne() {
        long length = 0;
        Machine machine = searchers.machine();
        for (var found = machine.find(log, 0); found.isPresent(); found = machine.find(log, (int) found.get().end())) {
            length += found.get().text().length();
        }
        return length;
    }

    @Benchmark
    public long brics() {
        long length = 0;
        for (var matcher = searchers.brics().newMatcher(log); matcher.find(); ) {
            length += matcher.group().length();
        }
        return length;
    }

    @Benchmark
    public long jdk() {
        long length = 0;
        for (var matcher = searchers.jdk().matcher(log); matcher.find(); ) {
            length += matcher.group().length();
        }
        return length;
    }

    @Benchmark
    public long re2j() {
        long length = 0;
        for (var matcher = searchers.re2j().matcher(log); matcher.find(); ) {
            length += matcher.group().length();
        }
        return length;
    }
}
