package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.L2I;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Expr;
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
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Visitor;

/** Writes one node for one destination. It does the control flow itself, and hands other nodes on. */
final class NodeEmitter implements Visitor<@Nullable Void> {
    private final BodyEmitter body;
    private final Code code;
    private final Destination destination;

    NodeEmitter(BodyEmitter body, Destination destination) {
        this.body = body;
        this.code = body.code;
        this.destination = destination;
    }

    @Override
    public Void visit(Constant constant) {
        body.constant(constant.value(), destination);
        return null;
    }

    @Override
    public Void visit(Local local) {
        body.deliver(body.slot(local.variable()), body.types.of(local), destination);
        return null;
    }

    @Override
    public Void visit(Assign assign) {
        Slot slot = body.slot(assign.variable());
        body.emit(assign.value(), new Destination.Into(slot));
        body.deliver(slot, body.types.of(assign), destination);
        return null;
    }

    @Override
    public Void visit(Let let) {
        body.emit(let.value(), new Destination.Into(body.declare(let.variable())));
        body.emit(let.body(), destination);
        return null;
    }

    @Override
    public Void visit(If choice) {
        Label end = new Label();
        Intrinsic extreme = body.selection.extreme(choice);
        if (extreme != null) {
            ArithmeticEmitter.extreme(body, choice, extreme, destination, end);
        }
        Label then = new Label();
        Label otherwise = new Label();
        body.emit(choice.test(), new Destination.Branch(then, otherwise, choice.site()));
        body.join(then, choice.then(), otherwise, choice.otherwise(), destination);
        code.place(end);
        return null;
    }

    @Override
    public Void visit(Switch choice) {
        SortedMap<Integer, Label> labels = new TreeMap<>();
        for (Expr.Case arm : choice.cases()) {
            Label label = new Label();
            for (int key : arm.keys()) {
                labels.put(key, label);
            }
        }
        Label otherwise = new Label();
        Label end = new Label();
        body.push(choice.selector(), Representation.LONG);
        code.op(L2I);
        code.select(labels, otherwise);
        for (Expr.Case arm : choice.cases()) {
            code.place(Objects.requireNonNull(labels.get(arm.keys().get(0))));
            body.emit(arm.body(), destination);
            code.jump(end);
        }
        code.place(otherwise);
        body.emit(choice.otherwise(), destination);
        code.place(end);
        return null;
    }

    @Override
    public Void visit(Sequence sequence) {
        List<Expr> steps = sequence.steps();
        for (int i = 0; i < steps.size(); i++) {
            body.emit(steps.get(i), i == steps.size() - 1 ? destination : Destination.EFFECT);
        }
        return null;
    }

    @Override
    public Void visit(Closure closure) {
        new CallEmitter(body).closure(closure);
        body.deliver(Representation.OBJECT, Type.PROCEDURE, destination);
        return null;
    }

    @Override
    public Void visit(Call call) {
        new CallEmitter(body).unknown(call, destination);
        return null;
    }

    @Override
    public Void visit(DirectCall call) {
        new CallEmitter(body).direct(call, destination);
        return null;
    }

    @Override
    public Void visit(Operation operation) {
        new OperationEmitter(body).emit(operation, destination);
        return null;
    }

    @Override
    public Void visit(Try tried) {
        new DynamicEmitter(body).tryCatch(tried, destination);
        return null;
    }

    @Override
    public Void visit(Speculate speculate) {
        new DynamicEmitter(body).speculate(speculate, destination);
        return null;
    }

    @Override
    public Void visit(Loop loop) {
        for (int i = 0; i < loop.initial().size(); i++) {
            body.emit(
                    loop.initial().get(i),
                    new Destination.Into(body.declare(loop.head().variables().get(i))));
        }
        Label start = new Label();
        body.loops.put(loop.head(), start);
        code.place(start);
        body.emit(loop.body(), destination);
        return null;
    }

    @Override
    public Void visit(Recur recur) {
        Map<Variable, Slot> waiting = new LinkedHashMap<>();
        for (int i = 0; i < recur.values().size(); i++) {
            Variable variable = recur.head().variables().get(i);
            Expr value = recur.values().get(i);
            Slot slot = body.slot(variable);
            if (value instanceof Local local && local.variable() == variable) {
                continue;
            }
            if (body.selection.isAssignedLast(recur, variable)) {
                slot = Slot.allocate(code, slot.representation(), slot.unboxes());
                waiting.put(variable, slot);
            }
            body.emit(value, new Destination.Into(slot));
        }
        for (Map.Entry<Variable, Slot> held : waiting.entrySet()) {
            held.getValue().load(code);
            body.slot(held.getKey()).store(code, Type.NEVER);
        }
        code.jump(Objects.requireNonNull(body.loops.get(recur.head())));
        return null;
    }

    @Override
    public Void visit(Frame frame) {
        new FrameEmitter(body).emit(frame, destination);
        return null;
    }

    @Override
    public Void visit(Lookup lookup) {
        new DynamicEmitter(body).lookUp(lookup, destination);
        return null;
    }

    @Override
    public Void visit(Store store) {
        new DynamicEmitter(body).store(store, destination);
        return null;
    }

    @Override
    public Void visit(Machine machine) {
        new MachineEmitter(body, machine).emit();
        body.deliver(Representation.LONG, body.types.of(machine), destination);
        return null;
    }
}
