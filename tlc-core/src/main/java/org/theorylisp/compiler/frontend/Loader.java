package org.theorylisp.compiler.frontend;

import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Program;

/** Compiles a unit to join an instance, and loads it. */
public interface Loader {
    Program load(Unit unit, Instance instance);

    /** Runs it in the context's instance too, and gives its value. */
    default Object run(Unit unit, Context context) {
        return context.run(load(unit, context.instance()));
    }

    /** Who watches over the code that is loaded at compile time. */
    default Progress progress() {
        return Progress.UNWATCHED;
    }
}
