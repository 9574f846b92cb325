package org.theorylisp.compiler.lang.theory.syntax;

import java.util.List;
import org.theorylisp.compiler.source.Span;

/** A token, with its source text; a string's includes the quotes. */
public record Token(Kind kind, String text, Span span) {
    /** The classes of tokens. */
    public enum Kind {
        NAME,
        /** A number, string or boolean. */
        LITERAL,
        /** Punctuation or a keyword. */
        RESERVED,
        END
    }

    public boolean is(String expected) {
        return text.equals(expected);
    }

    public boolean isString() {
        return text.startsWith("\"") || text.startsWith("#\"");
    }

    public boolean opens() {
        char sign = sign();
        return sign == '(' || sign == '[' || sign == '{';
    }

    public boolean closes() {
        char sign = sign();
        return sign == ')' || sign == ']' || sign == '}';
    }

    /** Its one character, or else a space. */
    private char sign() {
        return text.length() == 1 ? text.charAt(0) : ' ';
    }

    public static String partner(String opener) {
        return opener.equals("(") ? ")" : opener.equals("[") ? "]" : "}";
    }

    /** The tokens on one line, spaced as people write them. */
    public static String text(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        boolean joins = true;
        for (Token token : tokens) {
            boolean tight = token.is("\\") || token.is(":");
            text.append(joins || tight || token.closes() || token.kind == Kind.END ? "" : " ")
                    .append(token.text);
            joins = tight || token.opens() || token.is("%");
        }
        return text.toString();
    }

    /** As a message names it. */
    public String describe() {
        return kind == Kind.END ? "the end of the text" : isString() ? "a string" : "`" + text + "`";
    }
}
