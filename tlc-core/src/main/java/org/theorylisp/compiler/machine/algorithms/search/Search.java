package org.theorylisp.compiler.machine.algorithms.search;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.theorylisp.compiler.machine.algorithms.GrammarMachines;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.Snapshot;
import org.theorylisp.compiler.machine.model.Snapshot.Row;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Verdict;

/** Looks for a path on which a word is accepted. An interrupt ends it with a {@link CancellationException}. */
public interface Search {
    /** How many configurations a search that need not end looks at, unless it is allowed more steps than that. */
    long USUAL_LIMIT = 1_000_000;

    /** The steps of a path, which are worked out only for those who look. */
    interface Replay {
        /** Goes on for as long as the viewer says so. */
        void showTo(Snapshot.Viewer viewer);
    }

    /**
     * What came of one word.
     *
     * @param steps the length of the path, which is an accepting one if there is any, and else one that got furthest
     * @param remark for the verdict {@code limit}, how far the search went
     * @param tapes those that a Turing machine has at the end of the path
     */
    record Result(Verdict verdict, long steps, String remark, List<Row> tapes, Replay path) {}

    /** Whether the machine is one that {@link #of} takes. A regular grammar is, for the sake of its derivations. */
    static boolean suits(StateMachine machine) {
        return machine.kind().isSearched() || machine.origin() instanceof Grammar;
    }

    /** The longest path binds only a search that need not end, and is {@link Long#MAX_VALUE} for no bound. */
    static Search of(StateMachine machine, long longestPath) {
        if (machine.origin() instanceof Grammar grammar) {
            return grammar.isContextFree()
                    ? new PushdownSearch(GrammarMachines.pushdown(machine.name(), grammar, machine.span()))
                    : new DerivationSearch(grammar, new Bounds(longestPath));
        }
        return machine.kind() == Kind.PUSHDOWN
                ? new PushdownSearch(machine)
                : new TuringSearch(machine, new Bounds(longestPath));
    }

    Result decide(String word);

    /** False only if every longer word that starts so is rejected. */
    default boolean mayReadOn(String prefix) {
        return true;
    }
}
