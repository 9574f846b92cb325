package org.theorylisp.compiler.ir;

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

    /** Any run-time value but a procedure. */
    record Constant(Object value) implements Expr {}

    /** Reads a variable. */
    record Local(Variable variable) implements Expr {}

    /** Writes a variable that a {@link Let} declares, and gives the value. */
    record Assign(Variable variable, Expr value) implements Expr {
        public Assign {
            variable.markAssigned();
        }
    }

    /** Declares a variable. */
    record Let(Variable variable, Expr value, Expr body) implements Expr {}

    /** Fails unless the test gives a boolean. */
    record If(Expr test, Expr then, Expr otherwise, Site site) implements Expr {}

    /** Gives the value of the last step. */
    record Sequence(List<Expr> steps) implements Expr {}

    /** Makes a procedure value. */
    record Closure(Routine routine, List<Expr> captured) implements Expr {}

    /** Calls a procedure value. */
    record Call(Expr callee, List<Expr> arguments, Site site) implements Expr {}

    /** Calls a routine, with one operand for each of its {@link Routine#inputs}. */
    record DirectCall(Routine routine, List<Expr> operands, Site site) implements Expr {}

    /** Applies a primitive. */
    record Operation(Primitive primitive, List<Expr> operands, Site site) implements Expr {}

    /**
     * Runs the handler, with the message bound, if the body fails. With no variable for a message it catches no error
     * of the program, but a lost bet on small integers.
     */
    record Try(Expr body, @Nullable Variable message, Expr handler) implements Expr {}

    /** Declares the head's variables; a {@link Recur} in the body's tail position starts the body again. */
    record Loop(LoopHead head, List<Expr> initial, Expr body) implements Expr {}

    /** Gives a loop's variables new values, all at once. */
    record Recur(LoopHead head, List<Expr> values) implements Expr {}

    /** Ends the dynamic bindings made in the body. The body is in tail position. */
    record Frame(Expr body) implements Expr {}

    /** Reads a named cell. If it is unbound the fallback is evaluated; with no fallback it is known to be bound. */
    record Lookup(String name, Place place, @Nullable Expr fallback) implements Expr {}

    /** Writes a named cell, and gives the value. */
    record Store(String name, Place place, Expr value) implements Expr {}

    /**
     * Runs states from the one that {@code start} numbers, and gives the first target that is not among them.
     *
     * @param tapes gives the array of tapes
     * @param symbols hold what is under the heads, one for each tape
     */
    record Machine(Expr tapes, Expr start, List<Variable> symbols, List<State> states) implements Expr {}
}
