package org.theorylisp.compiler.ir;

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

/** One method for each kind of {@link Expr}, so that javac finds the code that has forgotten one. */
public interface Visitor<R> {
    R visit(Constant constant);

    R visit(Local local);

    R visit(Assign assign);

    R visit(Let let);

    R visit(If choice);

    R visit(Switch choice);

    R visit(Sequence sequence);

    R visit(Closure closure);

    R visit(Call call);

    R visit(DirectCall call);

    R visit(Operation operation);

    R visit(Try tried);

    R visit(Speculate speculate);

    R visit(Loop loop);

    R visit(Recur recur);

    R visit(Frame frame);

    R visit(Lookup lookup);

    R visit(Store store);

    R visit(Machine machine);
}
