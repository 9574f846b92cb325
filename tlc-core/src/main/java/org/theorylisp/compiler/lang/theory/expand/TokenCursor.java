package org.theorylisp.compiler.lang.theory.expand;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.Span;

/** A position in a list of tokens. */
final class TokenCursor {
    private static final int NOT_SOUGHT = -1;
    private static final int NEARBY = 20;

    private final List<Token> tokens;
    private int index;
    private int unclosed = NOT_SOUGHT;

    TokenCursor(List<Token> tokens) {
        this.tokens = tokens;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(index + ahead, tokens.size() - 1));
    }

    /** How far ahead the token after a group is, whose opening bracket is so far ahead. */
    int afterGroup(int start) {
        int ahead = start;
        int depth = 0;
        do {
            Token token = peek(ahead++);
            depth += token.opens() ? 1 : token.closes() ? -1 : 0;
        } while (depth > 0 && index + ahead < tokens.size());
        return ahead;
    }

    int position() {
        return index;
    }

    void moveTo(int position) {
        index = position;
    }

    List<Token> since(int position) {
        return tokens.subList(Math.min(position, index), index);
    }

    boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    boolean follows(String text) {
        return index > 0 && tokens.get(index - 1).is(text);
    }

    boolean atStart() {
        return index == 0;
    }

    Token next() {
        Token token = peek();
        index = Math.min(index + 1, tokens.size() - 1);
        return token;
    }

    Token back() {
        return tokens.get(--index);
    }

    boolean skip(String text) {
        boolean found = peek().is(text);
        if (found) {
            next();
        }
        return found;
    }

    Token expect(String text, String purpose) {
        if (!peek().is(text)) {
            throw unexpected("`" + text + "` " + purpose);
        }
        return next();
    }

    Node.Name name(String what) {
        if (peek().kind() != Token.Kind.NAME) {
            boolean digit = !atEnd() && Character.isDigit(peek().text().charAt(0));
            throw unexpected(digit ? what + " (a name cannot start with a digit)" : what);
        }
        Token token = next();
        return new Node.Name(token.text(), token.span());
    }

    /** Whether more items follow before the group's closing bracket, which this takes when it comes. */
    boolean continues(Token opener) {
        if (peek().closes() || atEnd()) {
            close(opener, "");
            return false;
        }
        return true;
    }

    /** As {@link #continues}, but a parenthesis in a line's first column is the next form, if a bracket is never closed. */
    boolean continuesBody(Token opener) {
        Span next = peek().span();
        boolean startsLine =
                peek().is("(") && next.offset() > 0 && next.file().text().startsWith("\n", next.offset() - 1);
        if (startsLine && firstUnclosed() != null) {
            close(opener, "");
        }
        return continues(opener);
    }

    /** The form, if given, is shown as a hint. */
    void close(Token opener, String form) {
        String closer = Token.partner(opener.text());
        if (skip(closer)) {
            return;
        }
        Token found = peek();
        Token open = firstUnclosed();
        if (atEnd() || (open != null && !found.closes())) {
            Token culprit = atEnd() || open == null ? opener : open;
            throw Errors.UNCLOSED_BRACKET
                    .at(culprit.span(), culprit.text())
                    .withHint(
                            atEnd()
                                    ? null
                                    : Hint.CLOSER_EXPECTED.of(
                                            closer, found.span().position()));
        }
        Hint.Advice hint = form.isEmpty() || found.closes()
                ? Hint.WOULD_CLOSE.of(opener.text(), opener.span().position())
                : Hint.FORM_SHAPE.of(form);
        throw Errors.UNEXPECTED_TOKEN
                .at(found.span(), "`" + closer + "`", found.describe())
                .withHint(followsEscapedQuote() ? Hint.NO_ESCAPES.of() : hint);
    }

    CompileError unexpected(String expected) {
        Token open = atEnd() ? firstUnclosed() : null;
        if (open != null) {
            return Errors.UNCLOSED_BRACKET.at(open.span(), open.text());
        }
        return Errors.UNEXPECTED_TOKEN
                .at(peek().span(), expected, peek().describe())
                .withHint(followsEscapedQuote() ? Hint.NO_ESCAPES.of() : null);
    }

    /** Whether a plain string has just ended at a quote that was meant to be part of it. */
    private boolean followsEscapedQuote() {
        for (Token token : tokens.subList(Math.max(0, index - NEARBY), index)) {
            if (token.text().startsWith("\"") && token.text().endsWith("\\\"")) {
                return true;
            }
        }
        return false;
    }

    /** The outermost bracket before here that is still open at the end of the text. */
    private @Nullable Token firstUnclosed() {
        if (unclosed == NOT_SOUGHT) {
            unclosed = findUnclosed();
        }
        return unclosed < index ? tokens.get(unclosed) : null;
    }

    private int findUnclosed() {
        int depth = 0;
        int outermost = 0;
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).opens() && depth++ == 0) {
                outermost = i;
            } else if (tokens.get(i).closes() && depth > 0) {
                depth--;
            }
        }
        return depth > 0 ? outermost : tokens.size();
    }
}
