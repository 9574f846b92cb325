package org.theorylisp.compiler;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.table.Ending;

/** How the run of a {@link TuringMachine} came out. It is immutable. */
public final class TuringRun {
    private final Ending ending;
    private final Convention convention;

    /** How a run ends. */
    public enum Verdict {
        /** The machine accepted. */
        ACCEPT,
        /** The machine rejected. */
        REJECT,
        /** The machine halted. */
        HALT,
        /** No transition of a Theory Lisp machine fitted. */
        STUCK,
        /** It had more steps to take than were allowed. */
        LIMIT,
        /** It is proved never to end. */
        LOOPS
    }

    TuringRun(Ending ending, Convention convention) {
        this.ending = ending;
        this.convention = convention;
    }

    /** {@return how it ended} */
    public Verdict verdict() {
        return Verdict.valueOf(ending.verdict().name());
    }

    /** {@return the exact steps} Of a run that loops, those that the proof followed, which may be none. */
    public BigInteger steps() {
        return ending.steps();
    }

    /** {@return how many cells are not blank at the end} It is 0 for a run that loops. */
    public BigInteger nonBlankCells() {
        return ending.tape().nonBlank();
    }

    /** {@return the tape as {@code --show tape} gives it: as runs if it is long} It is empty for a run that loops. */
    public String tape() {
        return ending.tape().trimmed(convention.blankSign());
    }

    /** {@return what the machine printed} It is empty for a run that loops. */
    public String printed() {
        return ending.printed();
    }

    /** {@return the name of the proof, such as {@code translated cycler}} It is empty unless the run loops. */
    public String proof() {
        return Objects.toString(ending.proof(), "");
    }

    @Override
    public String toString() {
        return verdict().name().toLowerCase(Locale.ROOT)
                + (ending.proof() == null ? " after " + steps() + " steps" : ": " + proof());
    }
}
