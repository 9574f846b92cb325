package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ATHROW;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.RecordAccess;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.lower.Instruction;
import org.theorylisp.runtime.abi.Context;

/** Writes an operation as the instruction that was selected for it. */
final class OperationEmitter {
    private final BodyEmitter body;
    private final Code code;

    OperationEmitter(BodyEmitter body) {
        this.body = body;
        this.code = body.code;
    }

    void emit(Operation operation, Destination destination) {
        Instruction instruction = body.selection.instruction(operation);
        RecordAccess access = RecordAccess.of(operation);
        if (access != null) {
            body.linkage.records.emit(body, operation, access, destination);
        } else if (!body.selection.arrays(operation).isEmpty()) {
            new VectorEmitter(body, operation).emit(body.selection.arrays(operation), destination);
        } else if (instruction == Instruction.CALL) {
            invoke(operation, operation.operands(), destination);
        } else if (instruction == Instruction.HALVES) {
            invokeHalves(operation, destination);
        } else if (instruction == Instruction.OPERAND) {
            body.emit(operation.operands().get(0), destination);
        } else {
            new ArithmeticEmitter(body, operation).emit(instruction, destination);
        }
    }

    /** The operands may stand for the operation's own. */
    void invoke(Operation operation, List<Expr> given, Destination destination) {
        Primitive primitive = operation.primitive();
        Class<?>[] parameters = primitive.method().getParameterTypes();
        boolean coerces = parameters.length > 1 && parameters[0] == double.class;
        List<Expr> operands = body.prepare(given, coerces);
        CallEmitter calls = new CallEmitter(body);
        boolean chained = primitive.may(Effects.TAIL_CALLS) && calls.isChained(destination);
        pushOperands(operation, parameters, operands, chained);
        invoke(code, operation);
        if (primitive.may(Effects.REFLECTS)) {
            body.keepNewBindings();
        }
        if (primitive.may(Effects.TAIL_CALLS)) {
            calls.conclude(chained, Type.ANY, destination);
        } else if (primitive.result() == Type.NEVER) {
            // It has thrown; saying so spares the code that would take its value.
            code.op(ACONST_NULL);
            code.op(ATHROW);
        } else {
            body.deliver(result(primitive), body.types.of(operation), destination);
        }
    }

    private void invokeHalves(Operation operation, Destination destination) {
        Primitive primitive = operation.primitive();
        List<Expr> operands = body.prepare(operation.operands(), true);
        for (String half : List.of("Ref", "Bits")) {
            Method method = Objects.requireNonNull(primitive.methodOfOwner(primitive.methodName() + half));
            pushOperands(operation, method.getParameterTypes(), operands, false);
            code.invokeStatic(method);
        }
        body.deliver(Representation.WIDE, body.types.of(operation), destination);
    }

    private void pushOperands(Operation operation, Class<?>[] parameters, List<Expr> operands, boolean chained) {
        CallEmitter calls = new CallEmitter(body);
        int next = 0;
        for (int i = 0; i < parameters.length; i++) {
            if (parameters[i] == Context.class) {
                code.pushContext();
            } else if (parameters[i] == int.class) {
                calls.pushDepth(chained);
            } else if (parameters[i] == double.class) {
                body.emit(
                        operands.get(next++),
                        new Destination.Coerce(operation.primitive().name(), operation.site()));
            } else if (parameters[i] == long.class && (i == 0 || parameters[i - 1] != Object.class)) {
                body.push(operands.get(next++), Representation.LONG);
            } else if (parameters[i] == Object[].class) {
                calls.pushArray(operands.subList(next, operands.size()));
            } else if (parameters[i] == Object.class) {
                boolean wide = i + 1 < parameters.length && parameters[i + 1] == long.class;
                body.push(operands.get(next++), wide ? Representation.WIDE : Representation.OBJECT);
            }
        }
    }

    static void invoke(Code code, Operation operation) {
        code.markSite(operation.site());
        code.invokeStatic(operation.primitive().method());
    }

    /** Starts the general way of an operation that is mostly done in line. */
    static void placeDetour(BodyEmitter body, Operation operation, Label label) {
        body.code.place(label);
        String detour = body.selection.detour(operation);
        if (detour != null) {
            body.code.mention(Abi.DETOURS + "$" + detour);
        }
    }

    private static Representation result(Primitive primitive) {
        Class<?> type = primitive.method().getReturnType();
        if (!type.isPrimitive()) {
            return Type.may(primitive.result(), Type.UNBOXED) ? Representation.RESULT : Representation.OBJECT;
        }
        if (type == boolean.class) {
            return Representation.BOOLEAN;
        }
        return type == long.class
                ? Representation.LONG
                : type == double.class ? Representation.DOUBLE : Representation.NOTHING;
    }
}
