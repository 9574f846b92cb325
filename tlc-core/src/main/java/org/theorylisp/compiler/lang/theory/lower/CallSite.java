package org.theorylisp.compiler.lang.theory.lower;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Span;

/** A place where a procedure is called. The callee is a variable's value, a procedure written there, or unknown. */
final class CallSite {
    /** The count of a call that has spliced arguments. */
    static final int ANY_COUNT = -1;

    /** The count of an item of a PN expression, which is called, with its prefix arity, if it is a procedure. */
    static final int PREFIX_ARITY = -2;

    final Scope scope;
    final int count;

    /** Where the callee is written, if the program has such a place. */
    @Nullable
    Span span;

    @Nullable
    Reference via;

    @Nullable
    Activation written;

    /** For a callback: the call is made here only if this means the library's procedure. */
    @Nullable
    Reference through;

    /** Whether the callee's callback, if it is such a procedure, has a site of its own. */
    boolean showsCallback;

    CallSite(Scope scope, int count) {
        this.scope = scope;
        this.count = count;
    }
}
