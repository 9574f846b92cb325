package org.theorylisp.compiler.lang.theory.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.frontend.pattern.Datum;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Testing;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Text;

/** Expands one call of a macro of the library. These build trees and not text, so source positions survive them. */
final class LibraryMacros {
    static final String TEST = "define-test";

    static final Set<String> NAMES = Set.of(
            "constexpr",
            "define-constexpr",
            "assert",
            "while",
            "do",
            "when",
            "and",
            "or",
            "inc!",
            "dec!",
            "strcat!",
            "defun",
            "push!",
            "pop!",
            "dict-put",
            "dict-putall",
            "dict-put!",
            "dict-putall!",
            "set-put!",
            "set-putall!",
            "time",
            "let*",
            RecordParser.KEYWORD,
            TEST,
            RegexMacro.KEYWORD,
            RuleReader.SYNTAX_RULES,
            RuleReader.DEFINE_RULE);

    private final Parser parser;
    private final TokenCursor cursor;
    private final Token opener;
    private final Token name;
    private final Span span;

    LibraryMacros(Parser parser, Token opener, Token name) {
        this.parser = parser;
        this.cursor = parser.cursor();
        this.opener = opener;
        this.name = name;
        this.span = opener.span();
    }

    Node expand() {
        if (name.text().endsWith("!")) {
            return update(cursor.name("a variable's name"));
        }
        return switch (name.text()) {
            case "constexpr" -> parser.expander.constant(lastToRun("e"), span);
            case "define-constexpr" -> defineConstant();
            case "assert" -> check();
            case "while" -> new Node.While(parser.expression(), body(), true, span);
            case "do" -> repeatAtLeastOnce();
            case "when" -> new Node.If(parser.expression(), body(), literal(Atom.VOID), span);
            case "and", "or" -> shortCircuit(name.is("and"));
            case "defun" -> defun();
            case "dict-put" -> dictPut(parser.expression());
            case "dict-putall" -> library("append", parser.expression(), last("dictionary more"));
            case "time" -> library("stop-clock", library("start-clock"), last("e"));
            case "let*" -> parser.let(opener);
            case RecordParser.KEYWORD -> new RecordParser(parser, opener).definitions();
            case TEST -> test();
            case RegexMacro.KEYWORD -> RegexMacro.expand(parser, opener);

            default -> rules();
        };
    }

    private Node update(Node.Name variable) {
        Node value = switch (name.text()) {
            case "inc!", "dec!" ->
                parser.closed(call(name.is("inc!") ? "+" : "-", variable, literal(1L)), opener, form("variable"));
            case "strcat!" -> callWithRest("strcat", variable);
            case "push!" -> call("cons", last("variable item"), variable);
            case "pop!" -> parser.closed(call("cdr", variable), opener, form("variable"));
            case "dict-put!" -> dictPut(variable);
            case "dict-putall!" -> library("append", variable, last("variable more"));
            case "set-put!" -> library("set-put", variable, last("variable item"));
            default -> callWithRest(Node.PRIVATE + "set-putall", variable);
        };
        Node update = new Node.Set(variable, value, span);
        return name.is("pop!") ? call("begin0", call("car", variable), update) : update;
    }

    private Node defineConstant() {
        Node definition = new Node.Define(cursor.name("a name to define"), lastToRun("name value"), span);
        parser.expander.evaluate(definition, name.text(), span);
        return literal(Atom.VOID);
    }

    private Node check() {
        int start = cursor.position();
        Node test = parser.expression();
        Node message = literal(Text.of("Assertion failure: " + Token.text(cursor.since(start))));
        return parser.closed(new Node.If(test, literal(Atom.VOID), call("error", message), span), opener, form("test"));
    }

    /** Only {@code tlc test} sees a test, so it costs a program nothing. */
    private Node test() {
        if (!cursor.peek().isString()) {
            throw cursor.unexpected("the test's name, in quotes");
        }
        Node title = parser.expression();
        Node run = new Node.Lambda(0, List.of(), List.of(), false, parser.body(opener), span);

        return parser.macros.keepsTests
                ? library(
                        ">>",
                        literal(Text.of(Testing.ACTION)),
                        title,
                        literal(Text.of(span.position().toString())),
                        run)
                : literal(Atom.VOID);
    }

    private Node.Name operator(String procedure) {
        return parser.operator(procedure, span);
    }

    private Node repeatAtLeastOnce() {
        List<Node> steps = new ArrayList<>();
        while (!cursor.peek().is("while") && !cursor.peek().closes()) {
            steps.add(parser.expression());
        }
        if (cursor.peek().is(")")) {
            throw cursor.unexpected("`while` after the body of `do`")
                    .withHint(Hint.FORM_SHAPE.of(form("body while test")));
        }
        cursor.expect("while", "after the body of `do`");
        return new Node.While(last("body while test"), begin(steps), false, span);
    }

    private Node shortCircuit(boolean needsAll) {
        List<Node> operands = new ArrayList<>();
        while (cursor.continues(opener)) {
            operands.add(parser.expression());
        }
        Node result = literal(needsAll);
        for (int i = operands.size() - 1; i >= 0; i--) {
            result = new Node.If(
                    operands.get(i), needsAll ? result : literal(true), needsAll ? literal(false) : result, span);
        }
        return result;
    }

    private Node defun() {
        ProcedureParser procedure = new ProcedureParser(parser);
        int arity = procedure.arity();
        if (cursor.peek().kind() == Token.Kind.NAME) {
            throw cursor.unexpected("`(` before the procedure's name")
                    .withHint(Hint.FORM_SHAPE.of(form("(name parameter ...) body")));
        }
        Token list = cursor.expect("(", "before the procedure's name");
        return new Node.Define(cursor.name("a name to define"), procedure.rest(opener, arity, List.of(), list), span);
    }

    private Node dictPut(Node dictionary) {
        Token entry = cursor.expect("(", "before the key and the value");
        Node put = library(
                "dict-put", dictionary, parser.expression(), parser.closed(parser.expression(), entry, "(key value)"));
        return parser.closed(put, opener, form("dictionary (key value)"));
    }

    /** Outside {@code define-syntax}, {@code syntax-rules} has to give a real procedure. */
    private Node rules() {
        Datum.Group call = Datums.restOfCall(cursor, name, span);
        cursor.close(opener, "");
        Macro.ByRules macro = RuleReader.read(call);
        if (name.is(RuleReader.DEFINE_RULE)) {
            parser.macros.own.put(RuleReader.definedName(call), macro);
            return literal(Atom.VOID);
        }
        Node.Name stream = new Node.Name(Node.PRIVATE + "tokens", span);
        return new Node.Lambda(
                1,
                List.of(),
                List.of(stream),
                false,
                library("transcribe", literal(Text.of(macro.source())), stream),
                span);
    }

    private Node last(String operands) {
        return parser.closed(parser.expression(), opener, form(operands));
    }

    private Node lastToRun(String operands) {
        return parser.closed(parser.expander.errorFree(), opener, form(operands));
    }

    private String form(String operands) {
        return "(" + name.text() + " " + operands + ")";
    }

    private Node body() {
        return begin(parser.steps(opener));
    }

    private Node begin(List<Node> steps) {
        return steps.size() == 1 && !(steps.get(0) instanceof Node.Splice)
                ? steps.get(0)
                : new Node.Apply(operator("begin"), steps, span);
    }

    private Node literal(Object value) {
        return new Node.Literal(value, span);
    }

    private Node call(String procedure, Node... arguments) {
        return new Node.Apply(operator(procedure), List.of(arguments), span);
    }

    private Node library(String procedure, Node... arguments) {
        return call(Node.PRIVATE + procedure, arguments);
    }

    private Node callWithRest(String procedure, Node first) {
        List<Node> arguments = parser.arguments(opener);
        arguments.add(0, first);
        return new Node.Apply(operator(procedure), arguments, span);
    }
}
