package org.theorylisp.compiler.property;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.StateNode;
import org.theorylisp.compiler.lang.theory.syntax.TransitionNode;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;

/** One call of an automaton in the {@link Evaluator}, a step at a time. */
final class MachineRun {
    private final Evaluator evaluator;
    private final List<Tape> tapes;

    private MachineRun(Evaluator evaluator, List<Tape> tapes) {
        this.evaluator = evaluator;
        this.tapes = tapes;
    }

    static Object call(Evaluator evaluator, Callable.Closure machine, List<Object> arguments, Frame caller) {
        List<Tape> tapes = arguments.stream().map(Tape::new).toList();
        long decision = new MachineRun(evaluator, tapes).decide(machine, caller);
        return new Pair(decision, Pair.list(tapes.stream().map(Tape::value).toArray()));
    }

    private long decide(Object machine, Frame caller) {
        if (!(machine instanceof Callable.Closure closure
                && closure.maker() instanceof Node.Automaton diagram
                && diagram.prefixArity() == tapes.size())) {
            throw new Failure("not an automaton with this many tapes");
        }
        Frame frame = closure.enter(caller);
        List<StateNode> states = diagram.states();
        int current = 0;
        while (current < states.size()) {
            evaluator.countStep();
            StateNode state = states.get(current);
            long decision = state.base() == null ? 0 : decide(evaluator.evaluate(state.base(), frame), frame);
            if (decision != 0) {
                return decision;
            }
            String target = step(state, frame);
            if (target.equals("accept") || target.equals("reject")) {
                return target.equals("accept") ? 1 : -1;
            }
            current = switch (target) {
                case "self" -> current;
                case "next" -> current + 1;
                case "halt" -> states.size();
                default -> indexOf(target, states);
            };
        }
        return 0;
    }

    private static int indexOf(String name, List<StateNode> states) {
        int index = 0;
        while (!states.get(index).name().text().equals(name)) {
            index++;
        }
        return index;
    }

    /** Gives the target. */
    private String step(StateNode state, Frame frame) {
        List<Object> symbols = tapes.stream().map(Tape::symbol).toList();
        callWith(symbols, state.output(), frame);
        if (state.transitions().isEmpty()) {
            return "next";
        }
        for (TransitionNode transition : state.transitions()) {
            if (!(callWith(symbols, transition.condition(), frame) instanceof Boolean holds)) {
                throw new Undecided("a condition gives no boolean");
            }
            if (holds) {
                for (int i = 0; i < tapes.size(); i++) {
                    operate(tapes.get(i), transition.operations().get(i), frame);
                }
                callWith(symbols, transition.output(), frame);
                return transition.target().text();
            }
        }
        throw new Failure("no transition");
    }

    private Object callWith(List<Object> symbols, Node procedure, Frame frame) {
        return procedure == null ? Atom.VOID : evaluator.call(evaluator.evaluate(procedure, frame), symbols, frame);
    }

    private void operate(Tape tape, Node operation, Frame frame) {
        if (tape.head == 0) {
            if (operation instanceof Node.Apply apply && apply.isCallOf("begin")) {
                throw new Undecided("a write with an effect on cell 0");
            }
            tape.moveTo(1);
        } else if (!TransitionNode.isMovement(operation)) {
            tape.cells.set(tape.head, evaluator.evaluate(operation, frame));
        } else if (!((Node.Name) operation).text().equals(".")) {
            tape.moveTo(tape.head + (((Node.Name) operation).text().equals("->") ? 1 : -1));
        }
    }

    /** The cells given or visited, and a head that is on one of them. */
    private static final class Tape {
        private final List<Object> cells;
        private int head;

        Tape(Object value) {
            cells = new ArrayList<>(Natives.items(Natives.pair(value).cdr()));
            if (!(Natives.pair(value).car() instanceof Long start) || start < 0 || start > cells.size()) {
                throw new Failure("the head is off the tape");
            }
            moveTo(start.intValue());
        }

        void moveTo(int cell) {
            head = cell;
            if (head == cells.size()) {
                cells.add(Atom.NULL);
            }
        }

        Object symbol() {
            return cells.get(head);
        }

        Object value() {
            return new Pair((long) head, Pair.list(cells.toArray()));
        }
    }
}
