package org.theorylisp.compiler.machine.model;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.NearName;
import org.theorylisp.compiler.source.Problem;

/** A command was asked for a machine that is not there, or that it cannot take. The fault is not the source's. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_LISTED = 20;

    /** Takes a problem's {@linkplain Problem#report report}. */
    public Refusal(String report) {
        super(report, null, false, false);
    }

    /** Its hint offers the name that is near the wanted one, or else all of them. */
    public static Refusal offering(String report, @Nullable String wanted, Collection<String> names) {
        String all = String.join(", ", names.stream().limit(MOST_LISTED).toList())
                + (names.size() > MOST_LISTED ? ", ..." : "");
        Hint.Advice choices = names.isEmpty() ? Hint.AUTOMATON_FORM.of() : Hint.MACHINE_CHOICES.of(all);
        Hint.Advice near = wanted == null ? null : NearName.advice(wanted, names);
        return new Refusal(report + "\n  hint: " + (near != null ? near : choices).text());
    }
}
