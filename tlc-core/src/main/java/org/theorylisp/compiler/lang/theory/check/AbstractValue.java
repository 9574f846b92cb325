package org.theorylisp.compiler.lang.theory.check;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.library.Builtin;
import org.theorylisp.compiler.lang.theory.syntax.Node;

/** What is sure about a value. */
sealed interface AbstractValue {
    /** It may be anything. */
    record Unknown() implements AbstractValue {}

    /** It is no procedure. The constant is null if it is not known. */
    record Data(@Nullable Object constant) implements AbstractValue {}

    /** A procedure that is written in the program, or in the library's source. */
    record OfProcedure(Node.ProcedureExpr procedureExpr) implements AbstractValue {}

    /** A procedure that the compiler or the runtime provides. */
    record OfBuiltin(Builtin builtin) implements AbstractValue {}

    default boolean isProcedure() {
        return this instanceof OfProcedure || this instanceof OfBuiltin;
    }

    /** Of a procedure. */
    default int prefixArity() {
        return this instanceof OfProcedure written
                ? written.procedureExpr().prefixArity()
                : ((OfBuiltin) this).builtin().prefixArity();
    }
}
