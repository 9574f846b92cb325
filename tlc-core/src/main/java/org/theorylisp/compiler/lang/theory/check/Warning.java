package org.theorylisp.compiler.lang.theory.check;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Span;

/** The catalogue of warnings. docs/check.md lists them. */
enum Warning {
    UNBOUND_NAME("`%s` is %s"),
    MISSING_CAPTURE("this %s outlives `%s`, and does not capture it"),
    ARGUMENT_COUNT("%s takes %s, but is given %s"),
    HIDDEN_DEFINITION("a call of `%s` means the builtin, and never this definition"),
    PN_FAILS("this PN expression is sure to fail: %s"),
    PN_INSERTIONS("%s procedures in this PN expression take missing operands from the arguments"),
    UNREACHABLE_STATE("the state `%s` cannot be reached"),
    NEXT_IN_LAST_STATE("`next` in the last state halts"),
    COVERED_TRANSITION("this transition is never taken: %s it"),
    MARKOV_WEIGHTS("the weights of the state `%s` sum to %s, not 1");

    private final String wording;

    Warning(String wording) {
        this.wording = wording;
    }

    Finding at(Span span, @Nullable String hint, Object... facts) {
        return new Finding(span, name().toLowerCase(Locale.ROOT).replace('_', '-'), wording.formatted(facts), hint);
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
