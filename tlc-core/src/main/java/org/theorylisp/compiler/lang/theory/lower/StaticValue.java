package org.theorylisp.compiler.lang.theory.lower;

import java.util.List;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.theory.library.Builtin;

/** A value that is known at compile time. */
sealed interface StaticValue {
    /** No procedure. */
    record Data(Object value) implements StaticValue {}

    /** A builtin. */
    record OfBuiltin(Builtin builtin) implements StaticValue {}

    /** A procedure of the program or of library.tl. */
    record OfProcedure(Activation activation, List<Variable> captured) implements StaticValue {}
}
