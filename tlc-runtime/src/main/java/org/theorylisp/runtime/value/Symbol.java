package org.theorylisp.runtime.value;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/** A name as a value. There is one for each name, so symbols are compared by identity. */
public final class Symbol {
    /** Each key is its symbol's own string, so an entry goes when the symbol does. */
    private static final Map<String, WeakReference<Symbol>> INTERNED = new WeakHashMap<>();

    private final String name;

    private Symbol(String name) {
        this.name = name;
    }

    public static Symbol of(String name) {
        synchronized (INTERNED) {
            WeakReference<Symbol> known = INTERNED.get(name);
            Symbol symbol = known == null ? null : known.get();
            if (symbol == null) {
                symbol = new Symbol(name);
                INTERNED.remove(name);
                INTERNED.put(name, new WeakReference<>(symbol));
            }
            return symbol;
        }
    }

    /** A symbol that no other is equal to, whatever its name. */
    public static Symbol unique(String name) {
        return new Symbol(name);
    }

    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }
}
