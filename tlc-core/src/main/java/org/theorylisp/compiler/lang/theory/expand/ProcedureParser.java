package org.theorylisp.compiler.lang.theory.expand;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.lang.theory.syntax.Literals;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Hint;

/** Parses lambdas and PN expressions. */
final class ProcedureParser {
    static final int NO_ARITY = -1;

    private static final int LARGEST_ARITY = 1 << 20;

    private final Parser parser;
    private final TokenCursor cursor;

    ProcedureParser(Parser parser) {
        this.parser = parser;
        this.cursor = parser.cursor();
    }

    int arity() {
        if (!cursor.skip("\\")) {
            return NO_ARITY;
        }
        if (cursor.peek().kind() != Token.Kind.LITERAL
                || !(Literals.value(cursor.peek()) instanceof Long arity)
                || arity < 0
                || arity > LARGEST_ARITY) {
            throw cursor.unexpected("an arity from 0 to " + LARGEST_ARITY + " after `\\`");
        }
        cursor.next();
        return arity.intValue();
    }

    /** Binds the names in the parser; the caller unbinds them. */
    List<Node.Name> captures() {
        List<Node.Name> names = new ArrayList<>();
        if (cursor.peek().is("[")) {
            Token opener = cursor.next();
            while (cursor.continues(opener)) {
                names.add(cursor.name("a name to capture"));
            }
        }
        parser.bind(names, 1);
        return names;
    }

    Node lambda(Token opener) {
        int arity = arity();
        List<Node.Name> captures = captures();
        if (cursor.peek().kind() == Token.Kind.NAME) {
            throw cursor.unexpected("`(` to start the parameters").withHint(Hint.REST_PARAMETER.of());
        }
        return rest(opener, arity, captures, cursor.expect("(", "to start the parameters"));
    }

    /** From the first parameter to the end of the form. */
    Node rest(Token opener, int arity, List<Node.Name> captures, Token list) {
        List<Node.Name> parameters = new ArrayList<>();
        boolean variadic = false;
        while (!variadic && cursor.continues(list)) {
            variadic = cursor.skip("...");
            if (variadic) {
                cursor.close(list, "(parameter ...), with nothing after the ellipsis");
            } else if (cursor.peek().is(".")) {
                throw cursor.unexpected("a parameter's name").withHint(Hint.REST_PARAMETER.of());
            } else {
                parameters.add(cursor.name("a parameter's name"));
            }
        }
        if (arity != NO_ARITY && (variadic ? arity < parameters.size() : arity != parameters.size())) {
            throw Errors.PREFIX_ARITY.at(opener.span(), (variadic ? "at least " : "") + parameters.size(), arity);
        }
        parser.bind(parameters, 1);
        Node body = parser.body(opener);
        parser.bind(parameters, -1);
        parser.bind(captures, -1);
        return new Node.Lambda(Math.max(arity, parameters.size()), captures, parameters, variadic, body, opener.span());
    }

    Node polish(Token opener) {
        int arity = arity();
        List<Node.Name> captures = captures();
        List<Node> items = new ArrayList<>();
        while (cursor.continues(opener)) {
            items.add(parser.expression());
        }
        if (items.isEmpty()) {
            throw Errors.EMPTY_PN.at(opener.span());
        }
        parser.bind(captures, -1);
        return new Node.PolishExpr(Math.max(arity, 0), captures, items, opener.span());
    }
}
