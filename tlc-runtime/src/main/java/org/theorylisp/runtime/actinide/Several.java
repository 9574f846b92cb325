package org.theorylisp.runtime.actinide;

import java.util.List;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;

/** What a form yields if that is not exactly one value. It is never stored, or passed as an argument. */
public final class Several {
    public static final Several NONE = new Several(List.of());

    private final List<Object> values;

    private Several(List<Object> values) {
        this.values = values;
    }

    /** The result that stands for these values. */
    public static Object of(List<Object> values) {
        return values.size() == 1 ? values.get(0) : values.isEmpty() ? NONE : new Several(values);
    }

    /** The values that a result stands for. */
    public static List<Object> in(Object result) {
        return result instanceof Several several ? several.values : List.of(result);
    }

    /** The result as the one value that {@code user} needs. */
    public static Object single(Object result, String user) {
        if (result instanceof Several several) {
            throw new Failure(RuntimeErrors.VALUE_COUNT, user, several.values.size());
        }
        return result;
    }
}
