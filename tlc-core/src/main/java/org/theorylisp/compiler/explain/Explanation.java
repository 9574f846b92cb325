package org.theorylisp.compiler.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.theorylisp.compiler.frontend.EfficiencyNote;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Problem;
import org.theorylisp.runtime.report.Position;

/** Efficiency notes as a user reads them: in the order of the text, and one of each kind for a place. */
public final class Explanation {
    private Explanation() {}

    public static String of(List<EfficiencyNote> notes) {
        List<EfficiencyNote> sorted = new ArrayList<>(notes);
        sorted.sort(
                Comparator.comparing((EfficiencyNote note) -> note.span().file().name())
                        .thenComparingInt(note -> note.span().offset()));
        Set<String> said = new HashSet<>();
        StringBuilder text = new StringBuilder();
        for (EfficiencyNote note : sorted) {
            Position position = note.span().position();
            String kind = note.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
            // A macro's output has one position for all its variables.
            String subject = note.kind() == EfficiencyNote.Kind.DYNAMIC_VARIABLE ? note.message() : kind;
            if (said.add(position + subject)) {
                text.append(position + ": note: " + Finding.withCode(note.message(), kind))
                        .append(position.errorAt("").substring((position + ": error: ").length()))
                        .append(note.cause().isEmpty() ? "" : "  cause: " + note.cause() + "\n");
            }
        }
        return text + (said.isEmpty() ? "no notes" : Problem.count(said.size(), "note")) + "\n";
    }
}
