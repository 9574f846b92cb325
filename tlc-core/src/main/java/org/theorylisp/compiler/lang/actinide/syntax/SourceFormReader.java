package org.theorylisp.compiler.lang.actinide.syntax;

import java.util.List;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.actinide.FormReader;
import org.theorylisp.runtime.actinide.Port;
import org.theorylisp.runtime.value.Pair;

/** Reads the forms of a source text, and notes their places. */
public final class SourceFormReader extends FormReader {
    private final SourceFile file;
    private final SpanTable spans;
    private boolean unfinished;

    public SourceFormReader(SourceFile file, SpanTable spans) {
        super(new Port(file.text(), SourceText.start(file.text())));
        this.file = file;
        this.spans = spans;
    }

    /** Whether the text stops in the middle of a form. */
    public static boolean isUnfinished(String text) {
        SourceFormReader forms = new SourceFormReader(new SourceFile("", text), new SpanTable());
        try {
            for (Object form = forms.read(); form != END; ) {
                form = forms.read();
            }
            return false;
        } catch (CompileError fault) {
            return forms.unfinished;
        }
    }

    /** Of the form that was read last. */
    public Span place() {
        return span(start());
    }

    private Span span(int offset) {
        return new Span(file, offset, "");
    }

    @Override
    protected boolean isSpace(char c) {
        return SourceText.isSpace(c);
    }

    @Override
    protected void token(int offset, int depth) {
        Bounds.checkNesting(depth, span(offset));
        char first = file.text().charAt(offset);
        if (SourceText.isPasted(first)) {
            SourceText.refusePasted(first, span(offset));
        }
    }

    @Override
    protected void list(Pair first, int offset) {
        spans.lists.put(first, span(offset));
    }

    @Override
    protected void symbol(Pair cell, int offset) {
        spans.symbols.put(cell, span(offset));
    }

    @Override
    protected RuntimeException fault(int offset, String message, boolean needsMore) {
        unfinished = needsMore;
        // The reader is the runtime's, which `read` shares, and tells its errors apart only by their wording.
        Span place = span(offset);
        for (CompileError error : List.of(
                Errors.UNCLOSED_BRACKET.at(place, "("),
                Errors.UNOPENED_BRACKET.at(place, ")"),
                Errors.MISSING_FORM.at(place),
                Errors.NO_FORM_BEFORE_CLOSER.at(place),
                Errors.FORMS_AFTER_DOT.at(place),
                Errors.UNKNOWN_ESCAPE.at(place),
                Errors.UNCLOSED_STRING.at(place),
                Errors.BAD_EXPONENT.at(place))) {
            if (error.getMessage().equals(message)) {
                return error;
            }
        }
        throw new IllegalStateException("not in the catalogue: " + message);
    }
}
