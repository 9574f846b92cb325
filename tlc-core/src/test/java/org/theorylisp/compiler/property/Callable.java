package org.theorylisp.compiler.property;

import java.util.List;
import java.util.function.BiFunction;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.runtime.value.Described;
import org.theorylisp.runtime.value.Failure;

/** A procedure of the evaluator. */
sealed interface Callable extends Described {
    int prefixArity();

    @Override
    default String source() {
        return Evaluator.OPEN_TEXT;
    }

    @Override
    default Object[] captures() {
        return new Object[0];
    }

    static Callable of(Object value) {
        if (value instanceof Callable callable) {
            return callable;
        }
        throw new Failure("not a procedure");
    }

    /** A lambda, PN expression or automaton, with the values of its capture list. */
    record Closure(Node.ProcedureExpr maker, List<Object> captured) implements Callable {
        @Override
        public int prefixArity() {
            return maker.prefixArity();
        }

        Frame enter(Frame caller) {
            Frame frame = new Frame(caller);
            for (int i = 0; i < captured.size(); i++) {
                frame.variables.put(maker.captures().get(i).text(), captured.get(i));
            }
            return frame;
        }
    }

    /** A procedure written in Java, which gets its arguments and its caller's frame. */
    record Native(int prefixArity, BiFunction<List<Object>, Frame, Object> body) implements Callable {}
}
