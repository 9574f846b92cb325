package org.theorylisp.compiler.machine.table;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Verdict;

/**
 * How the run of a table came out.
 *
 * @param steps of a run that loops, how many of them the proof looked at
 * @param tape of a run that loops, an empty one
 * @param proof only for a run that loops
 */
public record Ending(
        Verdict verdict,
        BigInteger steps,
        RunLengthTape tape,
        String printed,
        @Nullable Proof proof) {
    public static Ending loops(TuringTable table, Proof proof, BigInteger steps) {
        return new Ending(Verdict.LOOPS, steps, new RunLengthTape(table, List.of(), List.of()), "", proof);
    }
}
