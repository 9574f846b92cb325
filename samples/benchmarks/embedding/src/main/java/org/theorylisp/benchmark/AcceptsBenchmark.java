package org.theorylisp.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** {@code accepts} on one long text. An operation is a character. */
@State(Scope.Benchmark)
@OperationsPerInvocation(AcceptsBenchmark.LENGTH)
public class AcceptsBenchmark extends Brief {
    static final int LENGTH = 1 << 20;

    @Param({"8", "50", "500", "50-counting"})
    public String states;

    private RandomDfa dfa;
    private String text;

    @Setup
    public void prepare() {
        dfa = new RandomDfa(Integer.parseInt(states.split("-")[0]), states.endsWith("counting"));
        text = dfa.text(LENGTH);
    }

    @Benchmark
    public boolean tlc() {
        return dfa.machine.accepts(text);
    }

    @Benchmark
    public boolean brics() {
        return dfa.peer.run(text);
    }
}
