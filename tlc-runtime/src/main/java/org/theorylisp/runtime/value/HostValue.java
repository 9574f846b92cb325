package org.theorylisp.runtime.value;

import org.jspecify.annotations.Nullable;

/** An object of the host's, which a Theory Lisp program can hold, compare and hand back. */
public final class HostValue {
    private final Object object;

    /** Of an enum constant, which is {@code =} to this string. */
    private final @Nullable Text name;

    public HostValue(Object object) {
        this.object = object;
        this.name = object instanceof Enum<?> constant ? Text.of(constant.name()) : null;
    }

    public Object object() {
        return object;
    }

    /** The string that stands for an enum constant in comparisons; any other value stands for itself. */
    public static Object nameOr(Object value) {
        return value instanceof HostValue host && host.name != null ? host.name : value;
    }

    /** Whether the value is an enum constant with this name. */
    static boolean isNamed(@Nullable Object value, Text text) {
        return value instanceof HostValue host && text.equals(host.name);
    }

    /** The language's {@code =}, as {@link Text#equals} is. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HostValue host ? object.equals(host.object) : name != null && name.equals(other);
    }

    @Override
    public int hashCode() {
        return name != null ? name.hashCode() : object.hashCode();
    }

    @Override
    public String toString() {
        return String.valueOf(name != null ? name : object);
    }
}
