package org.theorylisp.compiler.automata;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.runtime.abi.Tallies;

/** A cell that code reads by its name. The place is global, the newest or a binding. */
public record NamedCell(String name, Place place) {
    static NamedCell of(Lookup lookup) {
        return new NamedCell(lookup.name(), lookup.place());
    }

    /** The cell that it writes, if its name is bound. */
    static NamedCell of(Store store) {
        return new NamedCell(store.name(), store.place() == Place.NEWEST_OR_NEW ? Place.NEWEST : store.place());
    }

    /** Which of the name's cells it is, as the runtime's {@link Tallies} says it. */
    public int which() {
        return place == Place.GLOBAL ? Tallies.GLOBAL : place == Place.BINDING ? Tallies.BINDING : Tallies.NEWEST;
    }

    /** Written out, since a record's own takes tens of milliseconds to link. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NamedCell cell && name.equals(cell.name) && place == cell.place;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
