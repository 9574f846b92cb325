package org.theorylisp.compiler.lang.theory.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.pattern.Datum;
import org.theorylisp.compiler.lang.theory.syntax.Literals;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.InternalErrors;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Text;

/** Turns tokens into syntax trees. */
public final class Parser {

    final MacroTable macros;
    private final Stage stage;
    final Expander expander;

    /** How many enclosing forms bind each name that the library has a macro for. */
    private final Map<String, Integer> bound = new HashMap<>();

    private final @Nullable RecoveryState recoveryState;
    private final @Nullable Recovery recovery;
    private TokenCursor cursor;
    private int nesting;

    /** How things stood at some token. */
    record Mark(TokenCursor cursor, int nesting, int expansions, Map<String, Integer> bound) {}

    public Parser(List<Token> text, MacroTable macros, Stage stage) {
        List<Token> tokens = HashStrings.resolve(text, macros);
        this.cursor = new TokenCursor(tokens);
        this.macros = macros;
        this.stage = stage;
        this.expander = new Expander(this, stage);
        this.recoveryState = stage.recoveryState();
        this.recovery = recoveryState == null ? null : new Recovery(this, recoveryState, tokens);
    }

    /** All the expressions up to the end; if the stage collects errors, those that have none. */
    public List<Node> forms() {
        if (recovery != null) {
            return recovery.forms();
        }
        List<Node> forms = new ArrayList<>();
        while (!cursor.atEnd()) {
            if (cursor.peek().closes()) {
                throw closesNothing(cursor.peek());
            }
            Span start = cursor.peek().span();
            try {
                forms.add(expression());
            } catch (RuntimeException thrown) {
                throw InternalErrors.on(start, thrown);
            }
        }
        return forms;
    }

    static CompileError closesNothing(Token bracket) {
        return Errors.UNOPENED_BRACKET.at(bracket.span(), bracket.text());
    }

    /** For an error after which parsing can go straight on. */
    void report(CompileError error) {
        if (recoveryState == null) {
            throw error;
        }
        recoveryState.add(error);
    }

    void warn(Finding warning) {
        if (recoveryState != null) {
            recoveryState.diagnostics.warn(warning);
        }
    }

    Mark mark() {
        return new Mark(cursor, nesting, expander.depth(), new HashMap<>(bound));
    }

    void reset(Mark mark) {
        cursor = mark.cursor();
        nesting = mark.nesting();
        expander.returnTo(mark.expansions());
        bound.clear();
        bound.putAll(mark.bound());
    }

    /** The one expression that there must be. */
    public Node only() {
        Node node = expression();
        if (!cursor.atEnd()) {
            throw cursor.unexpected("just one expression");
        }
        return node;
    }

    Node only(List<Token> tokens) {
        TokenCursor outer = cursor;
        cursor = new TokenCursor(tokens);
        Node node = only();
        cursor = outer;
        return node;
    }

    TokenCursor cursor() {
        return cursor;
    }

    /** The macro call whose bracket and name it has just taken, as during {@link Stage#step}. */
    public Span macroCall() {
        return cursor.since(Math.max(0, cursor.position() - 2)).get(0).span();
    }

    Node expression() {
        return recovery != null && recovery.guards(cursor, nesting) ? recovery.expression() : unguardedExpression();
    }

    Node unguardedExpression() {
        Token token = cursor.peek();
        if (token.kind() == Token.Kind.NAME) {
            return cursor.name("a name");
        }
        if (token.kind() == Token.Kind.LITERAL || token.is("null")) {
            return new Node.Literal(
                    token.is("null") ? Atom.NULL : Literals.value(token),
                    cursor.next().span());
        }
        if (!token.is("(") && !token.is("{")) {
            boolean character = token.is("\\") && cursor.follows("#");
            throw character
                    ? cursor.unexpected("an expression").withHint(Hint.NO_CHARACTERS.of())
                    : cursor.unexpected("an expression");
        }
        Bounds.checkNesting(++nesting, token.span());
        cursor.next();
        Node node = token.is("(") ? compound(token) : new ProcedureParser(this).polish(token);
        nesting--;
        return node;
    }

    Node argument() {
        Span span = cursor.peek().span();
        return cursor.skip("%") ? new Node.Splice(expression(), span) : expression();
    }

    /** Takes the closing parenthesis too. */
    List<Node> arguments(Token opener) {
        List<Node> arguments = new ArrayList<>();
        while (cursor.continues(opener)) {
            boolean inDoubt = HashStrings.hasTwoReadings(cursor.peek())
                    && macros.isInDoubt(HashStrings.NAME)
                    && !macros.shadowed.contains(HashStrings.NAME);
            arguments.add(inDoubt ? HashStrings.eitherReading(this, expression()) : argument());
        }
        return arguments;
    }

    /** The same for {@code begin}. A variable {@code #} among them would change nothing, and a splice would cost the tail call. */
    List<Node> steps(Token opener) {
        List<Node> steps = new ArrayList<>();
        while (cursor.continues(opener)) {
            steps.add(argument());
        }
        return steps;
    }

    /** Says that a variable hides the library's macro of this name. */
    public void hide(String name) {
        bound.put(name, 1);
    }

    /** Adds to the count of the enclosing forms that bind the names. */
    void bind(List<Node.Name> names, int change) {
        for (Node.Name name : names) {
            if (LibraryMacros.NAMES.contains(name.text())) {
                bound.put(name.text(), bound.getOrDefault(name.text(), 0) + change);
            }
        }
    }

    private boolean isLibraryMacro(Token name) {
        String text = name.text();
        return LibraryMacros.NAMES.contains(text)
                && !macros.own.containsKey(text)
                && !macros.shadowed.contains(text)
                && bound.getOrDefault(text, 0) == 0;
    }

    private Node compound(Token opener) {
        Token head = cursor.peek();
        if (head.kind() == Token.Kind.RESERVED && !head.opens() && !head.is("null")) {
            return special(opener);
        }
        Macro macro = head.kind() == Token.Kind.NAME ? macros.own.get(head.text()) : null;
        if (macro != null) {
            return expander.expand(macro, cursor, opener, cursor.next());
        }
        if (recoveryState != null && recoveryState.failedMacros.contains(head.text())) {
            recoveryState.diagnostics.lackingDefinitions();
            throw new RecoveryState.Consequence();
        }
        if (isLibraryMacro(head)) {
            cursor.next();
            return macros.isInDoubt(head.text())
                    ? new DoubtfulMacro(this, opener, head).expand()
                    : new LibraryMacros(this, opener, head).expand();
        }
        return new Node.Apply(expression(), head.is("begin") ? steps(opener) : arguments(opener), opener.span());
    }

    private Node special(Token opener) {
        Span span = opener.span();
        Token keyword = cursor.next();
        return switch (keyword.text()) {
            case ")" -> new Node.Literal(Atom.NULL, span);
            case "define" -> closed(new Node.Define(definedName(), expression(), span), opener, "(define name value)");
            case "set!" ->
                closed(new Node.Set(cursor.name("a name to set"), expression(), span), opener, "(set! name value)");
            case "if" ->
                closed(new Node.If(expression(), expression(), otherwise(), span), opener, "(if test then else)");
            case "let" -> let(opener);
            case "cond" -> cond(opener);
            case "try" -> tryCatch(opener);
            case "lambda" -> new ProcedureParser(this).lambda(opener);
            case "automaton" -> new AutomatonParser(this).automaton(opener);
            case "define-syntax" -> defineSyntax(opener);
            case "include" -> include(opener);
            default -> throw Errors.NO_EXPRESSION.at(keyword.span(), keyword.describe());
        };
    }

    Node closed(Node node, Token opener, String form) {
        cursor.close(opener, form);
        return node;
    }

    private Node.Name definedName() {
        if (cursor.peek().is("(")) {
            throw Errors.DEFINE_NEEDS_NAME.at(cursor.peek().span());
        }
        macros.noteDefinition(cursor.peek().text());
        return cursor.name("a name to define");
    }

    private Node otherwise() {
        if (cursor.peek().is(")")) {
            throw Errors.MISSING_ELSE.at(cursor.peek().span());
        }
        return expression();
    }

    /** One expression or more, up to the bracket that closes the form, which it takes. */
    Node body(Token opener) {
        List<Node> steps = new ArrayList<>(List.of(expression()));
        while (cursor.continuesBody(opener)) {
            steps.add(expression());
        }
        return steps.size() == 1
                ? steps.get(0)
                : new Node.Apply(operator("begin", opener.span()), steps, opener.span());
    }

    /** The output may be printed and parsed again, when a macro of the program must not catch it. */
    Node.Name operator(String procedure, Span span) {
        return new Node.Name(macros.own.containsKey(procedure) ? Node.PRIVATE + procedure : procedure, span);
    }

    /** Asks the running program whether it has the variable. */
    Node isDefined(String name, Span span) {
        return new Node.Apply(operator("defined?", span), List.of(new Node.Literal(Text.of(name), span)), span);
    }

    Node let(Token opener) {
        if (cursor.peek().kind() == Token.Kind.NAME && cursor.peek(1).is("(")) {
            throw cursor.unexpected("`(` to start the bindings").withHint(Hint.NAMED_LET.of());
        }
        Token list = cursor.expect("(", "to start the bindings");
        List<Node.Name> names = new ArrayList<>();
        List<Node> values = new ArrayList<>();
        while (cursor.continues(list)) {
            Token binding = cursor.expect("(", "to start a binding");
            Node.Name name = cursor.name("a name to bind");
            boolean seesItself = cursor.peek(1).is("lambda");
            bind(List.of(name), seesItself ? 1 : 0);
            values.add(closed(expression(), binding, "(name value)"));
            bind(List.of(name), seesItself ? 0 : 1);
            names.add(name);
        }
        Node body = body(opener);
        bind(names, -1);
        return new Node.Let(names, values, body, opener.span());
    }

    private Node cond(Token opener) {
        List<Node> tests = new ArrayList<>();
        List<Node> results = new ArrayList<>();
        while (cursor.continues(opener)) {
            Token clause = cursor.expect("(", "to start a clause");
            tests.add(expression());
            results.add(body(clause));
        }
        return new Node.Cond(tests, results, opener.span());
    }

    private Node tryCatch(Token opener) {
        String form = "(try body (catch (name) handler))";
        Node body = expression();
        Token clause = cursor.expect("(", "to start the `catch`");
        cursor.expect("catch", "after the body of `try`");
        Token list = cursor.expect("(", "before the name of the message");
        Node.Name message = cursor.name("a name for the message");
        cursor.close(list, form);
        bind(List.of(message), 1);
        Node handler = body(clause);
        bind(List.of(message), -1);
        return closed(new Node.Try(body, message, handler, opener.span()), opener, form);
    }

    private Node defineSyntax(Token opener) {
        Node.Name name = cursor.name("a name for the macro");
        Macro macro;
        if (cursor.peek().is("(") && cursor.peek(1).is(RuleReader.SYNTAX_RULES) && isLibraryMacro(cursor.peek(1))) {
            macro = RuleReader.read((Datum.Group) Datums.read(cursor));
        } else {
            Node body = expander.errorFree();
            if (!(expander.evaluate(body, "define-syntax", opener.span()) instanceof Procedure procedure)) {
                throw Errors.MALFORMED_MACRO.at(body.span());
            }
            macro = new Macro.Procedural(procedure);
        }
        macros.own.put(name.text(), macro);
        return closed(new Node.Literal(Atom.VOID, opener.span()), opener, "(define-syntax name procedure)");
    }

    private Node include(Token opener) {
        if (!cursor.peek().isString()) {
            throw cursor.unexpected("a file name in quotes");
        }
        Token file = cursor.next();
        cursor.close(opener, "(include \"file\")");
        try {
            stage.include(Literals.value(file).toString(), file.span());
        } catch (CompileError error) {
            if (recoveryState != null) {
                recoveryState.diagnostics.lackingDefinitions();
            }
            throw error;
        }
        return new Node.Literal(Atom.VOID, opener.span());
    }
}
