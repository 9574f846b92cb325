package org.theorylisp.compiler.lang.muon.syntax;

import java.util.HashMap;
import java.util.Map;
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
    private final String text;
    private final Map<String, LogicVariable> variables = new HashMap<>();
    private final Map<String, Term.Name> names = new HashMap<>();
    private int offset;
    private boolean endsInString;

    Lexer(SourceFile file) {
        this.file = file;
        this.text = file.text();
        this.offset = SourceText.start(text);
    }

    /** The next character that is no space or comment, or -1 at the end. */
    int peek() {
        while (offset < text.length()) {
            char next = text.charAt(offset);
            if (next == ';') {
                int end = text.indexOf('\n', offset);
                offset = end < 0 ? text.length() : end;
            } else if (next == ',' || SourceText.isSpace(next)) {
                offset++;
            } else {
                return next;
            }
        }
        return -1;
    }

    void skip() {
        offset++;
    }

    Span here() {
        return new Span(file, offset, "");
    }

    /** Logic variables of one name are the same only within a top-level form. */
    void startForm() {
        if (!variables.isEmpty()) {
            variables.clear();
        }
    }

    /** After a fault: goes to the next bracket that starts a line. */
    void recover() {
        int next = text.indexOf("\n(", offset);
        offset = next < 0 ? text.length() : next + 1;
    }

    boolean endsInString() {
        return endsInString;
    }

    Term atom() {
        Span span = here();
        char first = text.charAt(offset);
        if (first == '"') {
            return new Term.Literal(string(span), span);
        }
        SourceText.refusePasted(first, span);
        if (first == '#' || DELIMITERS.indexOf(first) >= 0) {
            throw foreign(first, span);
        }
        while (offset < text.length()
                && DELIMITERS.indexOf(text.charAt(offset)) < 0
                && !SourceText.isSpace(text.charAt(offset))) {
            if (Character.isISOControl(text.charAt(offset))) {
                throw Errors.CONTROL_CHARACTER.at(here());
            }
            offset++;
        }
        return word(text.substring(span.offset(), offset), span);
    }

    private CompileError foreign(char first, Span span) {
        if (first == '{' || first == '}' || text.startsWith("#{", offset)) {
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
        for (offset++; offset < text.length(); offset++) {
            char unit = text.charAt(offset);
            if (unit == '"') {
                offset++;
                return Text.of(content.toString());
            }
            content.append(unit == '\\' && offset + 1 < text.length() ? escape() : unit);
        }
        endsInString = true;
        throw Errors.STRING_NEVER_CLOSED.at(start);
    }

    private char escape() {
        Span span = here();
        char letter = text.charAt(++offset);
        if (ESCAPES.indexOf(letter) >= 0) {
            return ESCAPED.charAt(ESCAPES.indexOf(letter));
        }
        int code = letter == 'u' && offset + UNICODE_DIGITS < text.length() ? 0 : -1;
        for (int i = 0; i < UNICODE_DIGITS && code >= 0; i++) {
            int digit = Character.digit(text.charAt(++offset), 16);
            code = digit < 0 ? -1 : 16 * code + digit;
        }
        if (code < 0) {
            throw Errors.BAD_ESCAPE.at(span);
        }
        return (char) code;
    }
}
