package org.theorylisp.compiler.machine.model;

import java.math.BigInteger;
import java.util.List;

/**
 * The steps of one word's run, or the first of them.
 *
 * @param machine the one to draw
 * @param steps how many the whole run took
 */
public record RecordedRun(
        StateMachine machine, String word, Verdict verdict, BigInteger steps, String output, List<Frame> frames) {
    /** A snapshot, with the indices of the drawn states that the run is in. */
    public record Frame(Snapshot snapshot, List<Integer> states) {}

    public RecordedRun {
        frames = List.copyOf(frames);
    }

    /** Whether the run went on after the last frame. */
    public boolean isCut() {
        return frames.isEmpty()
                || verdict == Verdict.LOOPS
                || steps.compareTo(BigInteger.valueOf(
                                frames.get(frames.size() - 1).snapshot().step()))
                        > 0;
    }
}
