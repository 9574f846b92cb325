package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.List;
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

    /** A learned row has this choice. Until it has one for the codes at hand, nothing can be said. */
    record Learned(TableLayout.Row row, int choice) implements Guard {}

    /** One of two guards, as a third decides. */
    record Choice(Guard test, Guard then, Guard otherwise) implements Guard {}

    /** The keys that the guards compare with, with repeats. */
    static List<Expr> keysOf(List<Guard> guards) {
        List<Expr> keys = new ArrayList<>();
        for (Guard guard : guards) {
            if (guard instanceof Is is) {
                keys.add(is.key());
            } else if (guard instanceof Choice choice) {
                keys.addAll(keysOf(List.of(choice.test(), choice.then(), choice.otherwise())));
            }
        }
        return keys;
    }
}
