package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;

import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Type;

/**
 * A value's place among the JVM's locals. A wide value's {@code long} follows its reference.
 *
 * @param unboxes whether a boxed number is unboxed as it is stored
 * @param isInt whether a {@code long} is held as an {@code int}
 */
record Slot(Representation representation, int index, boolean unboxes, boolean isInt) {
    Slot(Representation representation, int index, boolean unboxes) {
        this(representation, index, unboxes, false);
    }

    static Slot allocateInt(Code code) {
        return new Slot(Representation.LONG, code.newLocal(1), false, true);
    }

    static Slot allocate(Code code, Representation representation, boolean unboxes) {
        return new Slot(representation, code.newLocal(size(representation)), unboxes);
    }

    static int size(Representation representation) {
        return switch (representation) {
            case WIDE -> 3;
            case DOUBLE, LONG -> 2;
            default -> 1;
        };
    }

    int bits() {
        return index + 1;
    }

    void load(Code code) {
        if (isInt) {
            code.local(ILOAD, index);
            code.op(I2L);
            return;
        }
        code.local(ILOAD + opcodeOffset(representation), index);
        if (representation == Representation.WIDE) {
            code.local(LLOAD, bits());
        }
    }

    /** Stores what is on the stack, in this slot's representation and of the given type. */
    void store(Code code, int type) {
        if (isInt) {
            code.op(L2I);
            code.local(ISTORE, index);
            return;
        }
        if (representation == Representation.WIDE) {
            code.local(LSTORE, bits());
        }
        code.local(ISTORE + opcodeOffset(representation), index);
        unbox(code, type);
    }

    void unbox(Code code, int type) {
        if (!unboxes || !Type.may(type, Type.BOXED)) {
            return;
        }
        if (!code.unboxesInLine) {
            load(code);
            code.invokeStatic(Abi.WIDE, "unboxedBits", "(" + Abi.WIDE_TYPE + ")J");
            code.local(LSTORE, bits());
            code.local(ALOAD, index);
            code.invokeStatic(Abi.WIDE, "unboxedRef", "(" + Abi.OBJECT_TYPE + ")" + Abi.OBJECT_TYPE);
            code.local(ASTORE, index);
            return;
        }
        Label done = new Label();
        unboxInLine(code, Representation.LONG, done);
        if (Type.may(type, Type.REAL)) {
            unboxInLine(code, Representation.DOUBLE, done);
        }
        code.place(done);
    }

    private void unboxInLine(Code code, Representation kind, Label done) {
        String box = kind == Representation.LONG ? "java/lang/Long" : "java/lang/Double";
        Label other = new Label();
        code.local(ALOAD, index);
        code.typed(INSTANCEOF, box);
        code.jump(IFEQ, other);
        code.local(ALOAD, index);
        code.typed(CHECKCAST, box);
        code.invokeVirtual(box, kind == Representation.LONG ? "longValue" : "doubleValue", "()" + Abi.descriptor(kind));
        Conversions.pushTag(code, kind);
        code.local(ASTORE, index);
        code.local(LSTORE, bits());
        code.jump(done);
        code.place(other);
    }

    /** The JVM numbers its loads, stores and returns in the same order of types. */
    static int opcodeOffset(Representation representation) {
        return switch (representation) {
            case BOOLEAN -> 0;
            case LONG -> LLOAD - ILOAD;
            case DOUBLE -> DLOAD - ILOAD;
            default -> ALOAD - ILOAD;
        };
    }
}
