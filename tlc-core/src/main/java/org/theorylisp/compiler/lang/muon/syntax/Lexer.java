package org.theorylisp.compiler.lang.muon.syntax;

import java.util.HashMap;
import java.util.Map;
import org.theorylisp.compiler.frontend.TextCursor;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/** Reads the atoms of a text, and finds the brackets between them. */
final class Lexer {
    private static final String DELIMITERS = "()[]{}\";,\\@^`~";
    private static final String ESCAPES = "ntrbf\"\\";
    private static final String ESCAPED = "\n\t\r\b\f\"\\";
    private static final int UNICODE_DIGITS = 4;

    private final SourceFile file;
    private final TextCursor cursor;
    private final Map<String, LogicVariable> variables = new HashMap<>();
    private final Map<String, Term.Name> names = new HashMap<>();

    Lexer(SourceFile file, TextCursor cursor) {
        this.file = file;
        this.cursor = cursor;
    }

    /** The next character that is no space or comment, or -1 at the end. */
    int peek() {
        do {
            cursor.skipBlanks(';');
        } while (cursor.take(","));
        return cursor.peek();
    }

    /** Logic variables of one name are the same only within a top-level form. */
    void startForm() {
        if (!variables.isEmpty()) {
            variables.clear();
        }
    }

    /** After an error: goes to the next bracket that starts a line. */
    void recover() {
        cursor.skipTo("\n(");
    }

    Term atom() {
        Span span = cursor.span();
        int first = cursor.peek();
        if (cursor.take("\"")) {
            return new Term.Literal(string(span), span);
        }
        SourceText.refusePasted(first, span);
        if (first == '#' || DELIMITERS.indexOf(first) >= 0) {
            throw foreign((char) first, span);
        }
        for (int next = first;
                next != TextCursor.END && DELIMITERS.indexOf(next) < 0 && !SourceText.isSpace(next);
                next = cursor.peek()) {
            if (Character.isISOControl(next)) {
                throw Errors.CONTROL_CHARACTER.at(cursor.span());
            }
            cursor.advance();
        }
        return word(cursor.since(span.offset()), span);
    }

    private CompileError foreign(char first, Span span) {
        if (first == '{' || first == '}' || cursor.sees("#{")) {
            return Errors.NO_COLLECTIONS.at(span, first == '#' ? "sets" : "maps");
        }
        return first == '\\' ? Errors.NO_CHARACTERS.at(span) : Errors.FOREIGN_SYNTAX.at(span, first);
    }

    private Term word(String word, Span span) {
        int digit = word.length() > 1 && (word.charAt(0) == '-' || word.charAt(0) == '+') ? 1 : 0;
        if (isDigit(word.charAt(digit))) {
            return new Term.Literal(number(word, digit, span), span);
        }
        if (word.charAt(0) == ':') {
            if (word.length() == 1) {
                throw Errors.BAD_LOGIC_VARIABLE.at(span);
            }
            variables.putIfAbsent(word, new LogicVariable(Symbol.of(word)));
            return new Term.Var(variables.get(word), span);
        }
        return switch (word) {
            case "true", "false" -> new Term.Literal(word.equals("true"), span);
            case "nil" -> new Term.Literal(Atom.NULL, span);
            default -> name(word, span);
        };
    }

    private Term name(String word, Span span) {
        Term.Name earlier = names.get(word);
        if (earlier != null) {
            return new Term.Name(earlier.symbol, earlier.written, file, span, null);
        }
        int slash = word.indexOf('/');
        String bare = slash > 0 && slash < word.length() - 1 ? word.substring(slash + 1) : word;
        if (bare.startsWith(":")) {
            throw Errors.PREFIXED_LOGIC_VARIABLE.at(span);
        }
        Term.Name name = new Term.Name(Symbol.of(bare), word, file, span, null);
        names.put(word, name);
        return name;
    }

    private static boolean isDigit(char unit) {
        return unit >= '0' && unit <= '9';
    }

    private static Object number(String word, int firstDigit, Span span) {
        boolean hexadecimal = word.regionMatches(true, firstDigit, "0x", 0, 2);
        boolean whole = true;
        boolean wellFormed = true;
        for (int i = firstDigit + (hexadecimal ? 2 : 0); i < word.length(); i++) {
            char unit = word.charAt(i);
            whole &= isDigit(unit) || (hexadecimal && "abcdefABCDEF".indexOf(unit) >= 0);
            wellFormed &= isDigit(unit) || ".eE+-".indexOf(unit) >= 0;
        }
        try {
            if (whole) {
                return hexadecimal ? Long.decode(word) : Long.valueOf(word);
            }
            if (wellFormed && !hexadecimal) {
                return Double.valueOf(word);
            }
        } catch (NumberFormatException malformed) {
            if (whole && !hexadecimal) {
                throw Errors.INTEGER_TOO_LARGE.at(span);
            }
        }
        throw Errors.BAD_NUMBER.at(span);
    }

    private Text string(Span start) {
        StringBuilder content = new StringBuilder();
        while (!cursor.take("\"")) {
            int offset = cursor.offset();
            int point = cursor.peek();
            if (point == TextCursor.END) {
                throw cursor.endedEarly(Errors.STRING_NEVER_CLOSED.at(start));
            }
            cursor.advance();
            content.appendCodePoint(point == '\\' && cursor.peek() != TextCursor.END ? escape(offset) : point);
        }
        return Text.of(content.toString());
    }

    private int escape(int backslash) {
        int known = ESCAPES.indexOf(cursor.peek());
        if (known >= 0) {
            cursor.advance();
            return ESCAPED.charAt(known);
        }
        boolean unicode = cursor.take("u");
        int code = 0;
        for (int i = 0; i < UNICODE_DIGITS; i++, cursor.advance()) {
            int digit = unicode && Character.isBmpCodePoint(cursor.peek()) ? Character.digit(cursor.peek(), 16) : -1;
            if (digit < 0) {
                throw Errors.BAD_ESCAPE.at(new Span(file, backslash, ""));
            }
            code = 16 * code + digit;
        }
        return code;
    }
}
