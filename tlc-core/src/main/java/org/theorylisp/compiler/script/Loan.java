package org.theorylisp.compiler.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.theorylisp.runtime.abi.HashTables;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Records;
import org.theorylisp.runtime.abi.Vectors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Container;
import org.theorylisp.runtime.value.Pair;

/**
 * Copies a value of one instance for another, with each procedure in it {@linkplain BorrowedProcedure borrowed}. Data may be
 * deep, shared or circular, so each part is copied once, and without recursion.
 */
final class Loan {
    private final Instance from;
    private final Instance to;
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
    private final List<Container> containers = new ArrayList<>();

    private Loan(Instance from, Instance to) {
        this.from = from;
        this.to = to;
    }

    static Object of(Object value, Instance from, Instance to) {
        Loan loan = new Loan(from, to);
        Object copy = loan.copy(value);
        loan.fillContainers();
        return copy;
    }

    /** Leaves containers empty. */
    private Object copy(Object value) {
        Deque<Object> pending = new ArrayDeque<>(List.of(value));
        while (!pending.isEmpty()) {
            Object next = pending.element();
            if (copies.containsKey(next)) {
                pending.pop();
            } else if (next instanceof Pair pair) {
                Object car = copies.get(pair.car());
                Object cdr = copies.get(pair.cdr());
                if (car == null || cdr == null) {
                    pending.push(car == null ? pair.car() : pair.cdr());
                } else {
                    copies.put(pair, new Pair(car, cdr));
                }
            } else {
                copies.put(next, copyOfLeaf(next));
            }
        }
        return Objects.requireNonNull(copies.get(value));
    }

    private Object copyOfLeaf(Object value) {
        if (value instanceof Container container) {
            containers.add(container);
            return switch (container.kind()) {
                case VECTOR -> Vectors.ofList(Atom.NULL);
                case HASH_TABLE -> HashTables.make();
                case RECORD -> Records.create(container.shape());
            };
        }
        return value instanceof Procedure procedure ? BorrowedProcedure.of(procedure, from, to) : value;
    }

    /** Tables are filled last, when their keys are whole. */
    private void fillContainers() {
        Deque<Runnable> tables = new ArrayDeque<>();
        for (int i = 0; i < containers.size(); i++) { // Copying the parts of one may add others.
            Container copy = (Container) Objects.requireNonNull(copies.get(containers.get(i)));
            Object[] parts = containers.get(i).parts();
            for (int part = 0; part < parts.length; part++) {
                parts[part] = copy(parts[part]);
            }
            if (copy.kind() == Container.Kind.HASH_TABLE) {
                tables.push(() -> copy.fill(parts));
            } else {
                copy.fill(parts);
            }
        }
        tables.forEach(Runnable::run);
    }
}
