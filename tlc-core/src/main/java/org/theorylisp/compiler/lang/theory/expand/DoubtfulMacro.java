package org.theorylisp.compiler.lang.theory.expand;

import java.util.List;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.lang.theory.syntax.Unparser;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.Warnings;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Text;

/**
 * Reads a form that starts with the name of a macro that gives way, where code that comes only at run time may make a procedure
 * of that name. What the macro cannot take is a call. A {@code regex} or a test that could be either is settled when it runs.
 * No operand is parsed twice, since that may run macros.
 */
final class DoubtfulMacro {
    private final Parser parser;
    private final TokenCursor cursor;
    private final Token opener;
    private final Token name;
    private final Span span;

    /** The cursor stands just after the name. */
    DoubtfulMacro(Parser parser, Token opener, Token name) {
        this.parser = parser;
        this.cursor = parser.cursor();
        this.opener = opener;
        this.name = name;
        this.span = opener.span();
    }

    Node expand() {
        return switch (name.text()) {
            case RecordParser.KEYWORD -> recordType();
            case RegexMacro.KEYWORD -> regex();
            case LibraryMacros.TEST -> test();
            default ->
                hasBindings()
                        ? parser.let(opener)
                        : onlyCall(parser.arguments(opener), "the form is (let* ((name value) ...) body)");
        };
    }

    /** Whether a list of bindings comes next, and something after it. */
    private boolean hasBindings() {
        if (!cursor.peek().is("(")) {
            return false;
        }
        int ahead = 1;
        while (cursor.peek(ahead).is("(")
                && cursor.peek(ahead + 1).kind() == Token.Kind.NAME
                && !cursor.peek(ahead + 2).closes()) {
            ahead = cursor.afterGroup(ahead);
        }
        // A token macro may take brackets that do not match.
        return cursor.peek(ahead).kind() == Token.Kind.END
                || (cursor.peek(ahead).is(")") && !cursor.peek(ahead + 1).closes());
    }

    private Node recordType() {
        int start = cursor.position();
        try {
            return new RecordParser(parser, opener).definitions();
        } catch (CompileError misfit) {
            cursor.moveTo(start);
            return onlyCall(parser.arguments(opener), misfit.getMessage());
        }
    }

    private Node regex() {
        Token first = cursor.peek();
        if (first.closes() || first.is("%")) {
            return onlyCall(parser.arguments(opener), "the form is " + RegexMacro.FORM);
        }
        Node pattern = parser.expander.errorFree();
        List<Node> operands = parser.arguments(opener);
        operands.add(0, pattern);
        if (operands.size() > 1) {
            return onlyCall(operands, "the form is " + RegexMacro.FORM);
        }
        try {
            return either(call(operands), RegexMacro.of(parser, pattern, first, span));
        } catch (CompileError misfit) {
            return onlyCall(operands, misfit.getMessage());
        }
    }

    /** The call stays text, so that a test is no part of the program that is compiled. */
    private Node test() {
        if (!cursor.peek().isString() || cursor.peek(1).closes()) {
            return onlyCall(parser.arguments(opener), "the form is (define-test \"name\" body)");
        }
        if (parser.macros.keepsTests) {
            return new LibraryMacros(parser, opener, name).expand();
        }
        Node code = text(Unparser.text(call(parser.arguments(opener))));
        return either(builtin("eval", code), new Node.Literal(Atom.VOID, span));
    }

    private Node onlyCall(List<Node> operands, String fault) {
        Finding doubt = Warnings.MISSHAPEN_MACRO.warning(span, name.text(), fault);
        parser.warn(doubt);
        return either(call(operands), builtin("error", text(doubt.message())));
    }

    private Node either(Node call, Node otherwise) {
        Node callable = new Node.If(
                parser.isDefined(name.text(), span),
                builtin("procedure?", new Node.Name(name.text(), name.span())),
                new Node.Literal(false, span),
                span);
        return new Node.If(callable, call, otherwise, span);
    }

    private Node call(List<Node> operands) {
        return new Node.Apply(new Node.Name(name.text(), name.span()), operands, span);
    }

    private Node builtin(String procedure, Node argument) {
        return new Node.Apply(parser.operator(procedure, span), List.of(argument), span);
    }

    private Node text(String value) {
        return new Node.Literal(Text.of(value), span);
    }
}
