package org.theorylisp.compiler.lang.lisp15.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.TextCursor;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Text;

/** Reads S-expressions, with {@code 'x} and {@code #,(m-expr "...")} among them. */
final class SexpReader {
    private static final String DELIMITERS = "()[]{}'\";,`";

    private final TextCursor cursor;

    /** The first string in the present top-level form. */
    private @Nullable Span string;

    private SexpReader(TextCursor cursor) {
        this.cursor = cursor;
    }

    static List<Sexp> read(TextCursor cursor, Diagnostics diagnostics) {
        SexpReader reader = new SexpReader(cursor);
        List<Sexp> forms = new ArrayList<>();
        for (cursor.skipBlanks(';'); cursor.peek() != TextCursor.END; cursor.skipBlanks(';')) {
            int start = cursor.offset();
            try {
                if (cursor.sees("#|")) {
                    reader.skipBlockComment();
                } else {
                    forms.add(reader.top());
                }
            } catch (CompileError error) {
                diagnostics.lackingDefinitions().error(error);
                cursor.recover(start);
            }
        }
        return forms;
    }

    private Sexp top() {
        string = null;
        Sexp form = datum();
        Span stray = string;
        if (stray != null && !FormReader.isDirective(form)) {
            throw Errors.NO_STRINGS.at(stray);
        }
        return form;
    }

    private Sexp datum() {
        skipBlanks();
        Span span = cursor.span();
        cursor.descend(span);
        Sexp datum;
        if (cursor.take("(")) {
            datum = restOfList(span);
        } else if (cursor.take("'")) {
            datum = Sexp.form(span, "QUOTE", datum());
        } else if (cursor.take("#,")) {
            datum = embedded(span);
        } else if (cursor.peek() == '"') {
            string = string == null ? span : string;
            StringBuilder contents = new StringBuilder();
            string(contents);
            datum = Sexp.atom(span, Text.of(contents.toString()));
        } else {
            datum = atom(span);
        }
        cursor.ascend();
        return datum;
    }

    private Sexp restOfList(Span opening) {
        List<Sexp> items = new ArrayList<>();
        while (!closes(opening)) {
            Sexp item = cursor.peek() == '.' ? dotOrAtom(!items.isEmpty()) : datum();
            if (item == null) {
                Sexp tail = datum();
                if (!closes(opening)) {
                    throw cursor.expected("`)`", Hint.ONE_AFTER_DOT.of());
                }
                return Sexp.dotted(opening, items, tail);
            }
            items.add(item);
        }
        return Sexp.list(opening, items);
    }

    private boolean closes(Span opening) {
        skipBlanks();
        if (cursor.peek() == TextCursor.END) {
            throw cursor.unclosed(opening, "(");
        }
        return cursor.take(")");
    }

    /** Null for the dot of a pair. */
    private @Nullable Sexp dotOrAtom(boolean mayBeDot) {
        Span span = cursor.span();
        String word = word();
        return mayBeDot && word.equals(".") ? null : atom(span, word);
    }

    private Sexp atom(Span span) {
        int first = cursor.peek();
        if (first == '#' || !isConstituent(first)) {
            Hint.Advice hint = switch (first) {
                case '[' -> Hint.M_EXPRESSION_FILE.of();
                case '#' -> Hint.S_EXPRESSION_COMMENT.of();
                default -> null;
            };
            throw cursor.expected("an S-expression", hint);
        }
        return atom(span, word());
    }

    private static Sexp atom(Span span, String word) {
        if (word.equals(".")) {
            throw Errors.MISPLACED_DOT.at(span);
        }
        Object integer = Integers.parse(word);
        return integer != null ? Sexp.atom(span, integer) : Sexp.symbol(span, word);
    }

    private String word() {
        int start = cursor.offset();
        while (isConstituent(cursor.peek())) {
            cursor.advance();
        }
        return cursor.since(start);
    }

    private static boolean isConstituent(int point) {
        boolean curlyQuote = point >= 0x2018 && point <= 0x201f;
        return point != TextCursor.END
                && DELIMITERS.indexOf(point) < 0
                && !SourceText.isSpace(point)
                && !TextCursor.isInvisible(point)
                && !curlyQuote;
    }

    /** What follows {@code #,}. */
    private Sexp embedded(Span span) {
        for (String token : List.of("(", "m-expr")) {
            skipBlanks();
            if (!cursor.take(token)) {
                throw cursor.expected("`" + token + "`", Hint.M_EXPRESSION_ESCAPE.of());
            }
        }
        skipBlanks();
        if (cursor.peek() != '"') {
            throw cursor.expected("a string", Hint.M_EXPRESSION_ESCAPE.of());
        }
        StringBuilder contents = new StringBuilder();
        int[] origins = string(contents);
        if (!closes(span)) {
            throw cursor.expected("`)`", null);
        }
        List<Sexp> forms =
                MexprReader.read(new TextCursor(cursor, contents.toString(), origins), new Diagnostics(false));
        if (forms.size() != 1) {
            throw Errors.NOT_ONE_M_EXPRESSION.at(
                    forms.isEmpty() ? span : forms.get(1).span());
        }
        return forms.get(0);
    }

    /** Gives where each character of the contents, and the closing quote, is in the file. */
    private int[] string(StringBuilder contents) {
        Span opening = cursor.span();
        int[] origins = new int[16];
        cursor.advance();
        while (true) {
            if (contents.length() + 2 > origins.length) {
                origins = Arrays.copyOf(origins, 2 * origins.length);
            }
            Arrays.fill(origins, contents.length(), contents.length() + 2, cursor.offset());
            if (cursor.take("\"")) {
                return origins;
            }
            if (cursor.peek() == TextCursor.END) {
                throw cursor.unclosed(opening, "\"");
            }
            if (cursor.take("\\")) {
                escape(contents);
            } else {
                contents.appendCodePoint(cursor.peek());
                cursor.advance();
            }
        }
    }

    private void escape(StringBuilder contents) {
        int known = "\\\"nt".indexOf(cursor.peek());
        if (known >= 0) {
            contents.append("\\\"\n\t".charAt(known));
            cursor.advance();
            return;
        }
        skipIndentation();
        if (!cursor.take("\n")) {
            throw cursor.expected("`\\`, `\"`, `n`, `t` or the end of the line after a backslash", null);
        }
        skipIndentation();
    }

    private void skipIndentation() {
        while (cursor.peek() != '\n' && SourceText.isSpace(cursor.peek())) {
            cursor.advance();
        }
    }

    private void skipBlanks() {
        for (cursor.skipBlanks(';'); cursor.sees("#|"); cursor.skipBlanks(';')) {
            skipBlockComment();
        }
    }

    private void skipBlockComment() {
        Span opening = cursor.span();
        int open = 0;
        do {
            if (cursor.take("#|")) {
                open++;
            } else if (cursor.take("|#")) {
                open--;
            } else if (cursor.peek() == TextCursor.END) {
                throw cursor.unclosed(opening, "#|");
            } else {
                cursor.advance();
            }
        } while (open > 0);
    }
}
