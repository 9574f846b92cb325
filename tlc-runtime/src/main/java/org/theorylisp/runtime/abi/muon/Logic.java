package org.theorylisp.runtime.abi.muon;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/**
 * Where compiled code unifies and searches. Each question is a {@link Unifier template}, the list of its variables'
 * names, and the list of the values of the first of them. The answer is an array of all their values.
 *
 * <p>Values never change. When a variable inside one is bound, it joins a list of <i>late bindings</i>, which the
 * answer ends with, and through which {@link #current} reads such values from then on.
 */
public final class Logic {
    /** The key of the goals that are no facts or rules. */
    public static final String BUILT_IN = " ";

    private Logic() {}

    public static Object clauses(Object list) {
        return new Clauses(list);
    }

    /** False if the goal has no solution. */
    public static Object seek(Context context, Object clauses, Object goal, Object names, Object values, Object late) {
        Unifier unifier = new Unifier();
        @Nullable Object[] variables = variables(names, values);
        return new Search(context, (Clauses) clauses, unifier).solve(Unifier.build(goal, variables))
                ? answer(unifier, variables, names, late)
                : false;
    }

    /** False if the pattern does not unify with the first of the values. */
    public static Object match(Object pattern, Object names, Object values, Object late) {
        Unifier unifier = new Unifier();
        @Nullable Object[] variables = variables(names, values);
        return unifier.match(pattern, variables, ((Pair) values).car())
                ? answer(unifier, variables, names, late)
                : false;
    }

    /** A new variable that is not bound. */
    public static Object unknown(Object name) {
        return Symbol.unique(name.toString());
    }

    public static boolean isAnswer(Object answer) {
        return answer instanceof Object[];
    }

    public static Object item(long index, Object answer) {
        return ((Object[]) answer)[(int) index];
    }

    public static Object current(Object value, Object late) {
        if (late == Atom.NULL) {
            return value;
        }
        Unifier unifier = new Unifier();
        for (Object rest = late; rest instanceof Pair pair; rest = pair.cdr()) {
            unifier.unify(((Pair) pair.car()).car(), ((Pair) pair.car()).cdr());
        }
        return unifier.resolve(value);
    }

    public static Object noSolution(Object goal) {
        throw new Failure(RuntimeErrors.NO_SOLUTION, Notation.brief(goal));
    }

    public static Object noMatch(Object pattern, Object value) {
        throw new Failure(RuntimeErrors.NO_MATCH, Notation.brief(value), Notation.brief(pattern));
    }

    private static @Nullable Object[] variables(Object names, Object values) {
        @Nullable Object[] variables = new Object[Pair.length(names, "with")];
        int count = 0;
        for (Object rest = values; rest instanceof Pair pair; rest = pair.cdr()) {
            variables[count++] = pair.car();
        }
        return variables;
    }

    private static Object answer(Unifier unifier, @Nullable Object[] variables, Object names, Object late) {
        int count = 0;
        for (Object rest = names; rest instanceof Pair pair; rest = pair.cdr()) {
            if (unifier.follow(Objects.requireNonNull(variables[count++])) instanceof LogicVariable unknown
                    && unknown.name == null) {
                unknown.name = Symbol.unique(pair.car().toString());
            }
        }
        Object[] answer = new Object[count + 1];
        for (int i = 0; i < count; i++) {
            answer[i] = unifier.resolve(Objects.requireNonNull(variables[i]));
        }
        answer[count] = unifier.embeddedBindings(late);
        return answer;
    }
}
