package org.theorylisp.compiler.machine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Span;

/**
 * A transition of a {@link StateMachine}.
 *
 * @param actions one for each tape; a stack would be one more
 * @param target an index into the states
 * @param label as the author typed it: JFLAP's read, or its read, write and move for each tape; or the text of a Theory
 *     Lisp transition. It is empty where the actions say it all.
 */
public record Transition(List<Action> actions, String output, int target, List<String> label, Span span) {
    /** Where a head goes. */
    public enum Move {
        LEFT,
        RIGHT,
        STAY
    }

    /** What it does on one tape. It writes a symbol or a {@linkplain Read.Binding variable}, or leaves the cell as it is. */
    public record Action(Read read, @Nullable String write, Move move) {}

    public Transition {
        actions = List.copyOf(actions);
        label = List.copyOf(label);
    }

    public Transition(List<Action> actions, int target, Span span) {
        this(actions, "", target, List.of(), span);
    }

    /** What it asks of the first tape. */
    public Read read() {
        return actions.get(0).read();
    }

    public Transition withTarget(int other) {
        return new Transition(actions, output, other, label, span);
    }
}
