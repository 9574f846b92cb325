package org.theorylisp.compiler.lang.actinide.lower;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Primitive;

/**
 * A procedure that is there from the start.
 *
 * @param primitive takes the list of all arguments if there can be more than those required; null if
 *     {@link BuiltinCalls} needs none
 */
record Builtin(
        String name,
        int required,
        boolean variadic,
        @Nullable Primitive primitive) {
    boolean accepts(int count) {
        return variadic ? count >= required : count == required;
    }

    boolean mayYieldSeveral() {
        return name.equals("values") || name.equals("uncons") || name.equals("eval");
    }
}
