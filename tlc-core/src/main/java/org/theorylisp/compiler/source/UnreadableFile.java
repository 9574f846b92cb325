package org.theorylisp.compiler.source;

/** A file that cannot be taken as source text. */
public final class UnreadableFile extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String text;

    /** For a reason that is the operating system's. */
    public UnreadableFile(String name, String reason) {
        this(Errors.UNREADABLE_FILE.message(name, reason));
    }

    /** The text is the message of a row with the code of {@link Errors#UNREADABLE_FILE}. */
    public UnreadableFile(String text) {
        super(null, null, false, false);
        this.text = text;
    }

    public String code() {
        return Errors.UNREADABLE_FILE.code();
    }

    /** The message without its code. */
    public String text() {
        return text;
    }

    /** As an error of the form that names the file. */
    public CompileError at(Span place) {
        return new Finding(place, code(), true, text, null).asError();
    }

    @Override
    public String getMessage() {
        return Finding.withCode(text, code());
    }
}
