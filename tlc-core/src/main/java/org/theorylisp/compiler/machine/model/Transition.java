package org.theorylisp.compiler.machine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Span;

/**
 * A transition of a {@link StateMachine}.
 *
 * @param actions one for each tape, and one more for a stack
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

    /** A pushdown automaton's. Each text may be empty. */
    public static Transition pushdown(String read, String pop, String push, int target, Span span) {
        return new Transition(
                List.of(
                        new Action(new Read.Exactly(read), null, Move.RIGHT),
                        new Action(new Read.Exactly(pop), push, Move.STAY)),
                target,
                span);
    }

    /** The part of the word that a pushdown automaton's reads. */
    public String consumed() {
        return ((Read.Exactly) read()).text();
    }

    /** What a pushdown automaton's takes off the stack. */
    public String popped() {
        return ((Read.Exactly) actions.get(1).read()).text();
    }

    /** What it then puts there. */
    public String pushed() {
        return Objects.requireNonNull(actions.get(1).write());
    }

    /** What it asks of the first tape. */
    public Read read() {
        return actions.get(0).read();
    }

    /** The same, but that it asks this of the first tape. */
    public Transition withRead(Read other) {
        List<Action> changed = new ArrayList<>(actions);
        changed.set(0, new Action(other, actions.get(0).write(), actions.get(0).move()));
        return new Transition(changed, output, target, label, span);
    }

    /** One transition for each choice of its {@link Read.Binding}, or else itself. */
    public List<Transition> alternatives() {
        if (!(read() instanceof Read.Binding binding)) {
            return List.of(this);
        }
        List<Transition> each = new ArrayList<>();
        for (Read choice : binding.choices()) {
            each.add(withRead(new Read.Binding(List.of(choice), binding.variable())));
        }
        return each;
    }

    /** Of two {@linkplain #alternatives alternatives} of a Turing machine: whether this fits wherever the other does. */
    public boolean covers(Transition other) {
        for (int tape = 0; tape < actions.size(); tape++) {
            Read wide = actions.get(tape).read().unbound();
            Read narrow = other.actions.get(tape).read().unbound();
            if (!(narrow instanceof Read.Exactly exact
                    ? wide.fits(exact.text())
                    : wide instanceof Read.Any || wide.equals(narrow))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a Turing machine's fits these symbols under the heads. */
    public boolean fits(List<String> symbols) {
        for (int tape = 0; tape < actions.size(); tape++) {
            if (!actions.get(tape).read().fits(symbols.get(tape))) {
                return false;
            }
        }
        return true;
    }

    public Transition withTarget(int other) {
        return new Transition(actions, output, other, label, span);
    }
}
