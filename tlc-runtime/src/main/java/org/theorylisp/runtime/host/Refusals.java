package org.theorylisp.runtime.host;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;

/** What becomes of a program whose output can take no more. */
final class Refusals {
    /** What a shell reports for a process that wrote to a closed pipe. */
    private static final int CLOSED_PIPE_STATUS = 141;

    private Refusals() {}

    /** It ends quietly for a closed pipe, and else with an error. */
    static RuntimeException ending(IOException refused) {
        String reason = String.valueOf(refused.getMessage());
        return reason.contains("pipe") || reason.equals(closedPipeMessage())
                ? new Exit(CLOSED_PIPE_STATUS)
                : new Failure(RuntimeErrors.OUTPUT_FAILED, reason);
    }

    static boolean isEnding(RuntimeException thrown) {
        return thrown instanceof Exit || thrown instanceof Failure;
    }

    /** The system words it in the user's language, and Java gives nothing but the words. */
    private static String closedPipeMessage() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel end = pipe.sink()) {
                end.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException closed) {
            return String.valueOf(closed.getMessage());
        }
    }
}
