package org.theorylisp.compiler.script;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A thread-safe map that knows its keys by identity, and keeps none of them alive. */
final class WeakIdentityMap<V> {
    private final Map<Key, V> entries = new ConcurrentHashMap<>();
    private final ReferenceQueue<Object> dropped = new ReferenceQueue<>();

    private final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object key) {
            super(key, dropped);
            hash = System.identityHashCode(key);
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object own = get();
            return other == this || (own != null && other instanceof Reference<?> key && key.get() == own);
        }
    }

    @Nullable
    V get(Object key) {
        return entries.get(new Key(key));
    }

    void put(Object key, V value) {
        for (Object gone = dropped.poll(); gone != null; gone = dropped.poll()) {
            entries.remove(gone);
        }
        entries.put(new Key(key), value);
    }
}
