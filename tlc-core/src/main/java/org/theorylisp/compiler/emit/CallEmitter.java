package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;

import java.util.List;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Procedure;

/** Writes calls, and the making of closures. */
final class CallEmitter {
    private final BodyEmitter body;
    private final Code code;
    private final Linkage linkage;

    CallEmitter(BodyEmitter body) {
        this.body = body;
        this.code = body.code;
        this.linkage = body.linkage;
    }

    void closure(Closure closure) {
        Routine routine = closure.routine();
        String type = linkage.className(routine);
        if (closure.captured().isEmpty()) {
            code.field(GETSTATIC, type, Linkage.INSTANCE, Abi.PROCEDURE_TYPE);
            return;
        }
        List<Expr> captured = body.prepare(closure.captured(), true);
        code.allocate(type);
        pushAll(captured, routine.captures());
        code.construct(type, linkage.constructorDescriptor(routine));
    }

    private void pushAll(List<Expr> values, List<Variable> receivers) {
        for (int i = 0; i < values.size(); i++) {
            body.push(values.get(i), body.types.representation(receivers.get(i)));
        }
    }

    void direct(DirectCall call, Destination destination) {
        Routine callee = call.routine();
        boolean chained = destination instanceof Destination.Return
                && linkage.lowered().tailCalls().onOneCycle(body.routine, callee);
        List<Expr> operands = body.prepare(call.operands(), chained);
        if (chained) {
            Label shallow = unlessTooDeep();
            code.field(GETSTATIC, linkage.pendingClass(callee), Linkage.INSTANCE, Abi.PROCEDURE_TYPE);
            bounce(operands, destination);
            code.place(shallow);
        }
        code.pushContext();
        if (linkage.mayBounce(callee)) {
            pushDepth(chained);
        }
        pushAll(operands, callee.inputs());
        // A call that the source does not make, such as one between two versions of a procedure, is in no report.
        if ((callee.kind() == Routine.Kind.PART || call.site().span() == null) && !callee.isLibrary()) {
            code.markNoSite();
        }
        code.markSite(call.site());
        linkage.invokeBody(code, callee);
        if (callee.kind() == Routine.Kind.PART) {
            body.keepNewBindings();
            code.markSite(body.routine.site());
        }
        if (linkage.mayBounce(callee)) {
            conclude(chained, body.types.of(call), destination);
        } else {
            body.deliver(linkage.lowered().result(callee), body.types.of(call), destination);
        }
    }

    void unknown(Call call, Destination destination) {
        boolean chained = isChained(destination);
        List<Expr> operands = body.prepare(Walk.children(call), chained);
        List<Expr> arguments = operands.subList(1, operands.size());
        if (chained) {
            Label shallow = unlessTooDeep();
            body.push(operands.get(0), Representation.OBJECT);
            bounce(arguments, destination);
            code.place(shallow);
        }
        body.push(operands.get(0), Representation.OBJECT);
        code.invokeStatic(Abi.PROCEDURE, "of", "(" + Abi.OBJECT_TYPE + ")" + Abi.PROCEDURE_TYPE);
        code.pushContext();
        pushDepth(chained);
        if (arguments.size() > Procedure.DIRECT_ARGUMENTS) {
            pushArray(arguments);
            markCall(call);
            code.invokeVirtual(
                    Abi.PROCEDURE, "apply", "(" + Abi.CONTEXT_TYPE + "I" + Abi.ARRAY_TYPE + ")" + Abi.OBJECT_TYPE);
        } else {
            for (Expr argument : arguments) {
                body.push(argument, Representation.WIDE);
            }
            markCall(call);
            code.invokeVirtual(Abi.PROCEDURE, "call" + arguments.size(), Abi.callDescriptor(arguments.size()));
        }
        conclude(chained, Type.ANY, destination);
    }

    /** A call that the source does not make, such as one of another version of this procedure, is in no report. */
    private void markCall(Call call) {
        if (call.site().span() == null) {
            code.markNoSite();
        }
        code.markSite(call.site());
    }

    /** Whether a call of a procedure value is a link in a chain of tail calls that may have no end. */
    boolean isChained(Destination destination) {
        return destination instanceof Destination.Return
                && linkage.lowered().tailCalls().onCycleWithValues(body.routine);
    }

    void pushDepth(boolean chained) {
        if (chained) {
            code.local(ILOAD, BodyEmitter.DEPTH);
            code.push(1);
            code.op(IADD);
        } else {
            code.push(0);
        }
    }

    void pushArray(List<Expr> items) {
        code.newArray(items.size());
        for (int i = 0; i < items.size(); i++) {
            code.beginItem(i);
            body.push(items.get(i), Representation.OBJECT);
            code.op(AASTORE);
        }
    }

    /** Deals with a result that may be a pending call: a link passes it on, and any other call makes it. */
    void conclude(boolean chained, int type, Destination destination) {
        if (chained) {
            int mark = ((Destination.Return) destination).mark();
            if (mark >= 0) {
                code.pushContext();
                code.local(ILOAD, mark);
                code.invokeStatic(
                        Abi.CONTEXT, "leave", "(" + Abi.OBJECT_TYPE + Abi.CONTEXT_TYPE + "I)" + Abi.OBJECT_TYPE);
            }
            code.op(ARETURN);
        } else {
            finish(code);
            body.deliver(Representation.RESULT, type, destination);
        }
    }

    static void finish(Code code) {
        code.pushContext();
        code.invokeStatic(Abi.CONTEXT, "finish", "(" + Abi.OBJECT_TYPE + Abi.CONTEXT_TYPE + ")" + Abi.OBJECT_TYPE);
    }

    /** Falls through, with the context pushed, if the chain has to bounce; else goes to the label. */
    private Label unlessTooDeep() {
        Label shallow = new Label();
        code.local(ILOAD, BodyEmitter.DEPTH);
        code.push(Context.TAIL_DEPTH);
        code.jump(IF_ICMPLT, shallow);
        code.pushContext();
        return shallow;
    }

    private void bounce(List<Expr> arguments, Destination destination) {
        pushArray(arguments);
        code.invokeVirtual(Abi.CONTEXT, "bounce", "(" + Abi.OBJECT_TYPE + Abi.ARRAY_TYPE + ")" + Abi.OBJECT_TYPE);
        conclude(true, Type.ANY, destination);
    }
}
