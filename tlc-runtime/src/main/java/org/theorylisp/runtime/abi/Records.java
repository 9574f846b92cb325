package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;

/**
 * The operations on a record of any class. The compiler writes quicker ones into each type's own class, which come here
 * for anything else. A shape and an operation's name are strings of either kind.
 */
public final class Records {
    private Records() {}

    /** A record that no compiled code has made, such as one that was read from a stream. */
    private static final class Plain extends RecordValue {
        private final String shape;
        private final Object[] fields;

        Plain(String shape) {
            this.shape = shape;
            this.fields = new Object[shape.split(" ", -1).length - 1];
            Arrays.fill(fields, Atom.VOID);
        }

        @Override
        public String shape() {
            return shape;
        }

        @Override
        protected int fieldCount() {
            return fields.length;
        }

        @Override
        protected Object field(long index) {
            return fields[(int) index];
        }

        @Override
        protected void setField(long index, Object value) {
            fields[(int) index] = value;
        }
    }

    /** Each field has to be set before it is read. */
    public static Object create(Object shape) {
        return new Plain(shape.toString());
    }

    public static boolean has(Object shape, Object value) {
        return value instanceof RecordValue record && record.shape().equals(shape.toString());
    }

    public static Object get(long index, Object shape, Object operation, Object record) {
        return of(shape, operation, record).field(index);
    }

    public static void set(long index, Object shape, Object operation, Object record, Object value) {
        of(shape, operation, record).setField(index, value);
    }

    private static RecordValue of(Object shape, Object operation, Object value) {
        if (has(shape, value)) {
            return (RecordValue) value;
        }
        throw Failure.expected(
                operation.toString(),
                "a record of the type `" + shape.toString().split(" ", 2)[0] + "`",
                value);
    }
}
