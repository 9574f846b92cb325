package org.theorylisp.compiler.machine.marking;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What came of one answer.
 *
 * @param cause of an error, or of a failure that has no word
 * @param warnings each is a problem's report, and is about the marking and not about this answer
 */
public record Mark(
        Result result,
        String file,
        @Nullable Difference difference,
        @Nullable String cause,
        List<String> warnings) implements Serializable {
    /** An error is an answer that could not be read or run to the end. */
    public enum Result {
        PASS,
        FAIL,
        ERROR;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Mark error(String file, String cause) {
        return new Mark(Result.ERROR, file, null, cause, List.of());
    }
}
