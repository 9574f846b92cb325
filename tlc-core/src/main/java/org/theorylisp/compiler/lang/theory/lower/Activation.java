package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Routine;

/** A procedure's body, the top level, or an unknown callee: a node of the call graph. */
final class Activation {
    static final int NEVER = Integer.MAX_VALUE;

    /** Null for an unknown callee, which stands for calls of procedure values and leads to each that might be meant. */
    final @Nullable Routine routine;

    /** The first top-level form during which it could exist. */
    final int createdIn;

    @Nullable
    BoundExpr body;

    /** In a PN expression: the outermost frame, where its arguments are bound if they have to be. */
    @Nullable
    Extent argumentExtent;

    /** The highest {@code $n} that a PN expression mentions itself. */
    int highestArgument;

    /** Whether others may see a PN expression's arguments. */
    boolean bindsArguments;

    /** Whether the procedures that it finds among its items at run time may see them. */
    boolean bindsArgumentsForItems;

    /** Whether it is used as a value, which may be called from anywhere. */
    boolean escapes;

    /** The first top-level form during which it may be called. */
    int firstRun = NEVER;

    final List<Edge> incoming = new ArrayList<>();
    final List<Edge> outgoing = new ArrayList<>();

    /** A possible call. */
    record Edge(CallSite site, Activation callee, int count) {}

    Activation(@Nullable Routine routine, int createdIn) {
        this.routine = routine;
        this.createdIn = createdIn;
    }

    Routine routine() {
        return Objects.requireNonNull(routine);
    }

    boolean isPolish() {
        return argumentExtent != null;
    }

    /** How many arguments every call gives it; none is known where there is no call graph. */
    int fewestArguments() {
        int fewest = incoming.isEmpty() ? 0 : Integer.MAX_VALUE;
        for (Edge edge : incoming) {
            fewest = Math.min(fewest, edge.count());
        }
        return fewest;
    }

    boolean isLive() {
        return firstRun != NEVER;
    }
}
