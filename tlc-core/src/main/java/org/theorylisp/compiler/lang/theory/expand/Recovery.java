package org.theorylisp.compiler.lang.theory.expand;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.host.Exit;

/**
 * Takes a parser on after an error. Where brackets match, it goes on after the expression with the error; where they
 * do not, at the next parenthesis that starts a line.
 */
final class Recovery {
    /** Deeper than this the whole nest is given up, or one past the limit on nesting would be reported at each level. */
    private static final int DEEPEST = 1000;

    private static final int UNMATCHED = -1;

    private final Parser parser;
    private final RecoveryState recoveryState;
    private final TokenCursor cursor;
    private final List<Token> tokens;
    /** For each opening bracket, the index after its partner. */
    private final int[] ends;

    private boolean formIsClosed;

    Recovery(Parser parser, RecoveryState recoveryState, List<Token> tokens) {
        this.parser = parser;
        this.recoveryState = recoveryState;
        this.cursor = parser.cursor();
        this.tokens = tokens;
        this.ends = new int[tokens.size()];
        Arrays.fill(ends, UNMATCHED);
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).opens()) {
                open.push(i);
            } else if (tokens.get(i).closes() && !open.isEmpty()) {
                ends[open.pop()] = i + 1;
            }
        }
    }

    /** The forms that have no error. */
    List<Node> forms() {
        List<Node> forms = new ArrayList<>();
        while (!cursor.atEnd()) {
            int start = cursor.position();
            int before = recoveryState.count;
            if (cursor.peek().closes()) {
                recoveryState.add(Parser.closesNothing(cursor.next()));
                // A bracket too many ends a form early, and makes top-level forms of the rest of it.
                while (!forms.isEmpty()
                        && !startsLine(forms.get(forms.size() - 1).span())) {
                    forms.remove(forms.size() - 1);
                }
                continue;
            }
            Node form = form(start);
            if (form != null && recoveryState.count == before) {
                forms.add(form);
            } else {
                for (Token token : cursor.since(start)) {
                    recoveryState.doubtfulNames.add(token.text());
                }
            }
        }
        return forms;
    }

    private @Nullable Node form(int start) {
        formIsClosed = !cursor.peek().opens() || ends[start] != UNMATCHED;
        if (formIsClosed) {
            return attempt(tokens.get(start).opens() ? ends[start] : start + 1, null);
        }
        int end = start + 1;
        boolean callsProcedure = false;
        for (;
                end < tokens.size() - 1
                        && !(tokens.get(end).is("(")
                                && startsLine(tokens.get(end).span()));
                end++) {
            callsProcedure |= parser.macros.own.get(tokens.get(end).text()) instanceof Macro.Procedural;
        }
        if (callsProcedure) {
            // A token macro may take brackets that do not match.
            return attempt(end, null);
        }
        List<Token> alone = new ArrayList<>(tokens.subList(start, end));
        alone.add(new Token(Token.Kind.END, "", tokens.get(end).span()));
        return attempt(end, alone);
    }

    /** Whether an error in the expression that starts here can be kept from the one around it. */
    boolean guards(TokenCursor current, int nesting) {
        return current == cursor
                && formIsClosed
                && nesting > 0
                && nesting < DEEPEST
                && ends[cursor.position()] != UNMATCHED;
    }

    /** The expression at the cursor, or a stand-in for it. */
    Node expression() {
        Span span = cursor.peek().span();
        Node node = attempt(ends[cursor.position()], null);
        return node != null ? node : new Node.Name(Node.PRIVATE + "error", span);
    }

    /** Parses at the cursor, or else the tokens given. After an error the cursor is at {@code end}. */
    private @Nullable Node attempt(int end, @Nullable List<Token> alone) {
        int start = cursor.position();
        int before = recoveryState.count;
        Parser.Mark mark = parser.mark();
        try {
            if (alone == null) {
                return parser.unguardedExpression();
            }
            parser.only(alone);
        } catch (CompileError error) {
            recoveryState.add(error);
        } catch (RecoveryState.Consequence consequence) {
            recoveryState.count++;
        } catch (Exit exit) {
            recoveryState.add(Errors.COMPILE_TIME_EXIT.at(tokens.get(start).span()));
        } finally {
            if (recoveryState.count > before) {
                noteFailure(start);
            }
        }
        parser.reset(mark);
        cursor.moveTo(end);
        return null;
    }

    /** Notes what the form should have defined, so that its uses are not reported too. */
    private void noteFailure(int start) {
        if (start + 3 >= tokens.size() || !tokens.get(start).is("(")) {
            return;
        }
        String head = tokens.get(start + 1).text();
        switch (head) {
            case "define-constexpr" ->
                recoveryState.failedDefinitions.add(tokens.get(start + 2).text());
            case "define-syntax" ->
                recoveryState.failedMacros.add(tokens.get(start + 2).text());
            case RuleReader.DEFINE_RULE ->
                recoveryState.failedMacros.add(tokens.get(start + 3).text());
            default -> {}
        }
    }

    private static boolean startsLine(Span span) {
        return span.offset() == 0 || span.file().text().charAt(span.offset() - 1) == '\n';
    }
}
