package org.theorylisp.runtime;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Symbol;

/** How the values of LISP 1.5 cross. Its only atoms are symbols and integers, so text and truth go in as symbols. */
final class Lisp15Values extends Values {
    Lisp15Values(Bridge bridge) {
        super(bridge);
    }

    @Override
    Object leafFromJava(@Nullable Object value) {
        if (value == null) {
            return Atom.NULL;
        }
        if (value instanceof Boolean truth) {
            return Symbol.of(truth ? "T" : "F");
        }
        if (value instanceof CharSequence || value instanceof Character || value instanceof TheorySymbol) {
            String name = value.toString();
            return name.equals("NIL") ? Atom.NULL : Symbol.of(name);
        }
        boolean lacking = value instanceof Double
                || value instanceof Float
                || value instanceof Fraction
                || value instanceof Tape
                || value instanceof Machine;
        return lacking ? foreign(value) : super.leafFromJava(value);
    }
}
