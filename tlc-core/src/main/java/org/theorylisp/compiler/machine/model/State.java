package org.theorylisp.compiler.machine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Span;

/**
 * A state of a {@link StateMachine}. Names need not differ, so a state is known by its index.
 *
 * @param verdict how a run ends that stops here, if the author has said
 * @param output what is printed on entering it
 * @param label the note on a JFLAP state, or the code of a Theory Lisp state's output
 * @param base the code of the machine that it runs first
 * @param position where the author drew it
 */
public record State(
        String name,
        @Nullable Verdict verdict,
        String output,
        List<Transition> transitions,
        String label,
        String base,
        Span span,
        @Nullable Point position) {
    public State {
        transitions = List.copyOf(transitions);
    }

    public State(
            String name, @Nullable Verdict verdict, List<Transition> transitions, Span span, @Nullable Point position) {
        this(name, verdict, "", transitions, "", "", span, position);
    }

    public State withName(String other) {
        return new State(other, verdict, output, transitions, label, base, span, position);
    }

    public boolean accepts() {
        return verdict == Verdict.ACCEPT;
    }
}
