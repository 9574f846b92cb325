package org.theorylisp.benchmark;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RunAutomaton;
import dk.brics.automaton.Transition;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Machine;

/** Runs one random DFA over one random text, as tlc compiles it and as dk.brics.automaton does. An operation is a character. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(AcceptsBenchmark.LENGTH)
@Fork(1)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 8, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class AcceptsBenchmark {
    static final int LENGTH = 1 << 20;
    private static final String LETTERS = "acgt";

    @Param({"4", "10", "1000"})
    public int states;

    private String text;
    private Machine machine;
    private RunAutomaton peer;

    /** The first letter leads round all the states and every state has every letter, so no run ends early. */
    @Setup
    public void prepare() {
        Random random = new Random(states);
        int[][] next = new int[states][];
        for (int i = 0; i < states; i++) {
            next[i] = random.ints(LETTERS.length(), 0, states).toArray();
            next[i][0] = (i + 1) % states;
        }
        StringBuilder letters = new StringBuilder();
        random.ints(LENGTH, 0, LETTERS.length()).forEach(i -> letters.append(LETTERS.charAt(i)));
        text = letters.toString();
        machine = machineOf(next);
        peer = peerOf(next);
        for (int i = 0; i < 32; i++) {
            String part = text.substring(0, LENGTH - i);
            if (machine.accepts(part) != peer.run(part)) {
                throw new IllegalStateException("the two disagree on the first " + part.length() + " characters");
            }
        }
    }

    private static Machine machineOf(int[][] next) {
        StringBuilder source = new StringBuilder("(define dfa (automaton\\1\n");
        for (int i = 0; i < next.length; i++) {
            source.append("(s").append(i);
            for (int j = 0; j < LETTERS.length(); j++) {
                source.append(" ({= \"%c\"} -> s%d)".formatted(LETTERS.charAt(j), next[i][j]));
            }
            source.append(" ({= blank} . ").append(i % 2 == 0 ? "accept" : "reject").append("))\n");
        }
        return new ScriptCompiler().compile("dfa.tl", source + "))").start().machine("dfa");
    }

    private static RunAutomaton peerOf(int[][] next) {
        dk.brics.automaton.State[] made = new dk.brics.automaton.State[next.length];
        for (int i = 0; i < next.length; i++) {
            made[i] = new dk.brics.automaton.State();
            made[i].setAccept(i % 2 == 0);
        }
        for (int i = 0; i < next.length; i++) {
            for (int j = 0; j < LETTERS.length(); j++) {
                made[i].addTransition(new Transition(LETTERS.charAt(j), made[next[i][j]]));
            }
        }
        Automaton automaton = new Automaton();
        automaton.setInitialState(made[0]);
        return new RunAutomaton(automaton, true); // With its table of characters, which is its faster mode.
    }

    @Benchmark
    public boolean tlc() {
        return machine.accepts(text);
    }

    @Benchmark
    public boolean brics() {
        return peer.run(text);
    }
}
