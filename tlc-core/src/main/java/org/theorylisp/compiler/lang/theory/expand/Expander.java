package org.theorylisp.compiler.lang.theory.expand;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Staging;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Text;

/** Runs the macros that a program has defined, and the other code that runs during parsing. */
final class Expander {

    /** The heap is looked at each time that the count of tokens passes a multiple of this. */
    private static final int TOKENS_PER_LOOK = 1 << 18;

    private final Parser parser;
    private final Stage stage;
    private int depth;
    /** For all the output of one call in the source, nested calls included. */
    private int tokensLeft;

    private @Nullable HeapWatch heap;

    Expander(Parser parser, Stage stage) {
        this.parser = parser;
        this.stage = stage;
    }

    int depth() {
        return depth;
    }

    void returnTo(int outerDepth) {
        depth = outerDepth;
    }

    /** Parses an expression that is to be run, which one with an error in it must not be. */
    Node errorFree() {
        RecoveryState recoveryState = stage.recoveryState();
        int before = recoveryState == null ? 0 : recoveryState.count;
        Node expression = parser.expression();
        if (recoveryState != null && recoveryState.count > before) {
            throw new RecoveryState.Consequence();
        }
        return expression;
    }

    /** The cursor stands just after the macro's name. */
    Node expand(Macro macro, TokenCursor cursor, Token opener, Token name) {
        if (depth > 0) {
            return expandWithin(macro, cursor, opener.span(), name);
        }
        tokensLeft = Bounds.EXPANSION;
        heap = null;
        try {
            return expandWithin(macro, cursor, opener.span(), name);
        } catch (OutOfMemoryError exhausted) {
            throw Bounds.expansionFillsHeap(opener.span(), name.text());
        } catch (Stop stop) {
            throw stop.orAt(opener.span().position());
        }
    }

    private Node expandWithin(Macro macro, TokenCursor cursor, Span start, Token name) {
        stage.step();
        Bounds.checkMacroDepth(++depth, start, name.text());
        List<Token> output = macro instanceof Macro.ByRules rules
                ? Datums.tokens(RuleReader.expand(rules, cursor, name, start))
                : tokens(
                        call(((Macro.Procedural) macro).procedure(), cursor, name, start), start.outputOf(name.text()));
        if (!cursor.skip(")")) {
            throw cursor.unexpected("the macro `" + name.text() + "` to stop at its closing `)`");
        }
        if (depth > 1 && macro instanceof Macro.ByRules && output.size() > Bounds.ONE_EXPANSION) {
            throw Errors.ONE_EXPANSION_TOO_LARGE.at(start, name.text());
        }
        spend(output.size(), start, name.text());
        Node node = parser.only(output);
        depth--;
        return node;
    }

    private List<Token> tokens(String output, Span place) {
        return HashStrings.resolve(Lexer.tokens(output, place), parser.macros);
    }

    private void spend(int tokens, Span start, String macro) {
        int looks = (Bounds.EXPANSION - tokensLeft) / TOKENS_PER_LOOK;
        tokensLeft -= tokens;
        if (tokensLeft < 0) {
            throw Errors.EXPANSION_TOO_LARGE.at(start, macro);
        }
        if ((Bounds.EXPANSION - tokensLeft) / TOKENS_PER_LOOK > looks) {
            heap = heap == null ? new HeapWatch() : heap;
            if (heap.isExhausted()) {
                throw Bounds.expansionFillsHeap(start, macro);
            }
        }
    }

    private String call(Procedure macro, TokenCursor cursor, Token name, Span start) {
        String subject = "the macro `" + name.text() + "`";
        Object result;
        try {
            result = stage.callMacro(macro, new MacroStream(parser, cursor, name, start));
        } catch (Failure | StackOverflowError thrown) {
            throw failed(subject, Staging.failure(thrown), start);
        }
        if (!(result instanceof Text)) {
            throw Errors.BAD_MACRO_RESULT.at(start, name.text(), Printer.brief(result));
        }
        return result.toString();
    }

    Object evaluate(Node expression, String form, Span start) {
        try {
            return stage.evaluate(expression);
        } catch (Failure | StackOverflowError thrown) {
            throw failed("`" + form + "`", Staging.failure(thrown), start);
        }
    }

    Node constant(Node expression, Span start) {
        Object value = evaluate(expression, "constexpr", start);
        Span output = start.outputOf("constexpr");
        return value instanceof Text ? parser.only(tokens(value.toString(), output)) : stage.quote(value, output);
    }

    private RuntimeException failed(String subject, Failure failure, Span start) {
        RecoveryState recoveryState = stage.recoveryState();
        if (recoveryState != null && recoveryState.failedDefinitions.contains(failure.unboundName())) {
            return new RecoveryState.Consequence();
        }
        String name = failure.unboundName();
        return CompileError.caused(start, subject, failure)
                .withHint(name != null && failure.hint() == null ? Hint.NOT_YET_DEFINED.of(name) : null);
    }
}
