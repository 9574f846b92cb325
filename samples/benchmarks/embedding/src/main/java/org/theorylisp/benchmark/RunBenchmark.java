package org.theorylisp.benchmark;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Tape;

/** What counting costs: {@code run}, which counts its steps, beside {@code accepts}, which does not. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class RunBenchmark extends Brief {
    private record Job(String states, String text) {}

    private static final Map<String, Job> JOBS = Map.of(
            // Follows a ternary number's Collatz sequence.
            "collatz",
            new Job("""
                    (first ({= 0} blank skip) ({= 1} -> last?) ({= 2} . even))
                    (skip ({#t} -> first))
                    (last? (null? . accept) (number? <- even))
                    (even ({= 0} -> even) ({= 1} 0 to-odd) ({= 2} 1 to-even) (null? <- rewind))
                    (odd ({= 0} 1 to-odd) ({= 1} 2 to-even) ({= 2} -> odd) (null? 2 rewind))
                    (to-even ({#t} -> even))
                    (to-odd ({#t} -> odd))
                    (rewind (number? <- self) ({#t} -> first))""", "201121".repeat(40)),
            // Counts in binary.
            "counter",
            new Job("""
                    (add ({= 1} 0 carry) ({= 0} 1 back) (null? . accept))
                    (carry ({#t} -> add))
                    (back (number? <- self) ({#t} -> add))""", "0".repeat(18)),
            // Walks at random with a drift, so that each step needs the machine's own code.
            "walk",
            new Job("(go (null? . accept) ({< (random) 0.49} <- self) ({#t} -> self))", "a".repeat(2000)));

    @Param({"collatz", "counter", "walk"})
    public String job;

    @Param({"false", "true"})
    public boolean limits;

    private Machine machine;
    private String text;
    private Tape tape;

    @Setup
    public void prepare() {
        ScriptCompiler compiler = limits ? new ScriptCompiler() : new ScriptCompiler().withoutLimits();
        String source = "(include \"library.tl\") (define m (automaton\\1 " + JOBS.get(job).states() + "))";
        machine = compiler.compile("job.tl", source).start().machine("m");
        text = JOBS.get(job).text();
        tape = machine.tapeOf(text);
        if (!accepts() || machine.run(tape).decision() != Machine.Decision.ACCEPT) {
            throw new IllegalStateException("the machine has not accepted");
        }
    }

    @Benchmark
    public long run() {
        return machine.run(tape).steps();
    }

    @Benchmark
    public boolean accepts() {
        return machine.accepts(text);
    }
}
