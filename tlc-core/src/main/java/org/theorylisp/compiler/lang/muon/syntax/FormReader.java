package org.theorylisp.compiler.lang.muon.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.TextCursor;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Atom;

/** Reads a text's top-level forms, using no Java stack for nested ones. */
public final class FormReader {
    private static final String TAIL_MARK = "...";

    private final TextCursor cursor;
    private final Lexer lexer;
    private final Deque<Bracket> open = new ArrayDeque<>();

    private record Bracket(Span span, char closer, List<Term> items) {}

    private FormReader(SourceFile file) {
        cursor = new TextCursor(file, SourceText.start(file.text()), file.text().length());
        lexer = new Lexer(file, cursor);
    }

    public static List<Term> read(SourceFile file, Diagnostics diagnostics) {
        FormReader reader = new FormReader(file);
        List<Term> forms = new ArrayList<>();
        while (reader.lexer.peek() >= 0) {
            try {
                forms.add(reader.form());
            } catch (CompileError error) {
                diagnostics.error(error);
                reader.open.clear();
                reader.lexer.recover();
            }
        }
        return forms;
    }

    public static boolean isUnfinished(String text) {
        FormReader reader = new FormReader(new SourceFile("", text));
        try {
            while (reader.lexer.peek() >= 0) {
                reader.form();
            }
            return false;
        } catch (CompileError error) {
            return reader.cursor.endedEarly();
        }
    }

    private Term form() {
        lexer.startForm();
        while (true) {
            int next = lexer.peek();
            if (next < 0) {
                throw cursor.endedEarly(Errors.MISSING_CLOSER.at(open.getLast().span, open.getLast().closer));
            }
            if (next == '(' || next == '[') {
                Bounds.checkNesting(open.size() + 1, cursor.span());
                open.push(new Bracket(cursor.span(), next == '(' ? ')' : ']', new ArrayList<>()));
                cursor.advance();
                continue;
            }
            Term term = next == ')' || next == ']' ? close((char) next) : lexer.atom();
            if (isTailMark(term)) {
                checkTailMark(term);
            }
            if (open.isEmpty()) {
                return term;
            }
            open.element().items.add(term);
        }
    }

    private static boolean isTailMark(Term term) {
        return term instanceof Term.Name name && name.written.equals(TAIL_MARK);
    }

    private void checkTailMark(Term mark) {
        int next = lexer.peek();
        if (open.isEmpty() || open.element().items.size() < 2 || (next >= 0 && next != ')' && next != ']')) {
            throw Errors.MISPLACED_TAIL.at(mark.span);
        }
    }

    private Term close(char closer) {
        Bracket bracket = open.peek();
        if (bracket == null) {
            throw Errors.UNOPENED_BRACKET.at(cursor.span(), closer);
        }
        if (bracket.closer != closer) {
            throw Errors.WRONG_CLOSER.at(cursor.span(), bracket.closer, closer, bracket.span.line());
        }
        open.pop();
        cursor.advance();
        List<Term> items = bracket.items;
        int count = items.size();
        Term end = new Term.Literal(closer == ')' ? Atom.NULL : Atom.VOID, bracket.span);
        return count > 0 && isTailMark(items.get(count - 1))
                ? Term.chain(items.subList(0, count - 2), items.get(count - 2), end)
                : Term.chain(items, end, end);
    }
}
