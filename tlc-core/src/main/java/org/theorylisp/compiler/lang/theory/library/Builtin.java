package org.theorylisp.compiler.lang.theory.library;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Type;

/**
 * A procedure that the compiler writes in line or the runtime provides.
 *
 * @param file the library file that it belongs to, or one of {@link Library}'s pseudo-files
 * @param variadic if so, the primitive takes the list of all arguments; else there are as many as the prefix arity
 * @param primitive null if {@code BuiltinCalls} needs none
 */
public record Builtin(
        String name,
        String file,
        int prefixArity,
        boolean variadic,
        @Nullable Primitive primitive) {

    /** The index of the argument that it calls, and does nothing else with; negative if there is none. */
    public int callback() {
        return switch (name) {
            case "map", "filter", "reduce", "fold", "sort" -> 0;
            case "rep" -> 1;
            default -> -1;
        };
    }

    public int callbackArity() {
        return name.equals("reduce") || name.equals("fold") || name.equals("sort") ? 2 : 1;
    }

    public boolean mayGiveProcedure() {
        return primitive != null && Type.may(primitive.result(), Type.PROCEDURE);
    }
}
