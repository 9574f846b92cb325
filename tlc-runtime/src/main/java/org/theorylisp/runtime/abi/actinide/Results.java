package org.theorylisp.runtime.abi.actinide;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.actinide.Notation;
import org.theorylisp.runtime.actinide.Several;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;

/** Calls, and the forms that yield no value or several. */
public final class Results {
    private Results() {}

    /** Stands in for a value that is called although it is no procedure, so that the arguments are evaluated first. */
    private static final class Uncallable extends Procedure {
        private final Object value;

        Uncallable(Object value) {
            this.value = value;
        }

        @Override
        public int prefixArity() {
            return 0;
        }

        @Override
        protected String expectation() {
            return ""; // No count of arguments would do.
        }

        @Override
        public String source() {
            return Notation.brief(value);
        }

        @Override
        protected Object callMany(Context context, int depth, Object[] arguments) {
            throw new Failure(RuntimeErrors.NOT_CALLABLE, "procedure", source());
        }
    }

    public static Object callable(Object value) {
        return value instanceof Procedure ? value : new Uncallable(value);
    }

    public static Object none() {
        return Several.NONE;
    }

    public static boolean isSeveral(@Nullable Object ref, long bits) {
        return ref instanceof Several;
    }

    /** The values of all the results in a list, as one result. */
    public static Object values(Object results) {
        return Several.ofList(Several.joined(results));
    }

    /** The values of all the results in a list, as a list. */
    public static Object splice(Object results) {
        return Several.joined(results);
    }

    /** The first of an application's values. */
    public static Object operator(Object values) {
        if (values instanceof Pair first) {
            return callable(first.car());
        }
        throw new Failure(RuntimeErrors.NO_OPERATOR);
    }

    /** An array with a value for each of a lambda's formals, from the list of its operands' results. */
    public static Object arguments(Object results, Object requiredCount, Object takesRest) {
        Object[] all = Pair.items(Several.joined(results), "values");
        int required = ((Long) requiredCount).intValue();
        boolean rest = (Boolean) takesRest;
        if (rest ? all.length < required : all.length != required) {
            throw new Failure(
                    RuntimeErrors.BINDING_COUNT,
                    (rest ? "at least " : "") + RuntimeErrors.count(required, "value"),
                    all.length);
        }

        Object[] bound = Arrays.copyOf(all, required + 1);
        bound[required] = Pair.chain(all, required, Atom.NULL);
        return bound;
    }

    /** Fails, since the result is not one value. */
    public static Object notSingle(Object result, Object user) {
        return Several.single(result, user.toString());
    }

    /** Prints each value of a top-level form on a line, after the label. */
    public static void show(Context context, Object label, Object result) {
        for (Object value : Several.in(result)) {
            context.host().output().write(label + Notation.of(value) + "\n");
        }
    }
}
