package org.theorylisp.compiler.machine.marking;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Verdict;

/** The ways in which people write a verdict. */
final class VerdictNames {
    private static final Set<String> YES = Set.of(
            "yes",
            "y",
            "true",
            "t",
            "1",
            "1.0",
            "pass",
            "valid",
            "ok",
            "\u2713",
            "\u2714",
            "wahr",
            "vrai",
            "verdadero");
    private static final Set<String> NO = Set.of(
            "no", "n", "false", "f", "0", "0.0", "fail", "invalid", "\u2717", "\u2718", "falsch", "faux", "falso");

    private VerdictNames() {}

    /** Null unless the cell can be nothing but a verdict. */
    static @Nullable Verdict plain(String cell) {
        return switch (cell.strip().toLowerCase(Locale.ROOT)) {
            case "accept", "accepts", "accepted" -> Verdict.ACCEPT;
            case "reject", "rejects", "rejected", "stuck" -> Verdict.REJECT;
            case "halt", "halts" -> Verdict.HALT;
            case "loop", "loops" -> Verdict.LOOPS;
            default -> null;
        };
    }

    /** Also for a cell that might as well be an output. */
    static @Nullable Verdict possible(String cell) {
        String name = cell.strip().toLowerCase(Locale.ROOT);
        return YES.contains(name) ? Verdict.ACCEPT : NO.contains(name) ? Verdict.REJECT : plain(cell);
    }
}
