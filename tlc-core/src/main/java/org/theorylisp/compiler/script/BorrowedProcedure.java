package org.theorylisp.compiler.script;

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

    /** A procedure of one instance, as the other may call it. */
    static Procedure of(Procedure procedure, Instance from, Instance to) {
        if (procedure instanceof BorrowedProcedure borrowed && borrowed.owner == to) {
            return borrowed.procedure;
        }
        to.admitForeignCode();
        return procedure instanceof BorrowedProcedure ? procedure : new BorrowedProcedure(procedure, from);
    }

    @Override
    protected Object callMany(Context caller, int depth, Object[] arguments) {
        Object[] given = Pair.items(Loan.of(Pair.list(arguments), caller.instance(), owner), "a call");
        Context context = new Context(owner, caller.host());
        context.continueRandom(caller);
        context.seeAllNames();
        Limits.handOver(caller, context);
        try {
            return Loan.of(procedure.invoke(context, given), owner, caller.instance());
        } finally {
            caller.seeAllNames();
            Limits.handOver(context, caller);
            caller.continueRandom(context);
        }
    }

    @Override
    public boolean takes(int count) {
        return procedure.takes(count);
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
