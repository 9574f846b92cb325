package org.theorylisp.compiler.machine.marking;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.CourseworkProblems;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.InternalFault;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.value.Failure;

/** Says in one line why a machine could not be read or run. */
final class Causes {
    /** A program chooses the words of its own errors. */
    private static final int LONGEST = 400;

    private Causes() {}

    static String of(Throwable thrown) {
        String cause = inFull(thrown).replace("\n  hint: ", "; ");
        return cause.codePointCount(0, cause.length()) <= LONGEST
                ? cause
                : cause.substring(0, cause.offsetByCodePoints(0, LONGEST)) + "...";
    }

    private static String inFull(Throwable thrown) {
        if (thrown instanceof CompileError error) {
            return Finding.of(error).toString();
        }
        if (thrown instanceof Failure failure) {
            return placed(failure.trace().innermost(), failure.getMessage());
        }
        if (thrown instanceof Stop stop) {
            return placed(stop.trace().innermost(), stop.getMessage());
        }
        if (thrown instanceof Refusal || thrown instanceof UnreadableFile) {
            return String.valueOf(thrown.getMessage());
        }
        if (thrown instanceof Exit) {
            return CourseworkProblems.ANSWER_EXITS.report();
        }
        if (thrown instanceof OutOfMemoryError) {
            return CourseworkProblems.ANSWER_TOO_LARGE.report();
        }
        return thrown instanceof StackOverflowError
                ? CourseworkProblems.ANSWER_TOO_DEEP.report()
                : InternalFault.describe(thrown);
    }

    private static String placed(@Nullable Position place, @Nullable String message) {
        return (place == null ? "" : place + ": ") + message;
    }
}
