package org.theorylisp.compiler.frontend;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Routine;

/** Gives each builtin that one unit uses as a value its one routine. */
public abstract class BuiltinValues<B> {
    private final IdentityHashMap<B, Routine> wrappers = new IdentityHashMap<>();
    private final IdentityHashMap<Routine, B> wrapped = new IdentityHashMap<>();

    public final Expr value(B builtin) {
        Routine wrapper = wrappers.get(builtin);
        if (wrapper == null) {
            wrapper = wrap(builtin);
            wrappers.put(builtin, wrapper);
            wrapped.put(wrapper, builtin);
        }
        return new Expr.Closure(wrapper, List.of());
    }

    /** Null unless the expression is such a value. */
    public final @Nullable B builtinOf(Expr value) {
        return value instanceof Expr.Closure closure ? wrapped.get(closure.routine()) : null;
    }

    /** A routine that does nothing but call the builtin. */
    protected abstract Routine wrap(B builtin);
}
