package org.theorylisp.compiler.source;

/** A file that cannot be taken as source text. */
public final class UnreadableFile extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String text;

    public UnreadableFile(String name, String reason) {
        super(null, null, false, false);
        this.text = "cannot read " + name + ": " + reason;
    }

    @Override
    public String getMessage() {
        return text;
    }
}
