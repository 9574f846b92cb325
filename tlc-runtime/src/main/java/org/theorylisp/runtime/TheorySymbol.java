package org.theorylisp.runtime;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Symbol;

/**
 * A symbol of Actinide, LISP 1.5 or Muon. Symbols with one name are equal, except that each Actinide instance gives
 * out symbols of its own, which no other's equal.
 */
public final class TheorySymbol {
    final Symbol symbol;

    /** Null if any instance may have it. */
    final @Nullable Object owner;

    TheorySymbol(Symbol symbol, @Nullable Object owner) {
        this.symbol = symbol;
        this.owner = owner;
    }

    /** {@return the symbol with this name, which any script takes as its own} */
    public static TheorySymbol of(String name) {
        return new TheorySymbol(Symbol.of(name), null);
    }

    /** {@return its name} */
    public String name() {
        return symbol.name();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TheorySymbol that && symbol == that.symbol && owner == that.owner;
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
