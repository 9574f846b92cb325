package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Atom;

/**
 * An expression of the core language. Operands are evaluated from left to right. Nodes are compared by identity.
 *
 * <p>A {@link Local} may belong to another routine, provided that it is in scope wherever this one is called or made
 * into a closure; a later pass hands it over.
 */
public sealed interface Expr {
    Constant VOID = new Constant(Atom.VOID);
    Constant NULL = new Constant(Atom.NULL);
    Constant TRUE = new Constant(true);
    Constant FALSE = new Constant(false);

    <R> R accept(Visitor<R> visitor);

    /** Any run-time value but a procedure. */
    record Constant(Object value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Reads a variable. */
    record Local(Variable variable) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Writes a variable that a {@link Let} declares, and gives the value. */
    record Assign(Variable variable, Expr value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        public Assign {
            variable.markAssigned();
        }
    }

    /** Declares a variable. */
    record Let(Variable variable, Expr value, Expr body) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Fails unless the test gives a boolean. */
    record If(Expr test, Expr then, Expr otherwise, Site site) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Goes to the case that has the selector, a small integer, among its keys. */
    record Switch(Expr selector, List<Case> cases, Expr otherwise) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** One arm of a {@link Switch}. Its keys rise. */
    record Case(List<Integer> keys, Expr body) {}

    /** Gives the value of the last step. */
    record Sequence(List<Expr> steps) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Makes a procedure value. */
    record Closure(Routine routine, List<Expr> captured) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Calls a procedure value. */
    record Call(Expr callee, List<Expr> arguments, Site site) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Calls a routine, with one operand for each of its {@link Routine#inputs}. */
    record DirectCall(Routine routine, List<Expr> operands, Site site) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Applies a primitive. */
    record Operation(Primitive primitive, List<Expr> operands, Site site) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Runs the handler, with the message bound, if the body fails. */
    record Try(Expr body, Variable message, Expr handler) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Runs the fallback if the body, which has no lasting effect, meets a value that is no small integer. */
    record Speculate(Expr body, Expr fallback) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Declares the head's variables; a {@link Recur} in the body's tail position starts the body again. */
    record Loop(LoopHead head, List<Expr> initial, Expr body) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Gives a loop's variables new values, all at once. */
    record Recur(LoopHead head, List<Expr> values) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Ends the dynamic bindings made in the body. The body is in tail position. */
    record Frame(Expr body) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Reads a named cell. If it is unbound the fallback is evaluated; with no fallback it is known to be bound. */
    record Lookup(String name, Place place, @Nullable Expr fallback) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Writes a named cell, and gives the value. */
    record Store(String name, Place place, Expr value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * Runs states from the one that {@code start} numbers, and gives the first target that is not among them.
     *
     * @param tapes gives the array of tapes
     * @param symbols hold what is under the heads, one for each tape
     * @param whole false for a group of states cut from a larger machine. A whole one starts in {@link State#FIRST},
     *     or is resumed as it might itself have entered a state
     * @param counted whether it reports its steps and its end to a meter, whatever the target asks for
     */
    record Machine(Expr tapes, Expr start, List<Variable> symbols, List<State> states, boolean whole, boolean counted)
            implements Expr {
        public Machine(Expr tapes, Expr start, List<Variable> symbols, List<State> states, boolean whole) {
            this(tapes, start, symbols, states, whole, false);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        public Machine with(List<State> others) {
            return new Machine(tapes, start, symbols, others, whole, counted);
        }

        /** The numbers of the states at which it can be entered, rising. */
        public List<Integer> entries() {
            List<Integer> numbers = new ArrayList<>();
            for (State state : states) {
                if (!whole || state.within().isEmpty()) {
                    numbers.add(state.number());
                }
            }
            Collections.sort(numbers);
            return numbers;
        }
    }
}
