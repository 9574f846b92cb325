package org.theorylisp.benchmark;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RunAutomaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.Random;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Machine;

/** One random DFA over four letters, as tlc compiles it and as dk.brics.automaton does. */
final class RandomDfa {
    private static final String LETTERS = "acgt";

    final Machine machine;
    final RunAutomaton peer;
    private final Random random;

    /**
     * The first letter leads round all the states and every state has every letter, so no run ends early.
     *
     * @param counts whether each letter only adds to a count, so that the DFA never forgets where it started
     */
    RandomDfa(int states, boolean counts) {
        random = new Random(states);
        int[][] next = new int[states][LETTERS.length()];
        for (int i = 0; i < states; i++) {
            for (int j = 0; j < LETTERS.length(); j++) {
                next[i][j] = counts || j == 0 ? (i + j + 1) % states : random.nextInt(states);
            }
        }
        machine = machineOf(next);
        peer = peerOf(next);
    }

    /** A random text, on which the two agree. */
    String text(int length) {
        StringBuilder letters = new StringBuilder();
        random.ints(length, 0, LETTERS.length()).forEach(i -> letters.append(LETTERS.charAt(i)));
        for (int end = length; end > length - 8; end--) {
            String part = letters.substring(0, end);
            if (machine.accepts(part) != peer.run(part)) {
                throw new IllegalStateException("the two disagree on a text of " + end + " characters");
            }
        }
        return letters.toString();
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
        State[] made = new State[next.length];
        for (int i = 0; i < next.length; i++) {
            made[i] = new State();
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
}
