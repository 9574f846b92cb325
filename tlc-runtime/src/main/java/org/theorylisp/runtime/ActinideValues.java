package org.theorylisp.runtime;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.actinide.MutableVector;
import org.theorylisp.runtime.actinide.Notation;
import org.theorylisp.runtime.actinide.Opaque;
import org.theorylisp.runtime.actinide.Port;
import org.theorylisp.runtime.actinide.Several;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Decimal;
import org.theorylisp.runtime.value.Symbol;

/** How Actinide's values cross. A Java list is a vector, null is nil, and what has no other meaning stays opaque. */
final class ActinideValues extends Values {
    ActinideValues(Bridge bridge) {
        super(bridge);
    }

    /** Changes on either side show on the other. It equals any list with the same items. */
    @SuppressWarnings("serial") // Only the replacement is written.
    private final class VectorView extends ListView {
        private final MutableVector vector;

        VectorView(MutableVector vector) {
            super(ActinideValues.this, vector);
            this.vector = vector;
        }

        @Override
        @Nullable
        Object item(Values values, int index) {
            return toJava(vector.get(index));
        }

        @Override
        public @Nullable Object set(int index, @Nullable Object value) {
            Object old = get(index);
            vector.set(index, fromJava(value));
            return old;
        }

        @Override
        public void add(int index, @Nullable Object value) {
            vector.insert(Objects.checkIndex(index, size() + 1), fromJava(value));
        }

        @Override
        public @Nullable Object remove(int index) {
            Object old = get(index);
            vector.remove(index);
            return old;
        }

        @Override
        int count() {
            return vector.size();
        }

        @Override
        public String toString() {
            return owner() == null ? super.toString() : Notation.of(vector);
        }
    }

    @Override
    @Nullable
    Object toJava(Object value) {
        if (value instanceof Symbol symbol) {
            return new TheorySymbol(symbol, this);
        }
        if (value instanceof Decimal decimal) {
            return decimal.value();
        }
        if (value instanceof MutableVector vector) {
            return new VectorView(vector);
        }
        if (value instanceof Opaque opaque) {
            return opaque.object();
        }
        if (value instanceof Several) {
            @Nullable Object[] values = Several.in(value).toArray();
            for (int i = 0; i < values.length; i++) {
                values[i] = toJava(Objects.requireNonNull(values[i]));
            }
            return MultipleValues.of(values);
        }
        return value == Atom.NULL ? null : super.toJava(value);
    }

    @Override
    Object assemble(Object container, Object[] items) {
        return container instanceof List<?> ? new MutableVector(items) : super.assemble(container, items);
    }

    @Override
    Object leafFromJava(@Nullable Object value) {
        if (value == null) {
            return Atom.NULL;
        }
        if (value instanceof BigDecimal decimal) {
            return new Decimal(decimal, false);
        }
        if (value instanceof Double || value instanceof Float) {
            if (!Double.isFinite(((Number) value).doubleValue())) {
                throw TheoryException.misuse(RuntimeErrors.NOT_A_DECIMAL, value);
            }
            return Decimal.parse(value.toString());
        }

        boolean othersSymbol = value instanceof TheorySymbol symbol && symbol.owner != null && symbol.owner != this;
        if (othersSymbol || value instanceof Fraction || value instanceof Tape || value instanceof Machine) {
            return foreign(value);
        }
        return super.leafFromJava(value);
    }

    @Override
    Object resultFromJava(@Nullable Object value) {
        return value instanceof MultipleValues values ? Several.of(items(values)) : fromJava(value);
    }

    @Override
    Object foreign(Object value) {
        return value instanceof Port ? value : new Opaque(value);
    }

    @Override
    String describe(Procedure procedure) {
        return Notation.of(procedure);
    }

    private List<Object> items(List<?> list) {
        List<Object> items = new ArrayList<>(list.size());
        for (Object item : list) {
            items.add(fromJava(item));
        }
        return items;
    }
}
