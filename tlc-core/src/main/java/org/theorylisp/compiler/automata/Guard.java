package org.theorylisp.compiler.automata;

import org.theorylisp.compiler.ir.Expr;

/** A transition's test, as a question about the codes under the heads. It holds only where those are not uncoded. */
public sealed interface Guard {
    Guard TRUE = new Always(true);
    Guard FALSE = new Always(false);

    /** Does not depend on the tapes. */
    record Always(boolean holds) implements Guard {}

    /** The symbol on a tape equals the key: a constant, or a variable that the machine's run cannot change. */
    record Is(int tape, Expr key) implements Guard {}

    /** Two tapes have equal symbols. */
    record Same(int tape, int other) implements Guard {}

    /** One of two guards, as a third decides. */
    record Choice(Guard test, Guard then, Guard otherwise) implements Guard {}
}
