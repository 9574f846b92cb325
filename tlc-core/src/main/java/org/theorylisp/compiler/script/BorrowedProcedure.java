package org.theorylisp.compiler.script;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Limits;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.value.Pair;

/** A procedure of another instance. It sees that instance's globals, but has its caller's host and limits. */
final class BorrowedProcedure extends Procedure {
    private final Procedure procedure;
    private final Instance owner;

    private BorrowedProcedure(Procedure procedure, Instance owner) {
        this.procedure = procedure;
        this.owner = owner;
    }

    /** A value of one instance, as the other may use it. */
    static Object lend(Object value, Instance from, Instance to) {
        to.admitForeignCode();
        // Data may be deep and shared, so each pair is rebuilt once, and without recursion.
        IdentityHashMap<Object, Object> lent = new IdentityHashMap<>();
        Deque<Object> pending = new ArrayDeque<>(List.of(value));
        while (!pending.isEmpty()) {
            Object next = pending.element();
            if (next instanceof Pair pair) {
                Object car = lent.get(pair.car);
                Object cdr = lent.get(pair.cdr());
                if (car == null || cdr == null) {
                    pending.push(car == null ? pair.car : pair.cdr());
                } else {
                    lent.put(pending.pop(), new Pair(car, cdr));
                }
            } else if (next instanceof BorrowedProcedure borrowed) {
                lent.put(pending.pop(), borrowed.owner == to ? borrowed.procedure : borrowed);
            } else {
                lent.put(pending.pop(), next instanceof Procedure own ? new BorrowedProcedure(own, from) : next);
            }
        }
        return Objects.requireNonNull(lent.get(value));
    }

    @Override
    protected Object callMany(Context caller, int depth, Object[] arguments) {
        Object[] given = Pair.items(lend(Pair.list(arguments), caller.instance(), owner), "a call");
        Context context = new Context(owner, caller.host());
        context.continueRandom(caller);
        context.seeAllNames();
        Limits.handOver(caller, context);
        try {
            return lend(procedure.invoke(context, given), owner, caller.instance());
        } finally {
            Limits.handOver(context, caller);
            caller.continueRandom(context);
        }
    }

    @Override
    public int prefixArity() {
        return procedure.prefixArity();
    }

    @Override
    protected String expectation() {
        return "this procedure takes what its original does";
    }

    @Override
    public String source() {
        return procedure.source();
    }
}
