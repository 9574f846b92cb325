package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Printer;

/** Errors whose words depend on a name that only the compiler or the library's source knows. */
public final class Mistakes {
    private Mistakes() {}

    public static Object notCallable(Object value, Object hint) {
        throw Failure.hinted(hint.toString(), RuntimeErrors.NOT_CALLABLE, "procedure", Printer.brief(value));
    }

    /** Of a PN expression. */
    public static Object multipleValues(Object hint) {
        throw Failure.hinted(hint.toString(), RuntimeErrors.PN_VALUES);
    }

    /** Gives the count back, if it is a whole number. */
    public static Object requireCount(Object count, Object operation) {
        if (!(count instanceof Long)) {
            Numbers.toCount(Numbers.exactIfWhole(count), operation.toString());
        }
        return count;
    }
}
