package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DUP_X2;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Type;

/** Changes the representation of the value on top of the stack. */
final class Conversions {
    private Conversions() {}

    /** The value must fit {@code to}, except that asking for a boolean or a {@code long} checks it. */
    static void convert(Code code, Representation from, Representation to, int type) {
        if (from == to) {
            return;
        }
        switch (to) {
            case OBJECT -> toObject(code, from, type);
            case WIDE -> toWide(code, from, type);
            case RESULT -> toResult(code, from, type);
            case DOUBLE -> toDouble(code, from, type, "");
            case LONG -> {
                toWide(code, from, type);
                code.invokeStatic(Abi.SMALL, "of", "(" + Abi.WIDE_TYPE + ")J");
            }
            case BOOLEAN -> {
                toObject(code, from, type);
                code.invokeStatic(Abi.WIDE, "isTrue", "(" + Abi.OBJECT_TYPE + ")Z");
            }
            case NOTHING -> drop(code, from);
        }
    }

    /** Takes any number, and names the operation in the error for anything else. */
    static void toDouble(Code code, Representation from, int type, String operation) {
        if (from == Representation.LONG) {
            code.op(L2D);
        } else if (from != Representation.DOUBLE) {
            toWide(code, from, type);
            code.push(operation);
            code.invokeStatic(Abi.WIDE, "toReal", "(" + Abi.WIDE_TYPE + Abi.STRING_TYPE + ")D");
        }
    }

    private static void drop(Code code, Representation from) {
        if (Slot.size(from) > 1) {
            code.op(POP2);
        }
        if (Slot.size(from) != 2) {
            code.op(POP);
        }
    }

    private static void toObject(Code code, Representation from, int type) {
        boolean numeric = Type.may(type, Type.NUMBER);
        switch (from) {
            case WIDE -> {
                if (numeric) {
                    code.invokeStatic(Abi.WIDE, "box", "(" + Abi.WIDE_TYPE + ")" + Abi.OBJECT_TYPE);
                } else {
                    code.op(POP2);
                }
            }
            case RESULT -> {
                if (numeric) {
                    code.pushContext();
                    code.invokeStatic(
                            Abi.WIDE, "boxResult", "(" + Abi.OBJECT_TYPE + Abi.CONTEXT_TYPE + ")" + Abi.OBJECT_TYPE);
                }
            }
            case DOUBLE -> code.invokeStatic("java/lang/Double", "valueOf", "(D)Ljava/lang/Double;");
            case LONG -> code.invokeStatic("java/lang/Long", "valueOf", "(J)Ljava/lang/Long;");
            case BOOLEAN -> code.invokeStatic("java/lang/Boolean", "valueOf", "(Z)Ljava/lang/Boolean;");
            case NOTHING -> code.field(GETSTATIC, Abi.CORE, "VOID", Abi.OBJECT_TYPE);
            case OBJECT -> {}
        }
    }

    private static void toWide(Code code, Representation from, int type) {
        if (from == Representation.RESULT) {
            code.pushContextField("bits", "J");
        } else if (from == Representation.LONG || from == Representation.DOUBLE) {
            pushTag(code, from);
            code.op(DUP_X2);
            code.op(POP);
        } else if (from != Representation.WIDE) {
            toObject(code, from, type);
            code.op(LCONST_0);
        }
    }

    private static void toResult(Code code, Representation from, int type) {
        if (Slot.size(from) == 1) {
            toObject(code, from, type);
            return;
        }
        toWide(code, from, type);
        code.pushContext();
        code.op(DUP_X2);
        code.op(POP);
        code.field(PUTFIELD, Abi.CONTEXT, "bits", "J");
    }

    /** Turns a {@code long} or a {@code double} into its bits, and pushes the reference that goes with them. */
    static void pushTag(Code code, Representation from) {
        if (from == Representation.LONG) {
            code.op(ACONST_NULL);
        } else {
            code.invokeStatic("java/lang/Double", "doubleToRawLongBits", "(D)J");
            code.field(GETSTATIC, Abi.WIDE, "REAL", Abi.OBJECT_TYPE);
        }
    }
}
