package org.theorylisp.compiler.machine.marking;

import org.theorylisp.compiler.machine.model.Verdict;

/** What a machine makes of a word. */
record Response(Verdict verdict, String output) {
    /** Where outputs count, a run that halts has given one. Elsewhere it has failed to accept. */
    boolean succeeds(boolean outputs) {
        return verdict == Verdict.ACCEPT || (outputs && verdict == Verdict.HALT);
    }

    boolean ends() {
        return verdict != Verdict.LIMIT && verdict != Verdict.LOOPS;
    }

    boolean matches(Response other, boolean outputs) {
        return succeeds(outputs)
                ? other.succeeds(outputs) && (!outputs || output.equals(other.output))
                : !other.succeeds(outputs) && ends() == other.ends();
    }

    /** For a key's. Where that does not end, the answer may also reject. */
    boolean allows(Response answer, boolean outputs) {
        return ends() ? matches(answer, outputs) : !answer.succeeds(outputs);
    }

    /** The output if there is one that counts, and else the verdict. */
    String shown(boolean outputs) {
        return outputs && succeeds(true) ? output : verdict.toString();
    }
}
