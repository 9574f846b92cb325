package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lower.ItemArray;

/** Writes a load or a store of a vector's item in line, on the arrays that were selected for it, and a call for all else. */
final class VectorEmitter {
    private static final String VECTORS = "org/theorylisp/runtime/abi/Vectors";

    private final BodyEmitter body;
    private final Code code;
    private final Operation operation;

    VectorEmitter(BodyEmitter body, Operation operation) {
        this.body = body;
        this.code = body.code;
        this.operation = operation;
    }

    void emit(List<ItemArray> arrays, Destination destination) {
        Variable held = body.types.objectTemporary();
        Slot vector = body.declare(held);
        body.emit(operation.operands().get(0), new Destination.Into(vector));
        List<Expr> operands = new ArrayList<>(List.of(held.read()));
        operands.addAll(body.prepare(
                operation.operands().subList(1, operation.operands().size()), true));
        NumberOperand index = NumberOperand.evaluate(body, operands.get(1), false);
        Label general = new Label();
        Label end = new Label();
        index.unlessSmall(general);
        int place = code.newLocal(1);
        if (!body.selection.fits(operation)) {
            index.unlessInt(general);
        }
        index.pushLong();
        code.op(L2I);
        code.local(ISTORE, place);
        for (ItemArray kind : arrays) {
            Label next = new Label();
            int array = fetch(kind, vector, place, next);
            if (operands.size() == 2) {
                load(kind, array, place, general, end, destination);
            } else {
                store(kind, array, place, operands.get(2), next);
                boolean givesVector = operation.primitive().method().getReturnType() != void.class;
                body.emit(givesVector ? operands.get(0) : Expr.VOID, destination);
            }
            code.jump(end);
            code.place(next);
        }
        OperationEmitter.placeDetour(body, operation, general);
        new OperationEmitter(body).invoke(operation, operands, destination);
        code.place(end);
    }

    /** Gives the local that holds the array, or goes to the label if the item is not in it. */
    private int fetch(ItemArray kind, Slot vector, int place, Label otherwise) {
        int array = code.newLocal(1);
        vector.load(code);
        code.invokeStatic(getter(kind));
        code.local(ASTORE, array);
        // With nothing between them, the JIT makes one test of the two, and needs none of its own.
        int length = code.newLocal(1);
        code.local(ALOAD, array);
        code.op(ARRAYLENGTH);
        code.local(ISTORE, length);
        code.local(ILOAD, place);
        code.jump(IFLT, otherwise);
        code.local(ILOAD, place);
        code.local(ILOAD, length);
        code.jump(IF_ICMPGE, otherwise);
        Method counter = ItemArray.counter(operation.primitive());
        if (counter != null) {
            code.local(ILOAD, place);
            vector.load(code);
            code.invokeStatic(counter);
            code.jump(IF_ICMPGE, otherwise);
        }
        return array;
    }

    private void load(ItemArray kind, int array, int place, Label general, Label end, Destination destination) {
        code.local(ALOAD, array);
        code.local(ILOAD, place);
        code.op(opcode(kind, IALOAD));
        if (kind == ItemArray.REALS) {
            loadReal(general, end, destination);
            return;
        }
        if (isNarrow(kind)) {
            code.op(I2L);
        }
        body.deliver(Representation.of(kind.itemType()), kind.itemType(), destination);
    }

    private void loadReal(Label general, Label end, Destination destination) {
        Label nan = body.selection.mixesVectors() ? new Label() : general;
        Slot real = unlessNumber(nan);
        body.deliver(real, ItemArray.REALS.itemType(), destination);
        if (nan != general) {
            code.jump(end);
            code.place(nan);
            real.load(code);
            code.invokeStatic(VECTORS, "standsForInteger", "(D)Z");
            code.jump(IFEQ, general);
            real.load(code);
            code.invokeStatic(VECTORS, "integerIn", "(D)J");
            body.deliver(Representation.LONG, ItemArray.INTEGERS.itemType(), destination);
        }
    }

    private void store(ItemArray kind, int array, int place, Expr item, Label otherwise) {
        int type = body.types.of(item);
        NumberOperand number = kind == ItemArray.TRUTHS ? null : NumberOperand.evaluate(body, item, false);
        if (number != null && kind == ItemArray.REALS) {
            Slot real = asReal(number, type, otherwise);
            code.local(ALOAD, array);
            code.local(ILOAD, place);
            real.load(code);
            code.op(DASTORE);
            return;
        }
        if (number != null) {
            number.unlessSmall(otherwise);
            if (isNarrow(kind)) {
                number.unlessInt(otherwise);
            }
        }
        code.local(ALOAD, array);
        code.local(ILOAD, place);
        if (number == null) {
            body.push(item, Representation.BOOLEAN);
        } else {
            number.pushLong();
        }
        if (isNarrow(kind)) {
            code.op(L2I);
        }
        code.op(opcode(kind, IASTORE));
    }

    /** Gives the local that holds what stands for the number among reals, or goes to the label. */
    private Slot asReal(NumberOperand number, int type, Label otherwise) {
        Label other = body.selection.mixesVectors() && Type.may(type, Type.SMALL) ? new Label() : otherwise;
        number.unlessReal(type, other);
        number.pushDouble(type);
        Slot real = unlessNumber(otherwise);
        if (other != otherwise) {
            Label ready = new Label();
            code.jump(ready);
            code.place(other);
            number.unlessSmall(otherwise);
            number.unlessInt(otherwise);
            number.pushLong();
            code.invokeStatic(VECTORS, "nanFor", "(J)D");
            real.store(code, Type.REAL);
            code.place(ready);
        }
        return real;
    }

    /** Takes a {@code double} into a local, and goes to the label if it is a nan. */
    private Slot unlessNumber(Label otherwise) {
        Slot real = Slot.allocate(code, Representation.DOUBLE, false);
        real.store(code, Type.REAL);
        real.load(code);
        real.load(code);
        code.op(DCMPL);
        code.jump(IFLT, otherwise);
        return real;
    }

    private Method getter(ItemArray kind) {
        return Objects.requireNonNull(kind.getter(operation.primitive()));
    }

    private boolean isNarrow(ItemArray kind) {
        return getter(kind).getReturnType() == int[].class;
    }

    private int opcode(ItemArray kind, int forInts) {
        return org.objectweb.asm.Type.getType(getter(kind).getReturnType().getComponentType())
                .getOpcode(forInts);
    }
}
