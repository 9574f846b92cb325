package org.theorylisp.compiler.ir;

import java.util.List;

/**
 * An edge of a machine.
 *
 * @param moves one for each tape, or none at all to leave even a head on cell 0 where it is
 * @param target a state's number, or a decision
 * @param step whether the machine's author would count it as one
 */
public record Transition(Expr test, List<Move> moves, Expr output, int target, boolean step, Site site) {
    /** Goes on without touching the tapes. */
    public static Transition jump(int target) {
        return new Transition(Expr.TRUE, List.of(), Expr.VOID, target, false, Site.NONE);
    }

    public Transition withTarget(int other) {
        return new Transition(test, moves, output, other, step, site);
    }
}
