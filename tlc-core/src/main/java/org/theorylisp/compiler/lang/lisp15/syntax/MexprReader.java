package org.theorylisp.compiler.lang.lisp15.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.TextCursor;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.Span;

/** Translates M-expressions to S-expressions. Between its methods the cursor is at the start of a token. */
final class MexprReader {
    private final TextCursor cursor;

    private final List<Sexp> forms = new ArrayList<>();

    /** The adjacent definitions that will make the next {@code DEFINE}. */
    private final List<Sexp> definitions = new ArrayList<>();

    /** The brackets that are open, innermost first. */
    private final Deque<Span> brackets = new ArrayDeque<>();

    private MexprReader(TextCursor cursor) {
        this.cursor = cursor;
    }

    static List<Sexp> read(TextCursor cursor, Diagnostics diagnostics) {
        MexprReader reader = new MexprReader(cursor);
        for (cursor.skipBlanks('#'); cursor.peek() != TextCursor.END; cursor.skipBlanks('#')) {
            int start = cursor.offset();
            try {
                reader.top();
            } catch (CompileError error) {
                diagnostics.lackingDefinitions().error(error);
                reader.brackets.clear();
                cursor.recover(start);
            }
        }
        reader.endDefinitions();
        return reader.forms;
    }

    private void top() {
        // top = NAME "[" names "]" "=" form | form
        if (cursor.peek() == ';') {
            throw cursor.expected("a form", Hint.M_EXPRESSION_COMMENT.of());
        }
        boolean named = isLower(cursor.peek());
        Sexp form = form();
        if (!cursor.sees("=") || cursor.sees("=>")) {
            endDefinitions();
            forms.add(form);
            return;
        }
        List<Sexp> head = named && !form.isAtom() ? form.items() : null;
        if (head == null || !head.get(0).isAtom()) {
            throw Errors.NOT_A_FUNCTION.at(form.span());
        }
        for (Sexp parameter : head) {
            if (!parameter.isAtom()) {
                throw Errors.BAD_PARAMETER.at(parameter.span());
            }
        }
        take("=");
        Span span = form.span();
        Sexp function = Sexp.form(span, "LAMBDA", Sexp.list(span, head.subList(1, head.size())), form());
        definitions.add(Sexp.list(span, List.of(head.get(0), function)));
    }

    private void endDefinitions() {
        if (!definitions.isEmpty()) {
            Span span = definitions.get(0).span();
            forms.add(Sexp.form(span, "DEFINE", Sexp.list(span, definitions)));
            definitions.clear();
        }
    }

    private Sexp form() {
        // form = datum | "[" clauses "]" | fn | fn "[" forms "]"
        Span span = cursor.span();
        List<Sexp> items = new ArrayList<>();
        if (cursor.peek() == '[') {
            items.add(Sexp.symbol(span, "COND"));
            for (boolean more = openSeries(); more; more = continueSeries()) {
                items.add(clause());
            }
        } else if (startsFunction()) {
            items.add(function());
            if (cursor.peek() != '[') {
                return items.get(0);
            }
            for (boolean more = openSeries(); more; more = continueSeries()) {
                items.add(form());
            }
        } else {
            return Sexp.form(span, "QUOTE", datum("a form"));
        }
        return Sexp.list(span, items);
    }

    private Sexp clause() {
        // clause = form "->" form | form "=>" form
        Sexp test = form();
        Span arrow = cursor.span();
        if (take("->") || take("\u2192")) {
            return Sexp.list(test.span(), List.of(test, form()));
        }
        if (take("=>") || take("\u21d2")) {
            return Sexp.list(test.span(), List.of(test, Sexp.symbol(arrow, "=>"), form()));
        }
        throw expected("`->` after the test");
    }

    private boolean startsFunction() {
        return isLower(cursor.peek()) || cursor.peek() == '\u03bb';
    }

    private Sexp function() {
        // fn = NAME | "lambda" "[" "[" names "]" ";" form "]" | "label" "[" NAME ";" fn "]"
        Span span = cursor.span();
        String word = take("\u03bb") ? "lambda" : word();
        if (!isReserved(word)) {
            return Sexp.symbol(span, word.toUpperCase(Locale.ROOT));
        }
        boolean lambda = word.equals("lambda");
        open("`[` after `" + word + "`");
        Sexp first = lambda ? parameters() : name();
        if (!take(";")) {
            throw expected("`;`");
        }
        if (!lambda && !startsFunction()) {
            throw expected("a function");
        }
        Sexp second = lambda ? form() : function();
        leave("]", "`]`");
        return Sexp.form(span, lambda ? "LAMBDA" : "LABEL", first, second);
    }

    private Sexp parameters() {
        Span span = cursor.span();
        List<Sexp> names = new ArrayList<>();
        for (boolean more = openSeries(); more; more = continueSeries()) {
            names.add(name());
        }
        return Sexp.list(span, names);
    }

    private Sexp name() {
        Span span = cursor.span();
        if (!isLower(cursor.peek())) {
            throw expected("a name in lower case");
        }
        String word = word();
        if (isReserved(word)) {
            throw Errors.RESERVED_WORD.at(span, word);
        }
        return Sexp.symbol(span, word.toUpperCase(Locale.ROOT));
    }

    private Sexp datum(String wanted) {
        // datum = SYMBOL | NUMBER | "(" ")" | "(" datum+ ["." datum] ")"
        Span span = cursor.span();
        if (isLower(cursor.peek())) {
            throw cursor.expected(
                    wanted, cursor.sees("load ") || cursor.sees("use ") ? Hint.LOAD_FIRST.of() : Hint.DATA_ONLY.of());
        }
        if (TextCursor.isWordPart(cursor.peek())) {
            String word = word();
            Object integer = Integers.parse(word);
            return integer != null ? Sexp.atom(span, integer) : Sexp.symbol(span, word);
        }
        if (cursor.peek() != '(') {
            throw expected(wanted);
        }
        enter("(");
        List<Sexp> items = new ArrayList<>();
        while (cursor.peek() != ')' && (items.isEmpty() || cursor.peek() != '.')) {
            items.add(datum("a datum or `)`"));
        }
        Sexp list = take(".") ? Sexp.dotted(span, items, datum("a datum after `.`")) : Sexp.list(span, items);
        leave(")", "`)`");
        return list;
    }

    private String word() {
        Span span = cursor.span();
        int start = cursor.offset();
        int first = cursor.peek();
        boolean valid = true;
        for (int next = first; TextCursor.isWordPart(next); next = cursor.peek()) {
            valid &= Character.isDigit(next) || (!Character.isDigit(first) && isLower(next) == isLower(first));
            cursor.advance();
        }
        String word = cursor.since(start);
        if (!valid) {
            throw Errors.BAD_WORD.at(span, word);
        }
        cursor.skipBlanks('#');
        return word;
    }

    /** Takes a {@code [}, and gives whether an item follows. */
    private boolean openSeries() {
        open("`[`");
        return cursor.peek() != ']' || continueSeries();
    }

    /** Takes a {@code ;} and gives true, or else the closing bracket. */
    private boolean continueSeries() {
        if (take(";")) {
            return true;
        }
        leave("]", "`;` or `]`");
        return false;
    }

    private void open(String wanted) {
        if (cursor.peek() != '[') {
            throw expected(wanted);
        }
        enter("[");
    }

    private void enter(String opener) {
        brackets.push(cursor.span());
        cursor.descend(cursor.span());
        take(opener);
    }

    private void leave(String closer, String wanted) {
        if (!take(closer)) {
            throw expected(wanted);
        }
        brackets.pop();
        cursor.ascend();
    }

    private boolean take(String token) {
        boolean taken = cursor.take(token);
        cursor.skipBlanks('#');
        return taken;
    }

    private CompileError expected(String wanted) {
        Span open = brackets.peek();
        if (open != null && cursor.peek() == TextCursor.END) {
            return cursor.unclosed(open, open.file().text().startsWith("(", open.offset()) ? "(" : "[");
        }
        Hint.Advice hint = switch (cursor.peek()) {
            case '\'' -> Hint.NEEDLESS_QUOTE.of();
            case ',' -> Hint.SEPARATORS.of();
            case '*', '_', '?', '!', '-' -> cursor.sees("->") ? null : Hint.WORD_CHARACTERS.of();
            default -> open != null && open.line() < cursor.span().line() ? Hint.STILL_OPEN.of(open.line()) : null;
        };
        return cursor.expected(wanted, hint);
    }

    private static boolean isReserved(String word) {
        return word.equals("lambda") || word.equals("label");
    }

    private static boolean isLower(int point) {
        return point >= 'a' && point <= 'z';
    }
}
