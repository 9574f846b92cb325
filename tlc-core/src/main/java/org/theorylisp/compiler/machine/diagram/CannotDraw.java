package org.theorylisp.compiler.machine.diagram;

/** The request names no machine that can be drawn. */
public final class CannotDraw extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String text;

    CannotDraw(String message, String hint) {
        super(null, null, false, false);
        this.text = message + "\n  hint: " + hint;
    }

    @Override
    public String getMessage() {
        return text;
    }
}
