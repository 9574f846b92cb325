package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;

/** The labels of transitions: as they were typed for Theory Lisp, and else as in a textbook. */
final class Notation {
    private static final int SHORTEST_RANGE = 5;

    private Notation() {}

    static String label(Transition transition, StateMachine machine) {
        List<String> typed = transition.label();
        if (!machine.convention().isImported()) {
            return typed.get(0);
        }
        if (machine.kind() == Kind.UNRESTRICTED_GRAMMAR) {
            return typed.get(0);
        }
        if (machine.kind() == Kind.PUSHDOWN) {
            return word(transition.consumed()) + ", " + word(transition.popped()) + " → " + word(transition.pushed());
        }
        if (machine.kind().isFinite()) {
            return word(typed.isEmpty() ? read(transition.read()) : typed.get(0))
                    + (transition.output().isEmpty() ? "" : " " + printing(transition.output()));
        }
        StringJoiner steps = new StringJoiner(" | ");
        String blank = machine.convention().blank();
        for (int tape = 0; tape < machine.tapes(); tape++) {
            List<String> step = typed.isEmpty()
                    ? step(transition.actions().get(tape), blank)
                    : typed.subList(3 * tape, 3 * tape + 3);
            steps.add(symbol(step.get(0), blank) + " → " + symbol(step.get(1), blank) + ", " + step.get(2));
        }
        return steps.toString();
    }

    /** Quotes keep one word from looking like a list, or like none. */
    private static String word(String word) {
        return visible(word.isEmpty() ? "λ" : word.contains(",") || word.equals("λ") ? '"' + word + '"' : word);
    }

    /** The read, write and move. */
    private static List<String> step(Action action, String blank) {
        String kept = read(action.read().unbound());
        String read = action.read().unbound() instanceof Read.Except other
                ? "≠" + (other.symbol().isEmpty() ? blank : other.symbol())
                : kept;
        return List.of(
                action.read() instanceof Read.Binding binding ? read + "}" + binding.variable() : read,
                Objects.requireNonNullElse(action.write(), kept),
                action.move().name().substring(0, 1));
    }

    private static String read(Read read) {
        if (read instanceof Read.Range range) {
            return "[" + Character.toString(range.first()) + "-" + Character.toString(range.last()) + "]";
        }
        return read instanceof Read.Exactly exact ? exact.text() : "~";
    }

    private static String symbol(String symbol, String blank) {
        return visible(symbol.isEmpty() ? blank : symbol);
    }

    static String printing(String output) {
        return output.isEmpty() ? "" : "/ " + output;
    }

    /** The labels of one arrow. An acceptor's share a line, with runs such as {@code [a-z]}. */
    static List<String> merged(List<String> readings, Kind kind) {
        if (kind != Kind.FINITE) {
            return readings;
        }
        List<String> words = readings.stream().distinct().sorted().toList();
        List<String> shortened = new ArrayList<>();
        for (int first = 0, end = 1; first < words.size(); first = end++) {
            while (end < words.size()
                    && words.get(first).length() == 1
                    && words.get(end).equals(Character.toString(words.get(first).charAt(0) + end - first))) {
                end++;
            }
            shortened.addAll(
                    end - first < SHORTEST_RANGE
                            ? words.subList(first, end)
                            : List.of("[" + words.get(first) + "-" + words.get(end - 1) + "]"));
        }
        return List.of(String.join(", ", shortened));
    }

    private static String visible(String symbols) {
        return symbols.isBlank() ? symbols.replace(' ', '␣') : symbols;
    }
}
