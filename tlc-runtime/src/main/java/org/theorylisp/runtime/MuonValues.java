package org.theorylisp.runtime;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.muon.Notation;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/** How Muon's values cross. A vector comes out as a list does, and a Java array goes in as one. */
final class MuonValues extends Values {
    MuonValues(Bridge bridge) {
        super(bridge);
    }

    @Override
    boolean isList(Object value) {
        Object end = value;
        while (end instanceof Pair pair) {
            end = pair.cdr();
        }
        return end instanceof Atom;
    }

    @Override
    Object[] itemsOf(Object list) {
        List<Object> items = new ArrayList<>();
        for (Object rest = list; rest instanceof Pair pair; rest = pair.cdr()) {
            items.add(pair.car());
        }
        return items.toArray();
    }

    @Override
    Object assemble(Object container, Object[] items) {
        if (!container.getClass().isArray()) {
            return super.assemble(container, items);
        }
        Object vector = Atom.VOID;
        for (int i = items.length - 1; i >= 0; i--) {
            vector = new Pair(items[i], vector);
        }
        return vector;
    }

    @Override
    Object leafFromJava(@Nullable Object value) {
        if (value == null) {
            return Atom.NULL;
        }
        boolean lacking = (value instanceof BigInteger big && big.bitLength() >= Long.SIZE)
                || value instanceof Fraction
                || value instanceof Tape
                || value instanceof Machine;
        return lacking ? foreign(value) : super.leafFromJava(value);
    }

    @Override
    String describe(Procedure procedure) {
        return Notation.quoted(procedure);
    }
}
