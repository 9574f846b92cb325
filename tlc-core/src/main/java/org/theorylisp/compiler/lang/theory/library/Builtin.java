package org.theorylisp.compiler.lang.theory.library;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Type;

/**
 * A procedure that the compiler writes in line or the runtime provides.
 *
 * @param file the library file that it belongs to, or one of {@link Library}'s pseudo-files
 * @param optional how many further arguments it may be given; the primitive gets void for those that it is not
 * @param variadic if so, the primitive takes the list of the arguments after the required ones
 * @param primitive null if {@code BuiltinCalls} needs none
 * @param callback the index of the argument that it calls, and does nothing else with; negative if there is none
 * @param passed how many arguments it calls that with, or {@link #UNKNOWN_COUNT} or {@link #ONE_FOR_EACH_LIST}
 */
public record Builtin(
        String name,
        String file,
        int prefixArity,
        int required,
        int optional,
        boolean variadic,
        @Nullable Primitive primitive,
        int callback,
        int passed) {
    /** A count of arguments that only the run can tell. */
    public static final int UNKNOWN_COUNT = -1;

    static final int ONE_FOR_EACH_LIST = -2;

    Builtin calling(int index, int count) {
        return new Builtin(name, file, prefixArity, required, optional, variadic, primitive, index, count);
    }

    public boolean accepts(int count) {
        return count >= required && (variadic || count <= required + optional);
    }

    /** How many arguments the callback gets, in a call with so many. Either may be {@link #UNKNOWN_COUNT}. */
    public int callbackArity(int arguments) {
        return passed != ONE_FOR_EACH_LIST
                ? passed
                : arguments == UNKNOWN_COUNT ? UNKNOWN_COUNT : Math.max(1, arguments - 1);
    }

    /** In a PN expression. */
    public int callbackArity() {
        return callbackArity(prefixArity);
    }

    public boolean mayGiveProcedure() {
        return primitive != null && Type.may(primitive.result(), Type.PROCEDURE);
    }
}
