package org.theorylisp.compiler.property;

/** The evaluator cannot say what a form prints: it runs too long, or the language leaves the result open. */
final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1;

    Undecided(String reason) {
        super(reason, null, false, false);
    }
}
