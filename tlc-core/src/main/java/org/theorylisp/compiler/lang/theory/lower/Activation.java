package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.lang.theory.syntax.Node;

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

    /** What a procedure was made from. */
    Node.@Nullable ProcedureExpr node;

    /** In a version: the unit that it was first compiled in. */
    @Nullable
    Origin origin;

    /** Whether it is called where it is written, and is never a value. */
    boolean isAppliedInPlace;

    /** The variable that {@code define} or {@code let} gives it to. */
    @Nullable
    String holder;

    /** The number by which its general code looks for a faster version; negative if it does not. */
    int template = -1;

    /** While it is being bound: the newest of its bindings outside the innermost {@code try}. */
    @Nullable
    Binding outsideTry;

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

    /** Whether it is one of those procedures whose general code counts its calls. */
    boolean hasHook() {
        return !isAppliedInPlace && !routine().isLibrary();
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
