package org.theorylisp.compiler.analysis;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/** What tests and assignments have shown about some variables, at one point of a routine. It is a short list that never changes. */
final class RangeFacts {
    static final RangeFacts NONE = new RangeFacts(null, Range.ANY, null);

    /** At a point that control does not reach. */
    static final RangeFacts UNREACHED = new RangeFacts(null, Range.ANY, null);

    /** The oldest are forgotten, so that a long routine takes linear time. */
    private static final int MOST = 24;

    private final @Nullable Variable variable;
    private final Range range;
    private final RangeFacts older;

    private RangeFacts(@Nullable Variable variable, Range range, @Nullable RangeFacts older) {
        this.variable = variable;
        this.range = range;
        this.older = older == null ? this : older;
    }

    @Nullable
    Range about(Variable wanted) {
        for (RangeFacts fact = this; fact.variable != null; fact = fact.older) {
            if (fact.variable == wanted) {
                return fact.range;
            }
        }
        return null;
    }

    RangeFacts with(Variable subject, Range known) {
        return this == UNREACHED ? this : new RangeFacts(subject, known, without(Set.of(subject), MOST));
    }

    /** Those that still hold at any point inside the expression, however often its parts run. */
    RangeFacts throughout(Expr expr) {
        RangeFacts fact = this;
        while (fact.variable != null && !fact.variable.isAssigned()) {
            fact = fact.older;
        }
        if (fact.variable == null) {
            return this;
        }
        Set<Variable> assigned = new HashSet<>();
        for (Expr node : Walk.all(expr)) {
            if (node instanceof Assign assign) {
                assigned.add(assign.variable());
            }
        }
        return without(assigned, MOST);
    }

    private RangeFacts without(Set<Variable> subjects, int room) {
        if (variable == null || room == 0) {
            return NONE;
        }
        RangeFacts rest = older.without(subjects, room - 1);
        return subjects.contains(variable) ? rest : rest == older ? this : new RangeFacts(variable, range, rest);
    }

    /** What holds where two paths meet. */
    RangeFacts join(RangeFacts other) {
        if (this == other || this == UNREACHED || other == UNREACHED) {
            return this == UNREACHED ? other : this;
        }
        if (variable == null) {
            return NONE;
        }
        RangeFacts rest = older.join(other);
        Range theirs = other.about(variable);
        if (theirs == null) {
            return rest;
        }
        return rest == older && range.contains(theirs) ? this : new RangeFacts(variable, range.union(theirs), rest);
    }
}
