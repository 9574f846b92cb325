package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.List;

/**
 * How a call's arguments become a routine's parameters: the required ones, the optional ones (void if missing), the
 * argument count if there are optional ones, and the list of the rest if wanted.
 */
public record Signature(int required, int optional, boolean rest, int prefixArity) {
    public static Signature fixed(int count) {
        return new Signature(count, 0, false, count);
    }

    public boolean accepts(int count) {
        return count >= required && (rest || count <= required + optional);
    }

    public boolean isCounted() {
        return optional > 0;
    }

    /** How many arguments have a parameter of their own. */
    public int leading() {
        return required + optional;
    }

    /** One expression for each parameter, given arguments that this signature accepts. */
    public List<Expr> adapt(List<Expr> arguments) {
        List<Expr> adapted = new ArrayList<>(arguments.subList(0, Math.min(leading(), arguments.size())));
        List<Expr> others = arguments.subList(adapted.size(), arguments.size());
        while (adapted.size() < leading()) {
            adapted.add(Expr.VOID);
        }
        if (isCounted()) {
            adapted.add(Exprs.integer(arguments.size()));
        }
        if (rest) {
            adapted.add(Exprs.list(others, Expr.NULL));
        }
        return adapted;
    }
}
