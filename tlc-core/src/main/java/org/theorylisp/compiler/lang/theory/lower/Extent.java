package org.theorylisp.compiler.lang.theory.lower;

import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Frame;

/** A {@code let}, {@code catch}, loop or call: the time for which its bindings last. */
final class Extent {
    /** Whether any dynamic binding may be made in it. */
    boolean needsFrame;

    Expr around(Expr body) {
        return needsFrame ? new Frame(body) : body;
    }
}
