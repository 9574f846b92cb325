package org.theorylisp.compiler.lang.theory.expand;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.frontend.pattern.Datum;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.Span;

/** Converts between tokens and the trees that the pattern matcher takes. */
final class Datums {
    private Datums() {}

    static Datum read(TokenCursor cursor) {
        if (cursor.atEnd() || cursor.peek().closes()) {
            throw cursor.unexpected("a token or a bracketed group");
        }
        Token token = cursor.next();
        if (!token.opens()) {
            return leaf(token);
        }
        List<Datum> items = new ArrayList<>();
        while (cursor.continues(token)) {
            items.add(read(cursor));
        }
        return new Datum.Group(token.text(), items, token.span());
    }

    /** The call whose name the cursor has just passed. Its closing parenthesis is not taken. */
    static Datum.Group restOfCall(TokenCursor cursor, Token name, Span start) {
        List<Datum> items = new ArrayList<>(List.of(leaf(name)));
        while (!cursor.peek().closes()) {
            items.add(read(cursor));
        }
        return new Datum.Group("(", items, start);
    }

    private static Datum leaf(Token token) {
        return new Datum.Leaf(token.text(), token.kind() == Token.Kind.NAME, token.span());
    }

    static List<Token> tokens(Datum datum) {
        List<Token> tokens = new ArrayList<>();
        flatten(datum, tokens);
        tokens.add(new Token(Token.Kind.END, "", datum.span()));
        return tokens;
    }

    static String text(Datum datum) {
        return Token.text(tokens(datum));
    }

    private static void flatten(Datum datum, List<Token> into) {
        if (datum instanceof Datum.Group group) {
            into.add(new Token(Token.Kind.RESERVED, group.opener(), group.span()));
            for (Datum item : group.items()) {
                flatten(item, into);
            }
            into.add(new Token(Token.Kind.RESERVED, Token.partner(group.opener()), group.span()));
        } else if (datum instanceof Datum.Leaf leaf) {
            into.add(Lexer.token(leaf.text(), leaf.isName(), leaf.span()));
        }
    }
}
