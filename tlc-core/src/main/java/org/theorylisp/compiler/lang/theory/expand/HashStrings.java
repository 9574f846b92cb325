package org.theorylisp.compiler.lang.theory.expand;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.Span;

/**
 * Reads {@code #"a"} as a name and a string where another text of the program has a variable {@code #}. Only a backslash is a
 * reason to write a string so, and a text that has one in such a string therefore means them all as strings.
 */
final class HashStrings {
    static final String NAME = "#";

    private HashStrings() {}

    static boolean hasTwoReadings(Token token) {
        return token.text().startsWith("#\"") && token.text().indexOf('\\') < 0;
    }

    /** The tokens of one text, as the program means them. */
    static List<Token> resolve(List<Token> tokens, MacroTable macros) {
        if (!macros.shadowed.contains(NAME)) {
            return tokens;
        }
        List<Token> resolved = new ArrayList<>();
        for (Token token : tokens) {
            if (hasTwoReadings(token)) {
                resolved.add(new Token(Token.Kind.NAME, NAME, token.span()));
                resolved.add(new Token(Token.Kind.LITERAL, token.text().substring(1), token.span()));
            } else if (token.text().startsWith("#\"")) {
                return tokens;
            } else {
                resolved.add(token);
            }
        }
        return resolved;
    }

    /** The string as an argument, after the variable if there is one by then. */
    static Node eitherReading(Parser parser, Node string) {
        Span span = string.span();
        Node.Name list = parser.operator("list", span);
        Node both = new Node.Apply(list, List.of(new Node.Name(NAME, span), string), span);
        Node alone = new Node.Apply(list, List.of(string), span);
        return new Node.Splice(new Node.If(parser.isDefined(NAME, span), both, alone, span), span);
    }
}
