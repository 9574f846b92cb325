package org.theorylisp.runtime.actinide;

import java.util.List;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;

/** What a form yields if that is not exactly one value. It is never stored, or passed as an argument. */
public final class Several {
    public static final Several NONE = new Several(Atom.NULL);

    private final Object list;

    private Several(Object list) {
        this.list = list;
    }

    /** The result that stands for the values in a list. */
    public static Object ofList(Object values) {
        if (!(values instanceof Pair first)) {
            return NONE;
        }
        return first.cdr() == Atom.NULL ? first.car() : new Several(values);
    }

    /** The result that stands for these values. */
    public static Object of(List<Object> values) {
        return ofList(Pair.list(values.toArray()));
    }

    /** The values that a result stands for. */
    public static List<Object> in(Object result) {
        return result instanceof Several several ? List.of(Pair.items(several.list, "values")) : List.of(result);
    }

    /** The list of the values of all the results in a list. It may be the very list of one of them. */
    public static Object joined(Object results) {
        Pair front = new Pair(Atom.NULL, Atom.NULL);
        Pair last = front;
        for (Object rest = results; rest instanceof Pair pair; rest = pair.cdr()) {
            if (pair.car() instanceof Several several) {
                if (last == front && pair.cdr() == Atom.NULL) {
                    return several.list;
                }
                for (Object more = several.list; more instanceof Pair value; more = value.cdr()) {
                    last = last.link(value.car());
                }
            } else {
                last = last.link(pair.car());
            }
        }
        return front.cdr();
    }

    /** The result as the one value that {@code user} needs. */
    public static Object single(Object result, String user) {
        if (result instanceof Several several) {
            throw new Failure(RuntimeErrors.VALUE_COUNT, user, in(several).size());
        }
        return result;
    }
}
