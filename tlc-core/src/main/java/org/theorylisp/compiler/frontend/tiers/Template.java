package org.theorylisp.compiler.frontend.tiers;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;

/** A procedure or a loop of general code, with the source from which faster versions of it can be made. */
public abstract class Template {
    static final int UNNUMBERED = -1;

    int number = UNNUMBERED;
    long heat;

    /** How often it has been compiled again, or refused. */
    int attempts;

    /** The last {@link Recompiler#epoch} in which it ran. */
    int ranIn = -1;

    @Nullable
    Version version;

    @Nullable
    Procedure general;

    /** What its code knows it by. */
    public final int number() {
        return number;
    }

    /** What a trace calls it. */
    protected abstract String label();

    /** Whether the procedure, which comes from a unit that has this template, was made from it. */
    protected abstract boolean made(Procedure value);

    /** Whether it holds the other, or calls it by name. */
    protected boolean leadsTo(Template other) {
        return false;
    }

    /** Null if it cannot be compiled as a closed world. */
    protected abstract @Nullable Specialization specialize(Assumptions assumptions);

    /** A program whose value is an entry that assumes nothing. Only one whose versions make values of it is asked. */
    protected Program compileGeneral() {
        throw new UnsupportedOperationException();
    }
}
