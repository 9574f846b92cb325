package org.theorylisp.compiler.theory.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;

/** Cuts text into tokens. The last is always an end token. */
public final class Lexer {
    private static final char ESCAPE = 0x1b;
    private static final String PUNCTUATION = "()[]{}%\\:";
    public static final Set<String> KEYWORDS = Set.of(
            "let",
            "lambda",
            "if",
            "define",
            "cond",
            "null",
            "set!",
            "automaton",
            "define-syntax",
            "include",
            "try",
            "catch",
            "<-",
            "->",
            ".");

    private final SourceFile file;
    private final String text;
    private final @Nullable Span everywhere;
    private final List<Token> tokens = new ArrayList<>();

    private Lexer(SourceFile file, String text, @Nullable Span everywhere) {
        this.file = file;
        this.text = text;
        this.everywhere = everywhere;
    }

    public static List<Token> tokens(SourceFile file) {
        return new Lexer(file, file.text(), null).run();
    }

    /** For text that is in no file, such as a macro's output: all its tokens get the one place. */
    public static List<Token> tokens(String text, Span place) {
        return new Lexer(place.file(), text, place).run();
    }

    /** The token that this text is. */
    public static Token token(String text, boolean isName, Span span) {
        boolean reserved = KEYWORDS.contains(text) || (text.length() == 1 && PUNCTUATION.contains(text));
        return new Token(isName ? Token.Kind.NAME : reserved ? Token.Kind.RESERVED : Token.Kind.LITERAL, text, span);
    }

    private List<Token> run() {
        int at = text.startsWith("#!") ? endOfLine(0) : 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == ESCAPE) {
                throw new CompileError(
                        span(at),
                        "this is a terminal's colour code",
                        "the text may have been copied from a terminal; remove such codes");
            } else if (isSpace(c)) {
                at++;
            } else if (c == ';') {
                at = endOfLine(at);
            } else if (c == '"') {
                int close = text.indexOf('"', at + 1);
                if (close < 0) {
                    throw new CompileError(
                            span(at),
                            "this string has no closing quote",
                            text.contains("\\\"") ? "strings have no escapes; (quotation-mark) gives a quote" : null);
                }
                at = add(Token.Kind.LITERAL, at, close + 1);
            } else if (c == '\u201c' || c == '\u201d') {
                throw new CompileError(span(at), "this is a curly quote", "strings take straight ones: \"");
            } else {
                at = PUNCTUATION.indexOf(c) >= 0 ? add(Token.Kind.RESERVED, at, at + 1) : word(at);
            }
        }
        int end = text.length();
        while (end > 0 && isSpace(text.charAt(end - 1))) {
            end--;
        }
        add(Token.Kind.END, end, end);
        return tokens;
    }

    private int word(int start) {
        int end = start;
        while (end < text.length() && !endsWord(text.charAt(end))) {
            end++;
        }
        String word = text.substring(start, end);
        int numeral = Literals.numeralLength(word);
        if (numeral == word.length() || Literals.isDigit(word.charAt(0))) {
            return add(Token.Kind.LITERAL, start, start + numeral);
        }
        boolean truth = word.equals("#t") || word.equals("#f");
        return add(
                truth ? Token.Kind.LITERAL : KEYWORDS.contains(word) ? Token.Kind.RESERVED : Token.Kind.NAME,
                start,
                end);
    }

    private static boolean endsWord(char c) {
        return isSpace(c) || c == ';' || c == '"' || PUNCTUATION.indexOf(c) >= 0;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }

    private int endOfLine(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private int add(Token.Kind kind, int start, int end) {
        tokens.add(new Token(kind, text.substring(start, end), span(start)));
        return end;
    }

    private Span span(int offset) {
        return everywhere != null ? everywhere : new Span(file, offset, "");
    }
}
