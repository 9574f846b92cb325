package org.theorylisp.compiler.lang.theory.expand;

import org.theorylisp.compiler.source.Span;

/** Tells a {@link Stage} which macro call a parser has come to. */
public final class MacroCalls {
    private MacroCalls() {}

    /** During {@link Stage#step}, when the parser has just taken the call's bracket and name. */
    public static Span current(Parser parser) {
        TokenCursor cursor = parser.cursor();
        return cursor.since(Math.max(0, cursor.position() - 2)).get(0).span();
    }
}
