package org.theorylisp.compiler.lang.theory.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.Span;

/** Cuts text into tokens. The last is always an end token. */
public final class Lexer {
    /** No expression has more brackets than this around one inside it. */
    private static final int BRACKETS_PER_LEVEL = 4;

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

    /** The text of each ASCII character that is punctuation, so that its tokens share it. */
    private static final @Nullable String[] SIGNS = new String[128];

    static {
        for (int i = 0; i < PUNCTUATION.length(); i++) {
            SIGNS[PUNCTUATION.charAt(i)] = PUNCTUATION.substring(i, i + 1).intern();
        }
    }

    private final SourceFile file;
    private final String text;
    private final @Nullable Span everywhere;
    private final List<Token> tokens = new ArrayList<>();

    private final Diagnostics diagnostics;
    private int openBrackets;

    /** In a text that uses {@code #} as a name anywhere, that is a name before a string too. */
    private boolean hashIsName;

    private Lexer(SourceFile file, String text, @Nullable Span everywhere, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.file = file;
        this.text = text;
        this.everywhere = everywhere;
    }

    public static List<Token> tokens(SourceFile file) {
        return tokens(file, new Diagnostics(false));
    }

    public static List<Token> tokens(SourceFile file, Diagnostics diagnostics) {
        return tokens(file, file.text(), null, diagnostics);
    }

    /** For text that is in no file, such as a macro's output: all its tokens get the one place. */
    public static List<Token> tokens(String text, Span place) {
        return tokens(place.file(), text, place, new Diagnostics(false));
    }

    private static List<Token> tokens(SourceFile file, String text, @Nullable Span place, Diagnostics diagnostics) {
        Lexer lexer = new Lexer(file, text, place, diagnostics);
        if (text.contains("#\"")) {
            Lexer trial = new Lexer(file, text, place, new Diagnostics(true));
            trial.run();
            lexer.hashIsName = trial.hashIsName;
        }
        return lexer.run();
    }

    /** The token that this text is. */
    public static Token token(String text, boolean isName, Span span) {
        boolean reserved = KEYWORDS.contains(text) || (text.length() == 1 && PUNCTUATION.contains(text));
        return new Token(isName ? Token.Kind.NAME : reserved ? Token.Kind.RESERVED : Token.Kind.LITERAL, text, span);
    }

    /** Whether a string or a bracket is still open. A surplus closing one is left for the parser to report. */
    public static boolean isUnfinished(String text) {
        int depth = 0;
        for (int at = 0; at < text.length() && depth >= 0; at++) {
            char c = text.charAt(at);
            if (startsEscaped(text, at)) {
                at = closingQuote(text, at + 2);
                if (at < 0) {
                    return true;
                }
            } else if (c == '"' || c == ';') {
                at = text.indexOf(c == '"' ? '"' : '\n', at + 1);
                if (at < 0) {
                    return c == '"' || depth > 0;
                }
            }
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
        }
        return depth > 0;
    }

    private static boolean startsEscaped(String text, int at) {
        return text.startsWith("#\"", at) && (at == 0 || endsWord(text.charAt(at - 1)));
    }

    /** Of a string with escapes; negative if it has none. */
    private static int closingQuote(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at < text.length() ? at : -1;
    }

    private List<Token> run() {
        int at = text.startsWith("#!") ? endOfLine(0) : 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == SourceText.ESCAPE) {
                diagnostics.error(Errors.COLOUR_CODE.at(span(at)));
                at = afterColourCode(at);
            } else if (isSpace(c)) {
                at++;
            } else if (c == ';') {
                at = endOfLine(at);
            } else if (c == '"' || (c == '#' && !hashIsName && startsEscaped(text, at))) {
                at = string(at);
            } else if (c == '\u201c' || c == '\u201d') {
                diagnostics.error(Errors.CURLY_STRING.at(span(at)));
                at = curlyString(at);
            } else {
                String sign = signOf(c);
                at = sign != null ? punctuation(sign, at) : word(at);
            }
        }
        int end = text.length();
        while (end > 0 && isSpace(text.charAt(end - 1))) {
            end--;
        }
        add(Token.Kind.END, end, end);
        return tokens;
    }

    /** The parser holds the limit on nesting; this keeps a text far past it from filling the heap first. */
    private int punctuation(String sign, int at) {
        Token token = new Token(Token.Kind.RESERVED, sign, span(at));
        openBrackets += token.opens() ? 1 : token.closes() ? -1 : 0;
        if (openBrackets > BRACKETS_PER_LEVEL * Bounds.NESTING) {
            throw Errors.NESTED_TOO_DEEP.at(span(at));
        }
        tokens.add(token);
        return at + 1;
    }

    private static @Nullable String signOf(char c) {
        return c < SIGNS.length ? SIGNS[c] : null;
    }

    private int string(int start) {
        boolean plain = text.charAt(start) == '"';
        int close = plain ? text.indexOf('"', start + 1) : closingQuote(text, start + 2);
        if (close >= 0) {
            return add(Token.Kind.LITERAL, start, close + 1);
        }
        Hint.Advice hint = text.indexOf('\u201d', start) >= 0
                ? Hint.CURLY_CLOSER.of()
                : plain && text.contains("\\\"") ? Hint.NO_ESCAPES.of() : null;
        diagnostics.error(Errors.UNCLOSED_STRING.at(span(start)).withHint(hint));
        // The form that holds it can have no end, so it is left out.
        int form = text.lastIndexOf("\n(", start) + 1;
        while (!tokens.isEmpty() && tokens.get(tokens.size() - 1).span().offset() >= form) {
            tokens.remove(tokens.size() - 1);
        }
        return text.length();
    }

    /** Takes what was meant as a string for an empty one. */
    private int curlyString(int start) {
        tokens.add(new Token(Token.Kind.LITERAL, "\"\"", span(start)));
        for (int at = start + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
            if ("\"\u201c\u201d".indexOf(text.charAt(at)) >= 0) {
                return at + 1;
            }
        }
        return start + 1;
    }

    private int afterColourCode(int start) {
        int at = start + 1;
        while (at < text.length() && "[0123456789;".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return text.startsWith("m", at) ? at + 1 : at;
    }

    private int word(int start) {
        int end = start;
        while (end < text.length() && !endsWord(text.charAt(end))) {
            end++;
        }
        String word = text.substring(start, end);
        // Every numeral starts with a digit, a sign or a point.
        int numeral = word.charAt(0) > '9' ? 0 : Literals.numeralLength(word);
        if (numeral == word.length() || Literals.isDigit(word.charAt(0))) {
            return add(Token.Kind.LITERAL, start, start + numeral);
        }
        hashIsName |= word.equals("#");
        boolean truth = word.equals("#t") || word.equals("#f");
        Token.Kind kind = truth ? Token.Kind.LITERAL : KEYWORDS.contains(word) ? Token.Kind.RESERVED : Token.Kind.NAME;
        tokens.add(new Token(kind, word, span(start)));
        return end;
    }

    private static boolean endsWord(char c) {
        return isSpace(c) || c == ';' || c == '"' || signOf(c) != null;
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
