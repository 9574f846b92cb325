package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Type;

/** An operand that has been evaluated, and is probably a small integer. */
final class NumberOperand {
    private final Code code;
    private final @Nullable Slot slot;
    private final long constant;

    private NumberOperand(Code code, @Nullable Slot slot, long constant) {
        this.code = code;
        this.slot = slot;
        this.constant = constant;
    }

    /** With {@code mayChange}, a variable is copied, since what is evaluated next could assign it. */
    static NumberOperand evaluate(BodyEmitter body, Expr expr, boolean mayChange) {
        if (expr instanceof Constant constant && constant.value() instanceof Long integer) {
            return new NumberOperand(body.code, null, integer);
        }
        if (expr instanceof Local local && !(mayChange && local.variable().isAssigned())) {
            Slot own = body.slot(local.variable());
            if (own.representation() == Representation.OBJECT
                    || own.representation() == Representation.LONG
                    || own.unboxes()) {
                return new NumberOperand(body.code, own, 0);
            }
        }
        Representation natural = Representation.of(body.types.of(expr));
        Representation held = natural == Representation.DOUBLE
                ? Representation.WIDE
                : natural == Representation.BOOLEAN ? Representation.OBJECT : natural;
        Slot slot = Slot.allocate(body.code, held, held == Representation.WIDE);
        body.emit(expr, new Destination.Into(slot));
        return new NumberOperand(body.code, slot, 0);
    }

    @Nullable
    Long constant() {
        return slot == null ? constant : null;
    }

    void unlessSmall(Label slow) {
        if (slot != null && slot.representation() != Representation.LONG) {
            code.local(ALOAD, slot.index());
            if (slot.representation() == Representation.WIDE) {
                code.jump(IFNONNULL, slow);
            } else {
                code.typed(INSTANCEOF, "java/lang/Long");
                code.jump(IFEQ, slow);
            }
        }
    }

    /** To follow {@link #unlessSmall}. */
    void unlessInt(Label slow) {
        pushLong();
        code.op(L2I);
        code.op(I2L);
        pushLong();
        code.op(LCMP);
        code.jump(IFNE, slow);
    }

    void pushLong() {
        if (slot == null) {
            code.push(constant);
        } else if (slot.representation() == Representation.WIDE) {
            code.local(LLOAD, slot.bits());
        } else if (slot.representation() == Representation.LONG) {
            slot.load(code);
        } else {
            slot.load(code);
            code.typed(CHECKCAST, "java/lang/Long");
            code.invokeVirtual("java/lang/Long", "longValue", "()J");
        }
    }

    /** Of an operand whose type has no reals, it asks for a small integer instead. */
    void unlessReal(int type, Label slow) {
        if (slot == null || !Type.may(type, Type.REAL)) {
            unlessSmall(slow);
            return;
        }
        code.local(ALOAD, slot.index());
        if (slot.representation() == Representation.WIDE) {
            code.field(GETSTATIC, Abi.WIDE, "REAL", Abi.OBJECT_TYPE);
            code.jump(IF_ACMPNE, slow);
        } else {
            code.typed(INSTANCEOF, "java/lang/Double");
            code.jump(IFEQ, slow);
        }
    }

    /** To follow {@link #unlessReal}. */
    void pushDouble(int type) {
        if (slot == null || !Type.may(type, Type.REAL)) {
            pushLong();
            code.op(L2D);
        } else if (slot.representation() == Representation.WIDE) {
            pushLong();
            code.invokeStatic("java/lang/Double", "longBitsToDouble", "(J)D");
        } else {
            slot.load(code);
            code.typed(CHECKCAST, "java/lang/Double");
            code.invokeVirtual("java/lang/Double", "doubleValue", "()D");
        }
    }

    /** Pushes the first half of what {@link #pushWide} does. */
    void pushReference() {
        if (slot == null || slot.representation() == Representation.LONG) {
            code.op(ACONST_NULL);
        } else {
            code.local(ALOAD, slot.index());
        }
    }

    void pushWide() {
        if (slot == null) {
            code.op(ACONST_NULL);
            code.push(constant);
        } else {
            slot.load(code);
            Conversions.convert(code, slot.representation(), Representation.WIDE, Type.ANY);
        }
    }
}
