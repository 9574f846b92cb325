package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Printer;

/** What a program's tests need. */
public final class Testing {
    /** The action of the host that takes a test: its name, its place and its procedure. Only {@code tlc test} has it. */
    public static final String ACTION = "tlc~test";

    /** A program keeps its tests only if one of its texts starts with this name. */
    public static final String REQUEST = "tlc~testing?";

    private Testing() {}

    public static boolean isTesting(Context context) {
        return context.host().policy().actions().has(ACTION);
    }

    public static void assertEqual(Object expected, Object actual) {
        if (!Equality.equal(expected, actual)) {
            throw new Failure(RuntimeErrors.TEST_FAILED, shown(expected), shown(actual));
        }
    }

    /** Two reals that differ may print alike. */
    private static String shown(Object value) {
        return value instanceof Double ? NumberText.print(value, Atom.VOID).toString() : Printer.brief(value);
    }
}
