package org.theorylisp.compiler.lang.actinide.stage;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.runtime.report.Packed;

/** For each name, the names that depend on it. */
final class Dependents {
    private final Map<String, Set<String>> users = new TreeMap<>();

    void add(Collection<String> used, String user) {
        for (String name : used) {
            users.putIfAbsent(name, new TreeSet<>());
            Objects.requireNonNull(users.get(name)).add(user);
        }
    }

    boolean isEmpty() {
        return users.isEmpty();
    }

    /** Those that depend on any of the names, through however many others. */
    Set<String> of(Collection<String> names) {
        return addAll(names, new HashSet<>());
    }

    /** The same, short of those that are {@code known}. It adds them there too. */
    Set<String> addAll(Collection<String> names, Set<String> known) {
        Set<String> found = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(names);
        while (!pending.isEmpty()) {
            for (String user : users.getOrDefault(pending.pop(), Set.of())) {
                if (known.add(user)) {
                    found.add(user);
                    pending.add(user);
                }
            }
        }
        return found;
    }

    /** Compiled programs hold this: a name and one that depends on it, pair after pair. */
    String packed() {
        Packer packer = new Packer();
        for (Map.Entry<String, Set<String>> used : users.entrySet()) {
            for (String user : used.getValue()) {
                packer.string(used.getKey()).string(user);
            }
        }
        return packer.toString();
    }

    static Dependents unpack(String data) {
        Dependents dependents = new Dependents();
        for (Packed pairs = new Packed(data); pairs.hasMore(); ) {
            dependents.add(Set.of(pairs.string()), pairs.string());
        }
        return dependents;
    }
}
