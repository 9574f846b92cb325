package org.theorylisp.compiler.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Expr.Switch;
import org.theorylisp.compiler.ir.ListLoops;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.RecordAccess;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/**
 * Finds which values of a whole unit are sure to be small integers, and between which bounds. It is an abstract interpretation
 * with intervals: a comparison narrows a variable on each branch, and what keeps growing is widened.
 */
public final class RangeInference {
    /** A routine that has been looked at so often is taken to read any value, or long chains would take quadratic time. */
    private static final int MOST_VISITS = 24;

    private final Ranges ranges = new Ranges();
    private final Unit unit;
    private final Map<Object, Set<Routine>> readers = new HashMap<>();
    private final Set<Routine> stale = new HashSet<>();
    private final Map<Routine, Integer> visits = new HashMap<>();

    /** The holders that have grown once, and are widened from then on. */
    private final Set<Object> grown = new HashSet<>();

    private Routine current;
    private boolean isGivenUp;
    private RangeFacts facts = RangeFacts.NONE;
    private int assignments;

    /** A machine's caches take many steps at once, so it can count further than other code. */
    private boolean isInMachine;

    /** What holds if a test gives true, and if it gives false. */
    private record Branches(RangeFacts whenTrue, RangeFacts whenFalse) {}

    private RangeInference(Unit unit) {
        this.unit = unit;
        this.current = unit.entry();
    }

    public static Ranges infer(Unit unit, List<Routine> routines) {
        RangeInference inference = new RangeInference(unit);
        for (Routine routine : unit.kept()) {
            inference.flowIn(routine, List.of());
        }
        inference.stale.clear(); // A kept routine gets no code if a copy of it does.
        inference.stale.addAll(routines);
        List<Routine> order = new ArrayList<>();
        Set<Routine> seen = new HashSet<>();
        for (Routine routine : routines) {
            addCalleesFirst(routine, seen, order);
        }
        // Arguments go down in one sweep, and results up in the next.
        while (!inference.stale.isEmpty()) {
            Collections.reverse(order);
            for (Routine routine : order) {
                while (inference.stale.remove(routine)) {
                    inference.analyse(routine);
                }
            }
        }
        return inference.ranges;
    }

    private static void addCalleesFirst(Routine routine, Set<Routine> seen, List<Routine> order) {
        if (seen.add(routine)) {
            for (Routine mentioned : routine.mentioned()) {
                addCalleesFirst(mentioned, seen, order);
            }
            order.add(routine);
        }
    }

    private void analyse(Routine routine) {
        current = routine;
        visits.put(routine, visits.getOrDefault(routine, 0) + 1);
        isGivenUp = visits.getOrDefault(routine, 0) > MOST_VISITS;
        facts = RangeFacts.NONE;
        store(routine, rangeOf(routine.body()));
    }

    /** Gives whether the holder's range grew. */
    private boolean store(Object holder, Range value) {
        Range old = ranges.held.get(holder);
        if (old != null && old.contains(value)) {
            return false;
        }
        Range whole = value.isSmall() ? value : Range.ANY;
        ranges.held.put(
                holder,
                old == null || old.isEmpty()
                        ? whole
                        : grown.add(holder) && whole.isSmall() ? old.union(whole) : old.widen(whole));
        for (Routine reader : readers.getOrDefault(holder, Set.of())) {
            revisit(reader);
        }
        return true;
    }

    private void revisit(Routine routine) {
        if (visits.getOrDefault(routine, 0) <= MOST_VISITS) {
            stale.add(routine);
        }
    }

    private Range load(Object holder) {
        return isGivenUp ? Range.ANY : ranges.held.getOrDefault(holder, Range.NONE);
    }

    /** For a holder that other routines may store into. */
    private Range depend(Object holder) {
        Set<Routine> known = readers.get(holder);
        if (known == null) {
            known = new LinkedHashSet<>();
            readers.put(holder, known);
        }
        known.add(current);
        return load(holder);
    }

    private void flowIn(Routine routine, List<Expr> operands) {
        flow(routine.inputs(), operands, routine);
    }

    /** Variables for which there are no values may get any. The owner may have read them already. */
    private void flow(List<Variable> variables, List<Expr> values, @Nullable Routine owner) {
        for (int i = 0; i < variables.size(); i++) {
            if (store(variables.get(i), i < values.size() ? rangeOf(values.get(i)) : Range.ANY) && owner != null) {
                revisit(owner);
            }
        }
    }

    private Range rangeOf(Expr expr) {
        if (expr instanceof Constant constant) {
            return Range.of(constant.value());
        } else if (expr instanceof Local local) {
            Range known = facts.about(local.variable());
            return known != null ? known : load(local.variable());
        } else if (expr instanceof Operation operation) {
            return operate(operation);
        } else if (expr instanceof Let let) {
            bind(let);
            return rangeOf(let.body());
        } else if (expr instanceof If choice) {
            return choose(choice);
        } else if (expr instanceof Sequence sequence) {
            return inTurn(sequence.steps());
        } else if (expr instanceof Assign assign) {
            return assign(assign);
        } else if (expr instanceof DirectCall call) {
            flowIn(call.routine(), call.operands());
            return depend(call.routine());
        } else if (expr instanceof Closure closure) {
            flowIn(closure.routine(), closure.captured());
            return Range.ANY;
        } else if (expr instanceof Recur recur) {
            flow(recur.head().variables(), recur.values(), current);
            facts = RangeFacts.UNREACHED;
            return Range.NONE;
        } else if (expr instanceof Store store) {
            Range value = rangeOf(store.value());
            store(store.name(), value);
            return value;
        }
        return ofOther(expr);
    }

    /** Its children may run again, in part, or not at all. */
    private Range ofOther(Expr expr) {
        List<Expr> children = Walk.children(expr);
        if (expr instanceof Loop loop) {
            flow(loop.head().variables(), loop.initial(), null);
            children = List.of(loop.body());
        } else {
            flow(Walk.declaredBy(expr), List.of(), null);
        }
        RangeFacts lasting = facts.throughout(expr);
        boolean wasInMachine = isInMachine;
        isInMachine |= expr instanceof Machine;
        Range result = expr instanceof Lookup lookup
                ? lookUp(lookup.name())
                : expr instanceof Call || expr instanceof Machine ? Range.ANY : Range.NONE;
        for (int i = 0; i < children.size(); i++) {
            facts = lasting;
            Range child = rangeOf(children.get(i));
            result = expr instanceof Switch && i == 0 ? result : result.union(child);
        }
        isInMachine = wasInMachine;
        facts = lasting;
        return result;
    }

    private Range lookUp(String name) {
        return unit.seesAllStores(name) ? depend(name) : Range.ANY;
    }

    private Range inTurn(List<Expr> steps) {
        Range last = Range.NONE;
        for (Expr step : steps) {
            last = rangeOf(step);
        }
        return last;
    }

    /** A variable that is never assigned is on no cycle by itself, and so needs no widening. */
    private void bind(Let let) {
        Range value = rangeOf(let.value());
        if (let.variable().isAssigned()) {
            store(let.variable(), value);
            facts = facts.with(let.variable(), value);
        } else {
            ranges.held.put(let.variable(), value.union(ranges.held.getOrDefault(let.variable(), Range.NONE)));
        }
    }

    private Range assign(Assign assign) {
        Range value = rangeOf(assign.value());
        if (store(assign.variable(), value)) {
            revisit(current);
        }
        assignments++;
        facts = facts.with(assign.variable(), value);
        return value;
    }

    private Range choose(If choice) {
        Branches branches = test(choice.test());
        facts = branches.whenTrue();
        Range then = rangeOf(choice.then());
        RangeFacts afterThen = facts;
        facts = branches.whenFalse();
        Range otherwise = rangeOf(choice.otherwise());
        facts = afterThen.join(facts);
        return then.union(otherwise);
    }

    private Branches test(Expr test) {
        if (test instanceof Constant constant && constant.value() instanceof Boolean truth) {
            return truth ? new Branches(facts, RangeFacts.UNREACHED) : new Branches(RangeFacts.UNREACHED, facts);
        } else if (test instanceof Let let) {
            bind(let);
            return test(let.body());
        } else if (test instanceof If choice) {
            Branches first = test(choice.test());
            facts = first.whenTrue();
            Branches then = test(choice.then());
            facts = first.whenFalse();
            Branches otherwise = test(choice.otherwise());
            return new Branches(
                    then.whenTrue().join(otherwise.whenTrue()), then.whenFalse().join(otherwise.whenFalse()));
        } else if (test instanceof Operation operation && operation.primitive().isComparison()) {
            return compare(operation);
        } else if (test instanceof Operation operation
                && operation.primitive().intrinsic() == Intrinsic.CONVERT
                && operation.primitive().result() == Type.BOOLEAN) {
            return test(operation.operands().get(0));
        }
        rangeOf(test);
        return new Branches(facts, facts);
    }

    private Branches compare(Operation comparison) {
        Range left = rangeOf(comparison.operands().get(0));
        int assigned = assignments;
        Range right = rangeOf(comparison.operands().get(1));
        note(comparison, left, right, Range.ANY);
        Branches branches = new Branches(facts, facts);
        if (right.isSmall() && assigned == assignments && comparison.operands().get(0) instanceof Local local) {
            branches = narrow(
                    branches, local.variable(), left, comparison.primitive().intrinsic(), right);
        }
        if (left.isSmall() && comparison.operands().get(1) instanceof Local local) {
            branches = narrow(
                    branches,
                    local.variable(),
                    right,
                    comparison.primitive().intrinsic().converse(),
                    left);
        }
        return branches;
    }

    private static Branches narrow(Branches known, Variable variable, Range own, Intrinsic relation, Range other) {
        boolean isStrict = relation == Intrinsic.LESS || relation == Intrinsic.GREATER;
        Range holding;
        Range failing;
        if (relation == Intrinsic.EQUAL) {
            holding = own.atMost(other, false).atLeast(other, false);
            failing = own.without(other);
        } else if (relation == Intrinsic.LESS || relation == Intrinsic.LESS_OR_EQUAL) {
            holding = own.atMost(other, isStrict);
            failing = own.atLeast(other, !isStrict);
        } else {
            holding = own.atLeast(other, isStrict);
            failing = own.atMost(other, !isStrict);
        }
        return new Branches(
                known.whenTrue().with(variable, holding), known.whenFalse().with(variable, failing));
    }

    private Range operate(Operation operation) {
        Primitive primitive = operation.primitive();
        List<Expr> operands = operation.operands();
        if (primitive.isComparison()) {
            RangeFacts before = facts.throughout(operation);
            compare(operation);
            facts = before;
            return Range.ANY;
        }
        if (primitive.isArithmetic()) {
            return calculate(operation, rangeOf(operands.get(0)), rangeOf(operands.get(1)));
        }
        if (primitive.indexesVector()) {
            index(operation);
            return Range.ANY;
        }
        Range last = inTurn(operands);
        RecordAccess access = RecordAccess.of(operation);
        if (access != null && primitive == RecordAccess.SET) {
            store(access.field(), last);
        } else if (access != null && primitive == RecordAccess.GET && unit.isWhole()) {
            return depend(access.field());
        } else if (primitive.intrinsic() == Intrinsic.SIGN) {
            return note(operation, last, Range.ANY, last.mirrored());
        } else if (primitive == ListLoops.RANGE_END) {
            return note(operation, last, Range.ANY, last.isSmall() ? last : Range.ANY);
        } else if (primitive == Primitives.NEXT_INDEX) {
            return last.isSmall() ? last.apply(Intrinsic.ADD, Range.of(1L), true) : Range.SMALL;
        } else if (primitive.result() == Type.NEVER) {
            facts = RangeFacts.UNREACHED;
            return Range.NONE;
        }
        return primitive.largestCount() > 0
                ? new Range(0, primitive.largestCount(), true)
                : Type.only(primitive.result(), Type.SMALL) ? Range.SMALL : Range.ANY;
    }

    /** The remainder of any integer is as small as the divisor. */
    private Range calculate(Operation operation, Range left, Range right) {
        Intrinsic intrinsic = operation.primitive().intrinsic();
        Range dividend = intrinsic == Intrinsic.MODULO && !left.isSmall() ? Range.SMALL : left;
        boolean isKnown = (dividend.isSmall() && right.isSmall()) || left.isEmpty() || right.isEmpty();
        return note(operation, left, right, isKnown ? dividend.apply(intrinsic, right, !isInMachine) : Range.ANY);
    }

    /** A number that has served as an index has at most 31 bits. */
    private void index(Operation access) {
        List<Expr> operands = access.operands();
        rangeOf(operands.get(0));
        Range index = rangeOf(operands.get(1));
        int assigned = assignments;
        inTurn(operands.subList(2, operands.size()));
        note(access, Range.ANY, index, Range.ANY);
        if (operands.get(1) instanceof Local local && assigned == assignments) {
            facts = facts.with(
                    local.variable(), index.atLeast(Range.COUNT, false).atMost(Range.COUNT, true));
        }
    }

    /** Gives the result. */
    private Range note(Operation operation, Range left, Range right, Range result) {
        Range[] known = ranges.operations.get(operation);
        ranges.operations.put(
                operation,
                known == null
                        ? new Range[] {left, right, result}
                        : new Range[] {known[0].union(left), known[1].union(right), known[2].union(result)});
        return result;
    }
}
