package org.theorylisp.compiler.lang.theory.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.NameHints;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.StateNode;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.lang.theory.syntax.TransitionNode;
import org.theorylisp.compiler.source.Errors;

/** Parses an automaton, and checks its targets. */
final class AutomatonParser {
    private static final List<String> FIXED_TARGETS = List.of("self", "next", "halt", "accept", "reject");

    private final Parser parser;
    private final TokenCursor cursor;

    AutomatonParser(Parser parser) {
        this.parser = parser;
        this.cursor = parser.cursor();
    }

    Node automaton(Token opener) {
        ProcedureParser head = new ProcedureParser(parser);
        int tapes = head.arity();
        if (tapes == ProcedureParser.NO_ARITY) {
            throw Errors.MISSING_TAPE_COUNT.at(opener.span());
        }
        List<Node.Name> captures = head.captures();
        List<StateNode> states = new ArrayList<>();
        while (cursor.continues(opener)) {
            states.add(state(tapes));
        }
        parser.bind(captures, -1);
        checkTargets(states);
        return new Node.Automaton(tapes, captures, states, opener.span());
    }

    private StateNode state(int tapes) {
        Token opener = cursor.expect("(", "to start a state");
        Node.Name name = cursor.name("a state's name");
        Node base = cursor.skip(":") ? parser.expression() : null;
        Node output = output();
        List<TransitionNode> transitions = new ArrayList<>();
        while (cursor.continues(opener)) {
            transitions.add(transition(tapes));
        }
        return new StateNode(name, base, output, transitions);
    }

    private @Nullable Node output() {
        return cursor.peek().is("{") ? parser.expression() : null;
    }

    private TransitionNode transition(int tapes) {
        Token opener = cursor.expect("(", "to start a transition");
        Node condition = parser.expression();
        List<Node> parts = new ArrayList<>();
        while (cursor.continues(opener)) {
            Token token = cursor.peek();
            boolean moves = token.is("->") || token.is("<-") || token.is(".");
            parts.add(moves ? new Node.Name(token.text(), cursor.next().span()) : parser.expression());
        }
        Node last = parts.isEmpty() ? null : parts.remove(parts.size() - 1);
        if (!(last instanceof Node.Name target) || TransitionNode.isMovement(target)) {
            parser.report(Errors.MISSING_TARGET.at(opener.span()));
            return new TransitionNode(condition, parts, new Node.Name("halt", opener.span()), output());
        }
        if (parts.size() != tapes) {
            parser.report(Errors.OPERATION_COUNT.at(opener.span(), tapes, parts.size()));
        }
        return new TransitionNode(condition, parts, target, output());
    }

    private void checkTargets(List<StateNode> states) {
        Map<String, Integer> counts = new HashMap<>();
        for (StateNode state : states) {
            counts.put(state.name().text(), counts.getOrDefault(state.name().text(), 0) + 1);
        }
        for (String fixed : FIXED_TARGETS) {
            counts.put(fixed, 1);
        }
        NameHints hints = new NameHints(50);
        for (StateNode state : states) {
            for (TransitionNode transition : state.transitions()) {
                Node.Name target = transition.target();
                int count = counts.getOrDefault(target.text(), 0);
                if (count == 0) {
                    parser.report(Errors.UNKNOWN_STATE
                            .at(target.span(), target.text())
                            .withHint(hints.search(target.text(), counts::keySet)));
                }
                if (count > 1) {
                    parser.report(Errors.AMBIGUOUS_STATE.at(target.span(), count, target.text()));
                }
            }
        }
    }
}
