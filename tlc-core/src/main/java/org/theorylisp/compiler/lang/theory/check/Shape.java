package org.theorylisp.compiler.lang.theory.check;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.library.Builtin;
import org.theorylisp.compiler.lang.theory.syntax.Node;

/** What is sure about a value. */
sealed interface Shape {
    /** It may be anything. */
    record Unknown() implements Shape {}

    /** It is no procedure. The constant is null if it is not known. */
    record Data(@Nullable Object constant) implements Shape {}

    /** A procedure that is written in the program, or in the library's source. */
    record Written(Node.Maker maker) implements Shape {}

    /** A procedure that the compiler or the runtime provides. */
    record Provided(Builtin builtin) implements Shape {}

    default boolean isProcedure() {
        return this instanceof Written || this instanceof Provided;
    }

    /** Of a procedure. */
    default int prefixArity() {
        return this instanceof Written written
                ? written.maker().prefixArity()
                : ((Provided) this).builtin().prefixArity();
    }
}
