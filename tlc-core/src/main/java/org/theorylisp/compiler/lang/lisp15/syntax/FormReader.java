package org.theorylisp.compiler.lang.lisp15.syntax;

import java.util.List;
import java.util.Locale;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.TextCursor;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;

/** Reads the top-level forms of a text, each part of it in its own notation. */
public final class FormReader {
    private static final String MARKER = "#!m-expr";

    private final TextCursor sexps;
    private final TextCursor mexprs;

    public FormReader(SourceFile file) {
        String text = file.text();
        int start = SourceText.start(text);
        int marker = findMarker(text);
        int split = marker >= 0 ? marker : isAllSexps(file, start) ? text.length() : start;
        sexps = new TextCursor(file, start, split);
        mexprs = new TextCursor(file, marker >= 0 ? marker + MARKER.length() : split, text.length());
    }

    /** Whether it is a {@code use} or a {@code load}, which are about files and no part of the program. */
    public static boolean isDirective(Sexp form) {
        return form.keyword().equals("use") || form.keyword().equals("load");
    }

    public List<Sexp> read(Diagnostics diagnostics) {
        List<Sexp> forms = SexpReader.read(sexps, diagnostics);
        forms.addAll(MexprReader.read(mexprs, diagnostics));
        return forms;
    }

    /** Whether the first thing wrong with the text is that it stops. */
    public boolean isUnfinished() {
        try {
            read(new Diagnostics(false));
            return false;
        } catch (CompileError error) {
            return sexps.endedEarly() || mexprs.endedEarly();
        }
    }

    private static int findMarker(String text) {
        int found = text.indexOf(MARKER);
        while (found > 0 && text.charAt(found - 1) != '\n') {
            found = text.indexOf(MARKER, found + 1);
        }
        return found;
    }

    /** Where the name does not tell, the first token does: a program of M-expressions seldom starts with a list. */
    private static boolean isAllSexps(SourceFile file, int start) {
        String name = file.name().toLowerCase(Locale.ROOT);
        if (name.endsWith(".mx") || name.endsWith(".lisp")) {
            return name.endsWith(".lisp");
        }
        TextCursor first = new TextCursor(file, start, file.text().length());
        while (SourceText.isSpace(first.peek())) {
            first.advance();
        }
        return "(;'".indexOf(first.peek()) >= 0 || first.sees("#,") || first.sees("#|");
    }
}
