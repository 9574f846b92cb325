package org.theorylisp.runtime.abi.actinide;

import java.util.Iterator;
import java.util.ServiceLoader;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.actinide.LiveParts;
import org.theorylisp.runtime.actinide.Notation;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;

/** {@code eval}, {@code expand} and the macro table. */
public final class Evaluation {
    /** The hidden global in which an instance's {@link FormEvaluator} puts itself. */
    public static final String EVALUATOR = "#actinide evaluator";

    /** Put before a builtin's name, it marks a program whose code relies on that builtin. */
    public static final String COMPILED_IN = "#actinide builtin ";

    private Evaluation() {}

    public static Object eval(Context context, Object form) {
        return evaluator(context).eval(context, form);
    }

    public static Object expand(Context context, Object form) {
        return evaluator(context).expand(context, form);
    }

    public static Object transformer(Object value) {
        if (!(value instanceof Procedure)) {
            throw Notation.expected("define-macro", "a procedure", value);
        }
        return value;
    }

    /**
     * Makes a macro call again that was made when the program was compiled, for its effects, and gives an array of
     * the procedures, vectors and ports in its output.
     */
    public static Object replay(Context context, Object transformer, Object arguments) {
        return LiveParts.in(Procedure.of(transformer).invoke(context, Pair.items(arguments, "a macro")))
                .toArray();
    }

    private static FormEvaluator evaluator(Context context) {
        if (context.instance().global(EVALUATOR) instanceof FormEvaluator known) {
            return known;
        }
        Iterator<FormEvaluator> found = ServiceLoader.load(FormEvaluator.class, FormEvaluator.class.getClassLoader())
                .iterator();
        if (!found.hasNext()) {
            throw new Failure(RuntimeErrors.NO_COMPILER, "expand");
        }
        return found.next();
    }
}
