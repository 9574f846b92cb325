package org.theorylisp.runtime.value;

/**
 * A value whose parts can change: a vector, a hash table or a record. It may hold itself. Printing, comparing and
 * serializing see it only through this class, so that a jar carries just the kinds that its program makes.
 */
public abstract class Container {
    /** The kinds of container. */
    public enum Kind {
        VECTOR,
        HASH_TABLE,
        RECORD
    }

    protected Container() {}

    public abstract Kind kind();

    /** Of a record: the names of its type and its fields, with a space between them. Else empty. */
    public String shape() {
        return "";
    }

    /** A copy of the first parts: the items, the fields, or the keys and values in turn. */
    public abstract Object[] parts(int most);

    public final Object[] parts() {
        return parts(Integer.MAX_VALUE);
    }

    /** Its parts, each in the place of the one among another's parts that it has to equal. */
    public Object[] partsFacing(Object[] others) {
        return parts();
    }

    /** Gives a container that has just been made its {@link #parts}. */
    public abstract void fill(Object[] parts);

    /** The language's {@code =}. */
    public abstract boolean isEqualTo(Container other);
}
