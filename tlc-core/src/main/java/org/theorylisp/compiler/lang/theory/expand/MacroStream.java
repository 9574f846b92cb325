package org.theorylisp.compiler.lang.theory.expand;

import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.lang.theory.syntax.Unparser;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.TokenStream;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;

/** The token stream of one macro call. */
final class MacroStream implements TokenStream {
    private final Parser parser;
    private final TokenCursor cursor;
    private final Token name;
    private final Span start;

    MacroStream(Parser parser, TokenCursor cursor, Token name, Span start) {
        this.parser = parser;
        this.cursor = cursor;
        this.name = name;
        this.start = start;
    }

    @Override
    public String peek() {
        if (cursor.atEnd()) {
            throw new Failure(RuntimeErrors.NO_TOKEN);
        }
        return cursor.peek().text();
    }

    @Override
    public String pop() {
        String text = peek();
        cursor.next();
        return text;
    }

    @Override
    public String previous() {
        if (cursor.atStart()) {
            throw new Failure(RuntimeErrors.NO_EARLIER_TOKEN);
        }
        return cursor.back().text();
    }

    @Override
    public String parse() {
        return Unparser.text(parser.argument());
    }

    @Override
    public String transcribe(String rules) {
        return Datums.text(RuleReader.expand(RuleReader.read(rules, start), cursor, name, start));
    }

    @Override
    public String toString() {
        return "(token stream)";
    }
}
