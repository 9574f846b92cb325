package org.theorylisp.compiler.lang.actinide.syntax;

import java.util.IdentityHashMap;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Pair;

/** Where the lists and symbols that were read stand. They keep their places when a macro passes them on. */
public final class SpanTable {
    public final IdentityHashMap<Pair, Span> lists = new IdentityHashMap<>();

    /** By the cell that holds the symbol. */
    public final IdentityHashMap<Pair, Span> symbols = new IdentityHashMap<>();

    /** The place of the cell's item; {@code around} if it was not read. */
    public Span of(Pair cell, Span around) {
        Span known = cell.car() instanceof Pair list ? lists.get(list) : symbols.get(cell);
        return known != null ? known : around;
    }
}
