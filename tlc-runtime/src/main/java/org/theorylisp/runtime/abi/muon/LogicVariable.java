package org.theorylisp.runtime.abi.muon;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Symbol;

/** A logic variable, for as long as one unification or search lasts. */
class LogicVariable {
    @Nullable
    Object value;

    /** What stands for it afterwards, if it gets no value. */
    @Nullable
    Symbol name;

    /**
     * A pair that may have unknowns in it. Its value is a pair that it has been unified with, which makes terms that
     * contain themselves safe to unify.
     */
    static final class Compound extends LogicVariable {
        final Object head;
        Object tail;

        Compound(Object head, Object tail) {
            this.head = head;
            this.tail = tail;
        }
    }
}
