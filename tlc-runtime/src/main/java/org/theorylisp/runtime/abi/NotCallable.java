package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;

/** Stands in for a value that is called although it is no procedure. */
final class NotCallable extends Procedure {
    private final Object value;

    private NotCallable(Object value) {
        this.value = value;
    }

    public static Procedure of(Object value) {
        return new NotCallable(value);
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
        return Printer.brief(value);
    }

    @Override
    protected Object callMany(Context context, int depth, Object[] arguments) {
        throw value instanceof Pair
                ? new Failure(RuntimeErrors.NOT_A_CALLBACK, source())
                : new Failure(RuntimeErrors.NOT_CALLABLE, "procedure", source());
    }
}
