package org.theorylisp.compiler.theory.syntax;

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
        return text.startsWith("\"");
    }

    public boolean opens() {
        return is("(") || is("[") || is("{");
    }

    public boolean closes() {
        return is(")") || is("]") || is("}");
    }

    public static String partner(String opener) {
        return opener.equals("(") ? ")" : opener.equals("[") ? "]" : "}";
    }

    /** As a message names it. */
    public String describe() {
        return kind == Kind.END ? "the end of the text" : isString() ? "a string" : "`" + text + "`";
    }
}
