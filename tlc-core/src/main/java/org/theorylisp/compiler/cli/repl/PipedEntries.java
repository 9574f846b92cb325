package org.theorylisp.compiler.cli.repl;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.InteractiveSession;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.host.Host;

/** Reads without prompts, and no further than it has to: the program's own input comes from the same place. */
final class PipedEntries implements Entries {
    /** Asking the reader after every line of a long form would take quadratic time. */
    private static final int ALWAYS_ASKED = 2000;

    private final Host host;
    private final InteractiveSession session;

    PipedEntries(Host host, InteractiveSession session) {
        this.host = host;
        this.session = session;
    }

    @Override
    public @Nullable String next() {
        StringBuilder text = new StringBuilder();
        int brackets = 0;
        for (int point = host.read(); point >= 0; point = host.read()) {
            text.appendCodePoint(point);
            brackets += "([{".indexOf(point) >= 0 ? 1 : ")]}".indexOf(point) >= 0 ? -1 : 0;
            if (text.length() > Bounds.SOURCE_BYTES) {
                throw new UnreadableFile(Errors.FORM_TOO_LARGE.message());
            }
            boolean mayEnd = point == '\n' && (text.length() < ALWAYS_ASKED || brackets <= 0);
            if (mayEnd && (Repl.isCommand(text.toString()) || !session.isUnfinished(text.toString()))) {
                break;
            }
        }
        return text.length() == 0 ? null : text.toString();
    }
}
