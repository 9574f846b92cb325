package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Drawing;
import org.theorylisp.compiler.machine.model.Origin;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.Span;

/** Gathers a finite automaton that is constructed, and not drawn. The first state is the start. */
final class AutomatonBuilder {
    private final List<String> names = new ArrayList<>();
    private final List<List<Transition>> arcs = new ArrayList<>();
    private final Span span;

    AutomatonBuilder(Span span) {
        this.span = span;
    }

    int addState(String name) {
        names.add(name);
        arcs.add(new ArrayList<>());
        return names.size() - 1;
    }

    int addState() {
        return addState("q" + names.size());
    }

    void addArc(int from, Read read, int to) {
        arcs.get(from).add(new Transition(List.of(new Action(read, null, Move.RIGHT)), to, span));
    }

    StateMachine machine(String name, int accepting, Origin origin) {
        List<State> states = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            states.add(new State(names.get(i), i == accepting ? Verdict.ACCEPT : null, arcs.get(i), span, null));
        }
        Convention convention = new Convention(Dialect.JFLAP_AUTOMATON, "", "");
        return new StateMachine(name, Kind.FINITE, 1, states, convention, span, Drawing.NONE, origin);
    }
}
