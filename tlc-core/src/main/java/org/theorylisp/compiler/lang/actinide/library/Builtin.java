package org.theorylisp.compiler.lang.actinide.library;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Primitive;

/**
 * A procedure that is there from the start.
 *
 * @param primitive takes the list of all arguments if there can be more than those required; null if
 *     {@code BuiltinCalls} needs none
 */
public record Builtin(
        String name,
        int required,
        boolean variadic,
        @Nullable Primitive primitive) {
    public boolean accepts(int count) {
        return variadic ? count >= required : count == required;
    }

    public boolean mayYieldSeveral() {
        return name.equals("values") || name.equals("uncons") || name.equals("eval");
    }
}
