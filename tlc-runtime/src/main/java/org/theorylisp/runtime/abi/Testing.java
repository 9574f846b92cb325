package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Text;

/** What a program's tests need. */
public final class Testing {
    /** The action of the host that takes a test: its name, its place and its procedure. Only {@code tlc test} has it. */
    public static final String ACTION = "tlc~test";

    /** A program keeps its tests only if one of its texts starts with this name. */
    public static final String REQUEST = "tlc~testing?";

    private static final int LONGEST_PLACE = 100;

    private Testing() {}

    public static boolean isTesting(Context context) {
        return context.host().policy().actions().has(ACTION);
    }

    public static void assertEqual(Object expected, Object actual) {
        if (!Equality.equal(expected, actual)) {
            throw differing(expected, actual, "");
        }
    }

    /** Long values may begin alike, so it goes to where they part. */
    private static Failure differing(Object expected, Object actual, String place) {
        Object left = expected;
        Object right = actual;
        if (shown(left).equals(shown(right)) && left instanceof Pair && place.length() < LONGEST_PLACE) {
            int index = 0;
            for (; left instanceof Pair a && right instanceof Pair b; left = a.cdr(), right = b.cdr(), index++) {
                if (!Equality.equal(a.car(), b.car())) {
                    return differing(
                            a.car(), b.car(), " at index " + index + (place.isEmpty() ? "" : " of the item" + place));
                }
            }
            return new Failure(RuntimeErrors.TEST_FAILED, shown(left) + " from index " + index + " on", shown(right));
        }
        if (shown(left).equals(shown(right)) && left instanceof Text a && right instanceof Text b) {
            int index = 0;
            while (index < Math.min(a.length(), b.length()) && a.pointAt(index) == b.pointAt(index)) {
                index++;
            }
            return new Failure(
                    RuntimeErrors.TEST_FAILED,
                    shown(a.slice(index, a.length())) + " from character " + index + " on",
                    shown(b.slice(index, b.length())));
        }
        return new Failure(RuntimeErrors.TEST_FAILED, shown(left) + place, shown(right));
    }

    /** Two reals that differ may print alike, and so may a line break and a space. */
    private static String shown(Object value) {
        if (value instanceof Text text
                && (text.toString().contains("\n") || text.toString().contains("\t"))) {
            return "#"
                    + Printer.brief(Text.of(text.toString()
                            .replace("\\", "\\\\")
                            .replace("\n", "\\n")
                            .replace("\t", "\\t")));
        }
        return value instanceof Double ? NumberText.print(value, Atom.VOID).toString() : Printer.brief(value);
    }
}
