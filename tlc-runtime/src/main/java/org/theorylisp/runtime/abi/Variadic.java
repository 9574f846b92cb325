package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;

/** The builtins that take any number of values, for calls whose count is known only at run time. Each takes a list. */
public final class Variadic {
    private Variadic() {}

    public static Object sum(Object values) {
        Object sum;
        Object rest = values;
        if (values instanceof Pair first && first.car() instanceof Double) {
            double total = -0.0;
            for (; rest instanceof Pair pair && pair.car() instanceof Double real; rest = pair.cdr()) {
                total += real;
            }
            sum = total;
        } else {
            long total = 0;
            for (;
                    rest instanceof Pair pair && pair.car() instanceof Long integer && Wide.sumFits(total, integer);
                    rest = pair.cdr()) {
                total += integer;
            }
            sum = total;
        }
        for (; rest instanceof Pair pair; rest = pair.cdr()) {
            sum = Numbers.add(sum, pair.car());
        }
        return sum;
    }

    public static Object product(Object values) {
        Object product = 1L;
        for (Object rest = values; rest instanceof Pair pair; rest = pair.cdr()) {
            product = Numbers.multiply(product, pair.car());
        }
        return product;
    }

    public static Object difference(Object values) {
        if (!(values instanceof Pair first)) {
            return 0L;
        }
        if (first.cdr() == Atom.NULL) {
            return Numbers.subtract(0L, first.car());
        }
        Object difference = first.car();
        for (Object rest = first.cdr(); rest instanceof Pair pair; rest = pair.cdr()) {
            difference = Numbers.subtract(difference, pair.car());
        }
        return difference;
    }

    public static Object ratio(Object values) {
        if (!(values instanceof Pair first)) {
            return 1L;
        }
        Object ratio = first.cdr() == Atom.NULL ? Numbers.divide(1L, first.car()) : first.car();
        for (Object rest = first.cdr(); rest instanceof Pair pair; rest = pair.cdr()) {
            ratio = Numbers.divide(ratio, pair.car());
        }
        return ratio;
    }

    public static boolean allEqual(Object values) {
        Pair first = atLeastOne(values, "=");
        for (Object rest = first.cdr(); rest instanceof Pair pair; rest = pair.cdr()) {
            if (!Equality.equal(first.car(), pair.car())) {
                return false;
            }
        }
        return true;
    }

    public static boolean notAllEqual(Object values) {
        return !allEqual(atLeastOne(values, "!="));
    }

    public static boolean all(Object values) {
        return countTrue(values, "&") == Pair.length(values, "&");
    }

    public static boolean any(Object values) {
        return countTrue(values, "|") > 0;
    }

    public static boolean odd(Object values) {
        return countTrue(values, "xor") % 2 == 1;
    }

    private static int countTrue(Object values, String operation) {
        int count = 0;
        for (Object rest = values; rest instanceof Pair pair; rest = pair.cdr()) {
            count += Core.requireBoolean(pair.car(), operation) ? 1 : 0;
        }
        return count;
    }

    public static Object first(Object values) {
        return values instanceof Pair pair ? pair.car() : Atom.VOID;
    }

    public static Object last(Object values) {
        return values == Atom.NULL ? Atom.VOID : Lists.last(values);
    }

    public static Object exit(Context context, Object values) {
        if (Pair.length(values, "exit") > 1) {
            throw new Failure(RuntimeErrors.EXIT_ARGUMENTS);
        }
        return Core.exit(context, values instanceof Pair pair ? pair.car() : 0L);
    }

    static Pair atLeastOne(Object values, String operation) {
        if (values instanceof Pair pair) {
            return pair;
        }
        throw new Failure(RuntimeErrors.NO_ARGUMENTS, operation);
    }
}
