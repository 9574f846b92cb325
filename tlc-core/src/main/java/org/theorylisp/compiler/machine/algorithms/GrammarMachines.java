package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.theorylisp.compiler.machine.model.Acceptance;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Drawing;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.Grammar.Production;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.source.Span;

/** Gives a grammar the simplest machine that its form allows. */
public final class GrammarMachines {
    private GrammarMachines() {}

    /** A finite automaton if it is right-linear or left-linear, and a pushdown automaton if it is context-free. */
    public static StateMachine of(String name, Grammar grammar, Span span) {
        if (!grammar.isContextFree()) {
            return rewriting(name, grammar, span);
        }
        if (isLinear(grammar, true) || isLinear(grammar, false)) {
            return finite(name, grammar, isLinear(grammar, true), span);
        }
        return pushdown(name, grammar, span);
    }

    /**
     * For a context-free grammar. The stack holds the rest of a leftmost derivation's sentential form. The transitions of
     * the second state are the productions, in their order, and then one that matches each terminal.
     */
    public static StateMachine pushdown(String name, Grammar grammar, Span span) {
        List<Transition> moves = new ArrayList<>();
        for (Production production : grammar.productions()) {
            moves.add(Transition.pushdown("", production.left(), production.right(), 1, production.span()));
        }
        for (int terminal : grammar.terminals()) {
            moves.add(Transition.pushdown(Character.toString(terminal), Character.toString(terminal), "", 1, span));
        }
        Transition first = Transition.pushdown("", Convention.BOTTOM, grammar.start(), 1, span);
        List<State> states = List.of(
                new State("start", null, List.of(first), span, null), new State("derive", null, moves, span, null));
        Convention convention = Convention.pushdown(Acceptance.EMPTY_STACK, Convention.BOTTOM);
        return new StateMachine(name, Kind.PUSHDOWN, 1, states, convention, span, Drawing.NONE, grammar);
    }

    private static StateMachine rewriting(String name, Grammar grammar, Span span) {
        List<Transition> moves = new ArrayList<>();
        for (Production production : grammar.productions()) {
            Action action = new Action(new Read.Exactly(production.left()), production.right(), Move.STAY);
            moves.add(new Transition(List.of(action), "", 0, List.of(production.toString()), production.span()));
        }
        List<State> states = List.of(new State("derive", null, moves, span, null));
        Convention convention = new Convention(Dialect.JFLAP_AUTOMATON, "", "");
        return new StateMachine(name, Kind.UNRESTRICTED_GRAMMAR, 1, states, convention, span, Drawing.NONE, grammar);
    }

    /** Whether a variable stands only last in a right side, or only first. */
    private static boolean isLinear(Grammar grammar, boolean last) {
        for (Production production : grammar.productions()) {
            int[] right = production.right().codePoints().toArray();
            for (int i = 0; i < right.length; i++) {
                if (grammar.isVariable(right[i]) && i != (last ? right.length - 1 : 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** There is a state for each variable and one more. A left-linear grammar's arcs run against its productions. */
    private static StateMachine finite(String name, Grammar grammar, boolean rightLinear, Span span) {
        AutomatonBuilder builder = new AutomatonBuilder(span);
        Map<String, Integer> states = new HashMap<>();
        states.put(rightLinear ? grammar.start() : "", builder.addState(rightLinear ? grammar.start() : "start"));
        Function<String, Integer> add = variable -> builder.addState(variable.isEmpty() ? "final" : variable);
        for (Production production : grammar.productions()) {
            String right = production.right();
            String variable = right.codePoints()
                    .filter(grammar::isVariable)
                    .mapToObj(Character::toString)
                    .findAny()
                    .orElse("");
            Read terminals = new Read.Exactly(
                    rightLinear
                            ? right.substring(0, right.length() - variable.length())
                            : right.substring(variable.length()));
            int own = states.computeIfAbsent(production.left(), add);
            int other = states.computeIfAbsent(variable, add);
            builder.addArc(rightLinear ? own : other, terminals, rightLinear ? other : own);
        }
        return builder.machine(name, states.computeIfAbsent(rightLinear ? "" : grammar.start(), add), grammar);
    }
}
