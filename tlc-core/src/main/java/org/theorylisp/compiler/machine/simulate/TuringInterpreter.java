package org.theorylisp.compiler.machine.simulate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.Problem;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Meter;
import org.theorylisp.runtime.abi.Tape;
import org.theorylisp.runtime.host.Output;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Text;

/** Takes the steps that a Turing machine's compiled form would take, for runs too short to repay compiling it. */
final class TuringInterpreter extends Automaton {
    private final StateMachine machine;
    private final Map<String, Object> values = new HashMap<>(Map.of(Read.BLANK, Atom.NULL));

    /** The model's symbol for each code of the context's alphabet that has been met. */
    private final @Nullable String[] symbolsByCode = new String[Alphabet.UNCODED + 1];

    /** The first transition that fits is taken. */
    TuringInterpreter(StateMachine machine) {
        this.machine = machine;
    }

    @Override
    public int prefixArity() {
        return machine.tapes();
    }

    @Override
    public String source() {
        return "(automaton\\" + machine.tapes() + " ...)";
    }

    @Override
    protected String expectation() {
        return "the automaton takes " + Problem.count(machine.tapes(), "tape");
    }

    @Override
    protected long run(Context context, Object tapeArray) {
        Tape[] tapes = (Tape[]) tapeArray;
        Meter meter = Meter.of(context, tapeArray);
        Output output = context.host().output();
        List<String> symbols = Arrays.asList(new String[tapes.length]);
        State state = machine.states().get(0);
        while (!Thread.currentThread().isInterrupted()) {
            print(state.output(), output);
            for (int i = 0; i < tapes.length; i++) {
                symbols.set(i, symbol(tapes[i]));
            }
            Transition taken = firstThatFits(state, symbols);
            if (taken == null) {
                return end(state, symbols, meter);
            }
            meter.step(state.name());
            for (int i = 0; i < tapes.length; i++) {
                act(taken.actions().get(i), tapes[i]);
            }
            print(taken.output(), output);
            state = machine.states().get(taken.target());
        }
        throw new CancellationException("the run was interrupted");
    }

    private static @Nullable Transition firstThatFits(State state, List<String> symbols) {
        for (Transition transition : state.transitions()) {
            if (transition.fits(symbols)) {
                return transition;
            }
        }
        return null;
    }

    /** A printed machine gives its verdict in a transition of its own, which {@link Run} expects. */
    private long end(State state, List<String> symbols, Meter meter) {
        if (state.verdict() == null) {
            throw stuck(state.name(), symbols.toArray());
        }
        if (machine.convention().isImported()) {
            meter.step(state.name());
        }
        return state.accepts() ? 1 : state.verdict() == Verdict.REJECT ? -1 : 0;
    }

    private static void print(String text, Output output) {
        if (!text.isEmpty()) {
            output.write(text);
        }
    }

    private String symbol(Tape tape) {
        if (TapeText.isLeftEnd(tape, tape.head)) {
            return Read.LEFT_END;
        }
        int code = tape.cells[tape.head] & 0xff;
        String symbol = symbolsByCode[code];
        if (symbol == null || code == Alphabet.UNCODED) {
            Object value = tape.read(tape.head);
            symbol = value == Atom.NULL ? Read.BLANK : value.toString();
            symbolsByCode[code] = symbol;
        }
        return symbol;
    }

    private void act(Action action, Tape tape) {
        boolean bounces = TapeText.isLeftEnd(tape, tape.head);
        if (action.write() != null && !bounces) {
            tape.write(tape.head, values.computeIfAbsent(action.write(), Text::of));
        }
        if (bounces || action.move() == Move.RIGHT) {
            if (++tape.head == tape.length) {
                tape.extend();
            }
        } else if (action.move() == Move.LEFT && --tape.head == 0 && tape.isTwoWay()) {
            tape.head = tape.leaveFirstCell();
        }
    }
}
