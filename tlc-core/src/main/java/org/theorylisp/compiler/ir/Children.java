package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Speculate;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Expr.Switch;
import org.theorylisp.compiler.ir.Expr.Try;

/** Adds a node's children to a list, in the order of evaluation. */
final class Children implements Visitor<Children> {
    final List<Expr> found = new ArrayList<>();

    private Children add(Expr child) {
        found.add(child);
        return this;
    }

    /** Spares the array that {@code List.addAll} makes. */
    private Children add(List<Expr> children) {
        for (int i = 0; i < children.size(); i++) {
            found.add(children.get(i));
        }
        return this;
    }

    Children add(State state) {
        if (state.base() != null) {
            add(state.base());
        }
        add(state.output());
        for (Transition transition : state.transitions()) {
            add(transition.test());
            for (Move move : transition.moves()) {
                add(move.symbol());
            }
            add(transition.output());
        }
        return this;
    }

    @Override
    public Children visit(Constant constant) {
        return this;
    }

    @Override
    public Children visit(Local local) {
        return this;
    }

    @Override
    public Children visit(Assign assign) {
        return add(assign.value());
    }

    @Override
    public Children visit(Let let) {
        return add(let.value()).add(let.body());
    }

    @Override
    public Children visit(If choice) {
        return add(choice.test()).add(choice.then()).add(choice.otherwise());
    }

    @Override
    public Children visit(Switch choice) {
        add(choice.selector());
        for (Expr.Case arm : choice.cases()) {
            add(arm.body());
        }
        return add(choice.otherwise());
    }

    @Override
    public Children visit(Sequence sequence) {
        return add(sequence.steps());
    }

    @Override
    public Children visit(Closure closure) {
        return add(closure.captured());
    }

    @Override
    public Children visit(Call call) {
        return add(call.callee()).add(call.arguments());
    }

    @Override
    public Children visit(DirectCall call) {
        return add(call.operands());
    }

    @Override
    public Children visit(Operation operation) {
        return add(operation.operands());
    }

    @Override
    public Children visit(Try tried) {
        return add(tried.body()).add(tried.handler());
    }

    @Override
    public Children visit(Speculate speculate) {
        return add(speculate.body()).add(speculate.fallback());
    }

    @Override
    public Children visit(Loop loop) {
        return add(loop.initial()).add(loop.body());
    }

    @Override
    public Children visit(Recur recur) {
        return add(recur.values());
    }

    @Override
    public Children visit(Frame frame) {
        return add(frame.body());
    }

    @Override
    public Children visit(Lookup lookup) {
        return lookup.fallback() == null ? this : add(lookup.fallback());
    }

    @Override
    public Children visit(Store store) {
        return add(store.value());
    }

    @Override
    public Children visit(Machine machine) {
        add(machine.tapes()).add(machine.start());
        for (State state : machine.states()) {
            add(state);
        }
        return this;
    }
}
