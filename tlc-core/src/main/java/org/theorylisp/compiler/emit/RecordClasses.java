package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.RecordAccess;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.lower.LoweredUnit;

/**
 * Writes a class for each type of record that a unit uses. A field is held as its type allows: as a {@code double}, a
 * {@code long}, a {@code boolean}, an object, or wide. The operations are static methods of the class.
 */
final class RecordClasses {
    private static final String SUPERCLASS = "org/theorylisp/runtime/abi/RecordValue";
    private static final String RECORDS = "org/theorylisp/runtime/abi/Records";
    private static final String OBJECT = Abi.OBJECT_TYPE;
    private static final String BITS = "(" + OBJECT + ")J";
    private static final int LONGEST_NAME = 60;

    private final String mainClass;
    private final LoweredUnit lowered;
    private final Map<String, String> classNames = new LinkedHashMap<>();

    RecordClasses(String mainClass, LoweredUnit lowered) {
        this.mainClass = mainClass;
        this.lowered = lowered;
    }

    /** No routine's class has such a name, since theirs have no two dollar signs in a row. */
    private String className(String shape) {
        if (!classNames.containsKey(shape)) {
            StringBuilder name = new StringBuilder(mainClass + "$$Record" + (classNames.size() + 1) + "$");
            for (int i = 0; i < Math.min(shape.length(), LONGEST_NAME) && shape.charAt(i) != ' '; i++) {
                char c = shape.charAt(i);
                name.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
            }
            classNames.put(shape, name.toString());
        }
        return Objects.requireNonNull(classNames.get(shape));
    }

    private Representation held(String shape, int index) {
        return Representation.of(
                lowered.unit().isWhole() ? lowered.types().ofField(RecordAccess.field(shape, index)) : Type.ANY);
    }

    /** A wide field has a second getter, for its bits. */
    private static Representation result(Representation held) {
        return held == Representation.WIDE ? Representation.OBJECT : held;
    }

    private static String getter(Representation held) {
        return "(" + OBJECT + Abi.STRING_TYPE + ")" + Abi.descriptor(result(held));
    }

    private static String setter(Representation held) {
        return "(" + OBJECT + Abi.descriptor(held) + Abi.STRING_TYPE + ")V";
    }

    /** Writes the operation into a routine's body. */
    void emit(BodyEmitter body, Operation operation, RecordAccess access, Destination destination) {
        Code code = body.code;
        String owner = className(access.shape());
        Representation held = held(access.shape(), access.index());
        boolean getsTwo = access.primitive() == RecordAccess.GET && held == Representation.WIDE;
        List<Expr> operands = body.prepare(access.operands(), getsTwo);
        Representation given;
        if (access.primitive() == RecordAccess.CREATE) {
            code.allocate(owner);
            code.construct(owner, "()V");
            given = Representation.OBJECT;
        } else if (access.primitive() == RecordAccess.TEST) {
            body.push(operands.get(0), Representation.OBJECT);
            code.invokeStatic(owner, "has", "(" + OBJECT + ")Z");
            given = Representation.BOOLEAN;
        } else {
            boolean gets = access.primitive() == RecordAccess.GET;

            body.push(operands.get(0), Representation.OBJECT);
            if (!gets) {
                body.push(operands.get(1), held);
            }
            code.push(access.operation());
            code.markSite(operation.site());
            code.invokeStatic(owner, (gets ? "get" : "set") + access.index(), gets ? getter(held) : setter(held));
            if (getsTwo) {
                body.push(operands.get(0), Representation.OBJECT);
                code.invokeStatic(owner, "bits" + access.index(), BITS);
            }
            given = gets ? held : Representation.NOTHING;
        }
        body.deliver(given, body.types.of(operation), destination);
    }

    /** Call it when all routines have been written. */
    List<ClassBuilder> write(SharedConstants shared) {
        List<ClassBuilder> classes = new ArrayList<>();
        for (String shape : classNames.keySet()) {
            ClassBuilder builder = new ClassBuilder(className(shape), SUPERCLASS, null, shared);
            describe(builder, shape);
            for (int index = 0; index < RecordAccess.fieldCount(shape); index++) {
                Representation held = held(shape, index);
                builder.mutableField("field" + index, held == Representation.WIDE ? OBJECT : Abi.descriptor(held));
                if (held == Representation.WIDE) {
                    builder.mutableField("bits" + index, "J");
                    bitsGetter(builder, index);
                }
                getter(builder, shape, index);
                setter(builder, shape, index);
            }
            byIndex(builder, shape, true);
            byIndex(builder, shape, false);
            classes.add(builder);
        }
        return classes;
    }

    private static void describe(ClassBuilder builder, String shape) {
        Code code = builder.method(0, "<init>", "()V");
        code.local(ALOAD, 0);
        code.construct(SUPERCLASS, "()V");
        code.end(RETURN);
        code = builder.method(ACC_PUBLIC, "shape", "()" + Abi.STRING_TYPE);
        code.push(shape);
        code.end(ARETURN);
        code = builder.method(ACC_PUBLIC, "fieldCount", "()I");
        code.push(RecordAccess.fieldCount(shape));
        code.end(IRETURN);
        code = builder.method(ACC_STATIC, "has", "(" + OBJECT + ")Z");
        Label foreign = unlessOwn(code, builder, 0);
        code.push(1);
        code.op(IRETURN);
        code.place(foreign);
        code.push(shape);
        code.local(ALOAD, 0);
        code.invokeStatic(RECORDS, "has", "(" + OBJECT + OBJECT + ")Z");
        code.end(IRETURN);
    }

    private static Label unlessOwn(Code code, ClassBuilder builder, int record) {
        Label foreign = new Label();
        code.local(ALOAD, record);
        code.typed(INSTANCEOF, builder.name());
        code.jump(IFEQ, foreign);
        return foreign;
    }

    private static void pushOwn(Code code, ClassBuilder builder, int record) {
        code.local(ALOAD, record);
        code.typed(CHECKCAST, builder.name());
    }

    private static void load(Code code, ClassBuilder builder, int record, int index, Representation held) {
        pushOwn(code, builder, record);
        code.field(
                GETFIELD, builder.name(), "field" + index, held == Representation.WIDE ? OBJECT : Abi.descriptor(held));
        if (held == Representation.WIDE) {
            pushOwn(code, builder, record);
            code.field(GETFIELD, builder.name(), "bits" + index, "J");
        }
    }

    private void getter(ClassBuilder builder, String shape, int index) {
        Representation held = held(shape, index);
        int leave = IRETURN + Slot.opcodeOffset(result(held));
        Code code = builder.method(ACC_STATIC, "get" + index, getter(held));
        Label foreign = unlessOwn(code, builder, 0);
        load(code, builder, 0, index, result(held));
        code.op(leave);
        code.place(foreign);
        code.push((long) index);
        code.push(shape);
        code.local(ALOAD, 1);
        code.local(ALOAD, 0);
        code.invokeStatic(RECORDS, "get", "(J" + OBJECT.repeat(3) + ")" + OBJECT);
        Conversions.convert(code, Representation.OBJECT, result(held), Type.ANY);
        code.end(leave);
    }

    /** A record of another class gives its numbers in boxes, and so needs no bits. */
    private static void bitsGetter(ClassBuilder builder, int index) {
        Code code = builder.method(ACC_STATIC, "bits" + index, BITS);
        Label foreign = unlessOwn(code, builder, 0);
        pushOwn(code, builder, 0);
        code.field(GETFIELD, builder.name(), "bits" + index, "J");
        code.op(LRETURN);
        code.place(foreign);
        code.push(0L);
        code.end(LRETURN);
    }

    private void setter(ClassBuilder builder, String shape, int index) {
        Representation held = held(shape, index);
        Slot value = new Slot(held, 1, false);
        Code code = builder.method(ACC_STATIC, "set" + index, setter(held));
        Label foreign = unlessOwn(code, builder, 0);
        Label done = new Label();
        if (held == Representation.WIDE) {
            pushOwn(code, builder, 0);
            code.local(LLOAD, value.bits());
            code.field(PUTFIELD, builder.name(), "bits" + index, "J");
            // As in a cell, this spares a write barrier.
            load(code, builder, 0, index, Representation.OBJECT);
            code.local(ALOAD, value.index());
            code.jump(IF_ACMPEQ, done);
        }
        Representation first = held == Representation.WIDE ? Representation.OBJECT : held;
        pushOwn(code, builder, 0);
        new Slot(first, value.index(), false).load(code);
        code.field(PUTFIELD, builder.name(), "field" + index, Abi.descriptor(first));
        code.place(done);
        code.op(RETURN);
        code.place(foreign);
        code.push((long) index);
        code.push(shape);
        code.local(ALOAD, value.index() + Slot.size(held));
        code.local(ALOAD, 0);
        value.load(code);
        Conversions.convert(code, held, Representation.OBJECT, Type.ANY);
        code.invokeStatic(RECORDS, "set", "(J" + OBJECT.repeat(4) + ")V");
        code.end(RETURN);
    }

    /** The method by which other code gets, or sets, any field as an object. */
    private void byIndex(ClassBuilder builder, String shape, boolean gets) {
        Code code =
                builder.method(ACC_PUBLIC, gets ? "field" : "setField", gets ? "(J)" + OBJECT : "(J" + OBJECT + ")V");
        SortedMap<Integer, Label> cases = new TreeMap<>();
        for (int index = 0; index < RecordAccess.fieldCount(shape); index++) {
            cases.put(index, new Label());
        }
        Label none = new Label();
        if (!cases.isEmpty()) {
            code.local(LLOAD, 1);
            code.op(L2I);
            code.select(cases, none);
        }
        for (Map.Entry<Integer, Label> arm : cases.entrySet()) {
            Representation held = held(shape, arm.getKey());
            code.place(arm.getValue());
            if (gets) {
                load(code, builder, 0, arm.getKey(), held);
                Conversions.convert(code, held, Representation.OBJECT, Type.ANY);
            } else {
                code.local(ALOAD, 0);
                code.local(ALOAD, 3);
                Conversions.convert(code, Representation.OBJECT, held, Type.ANY);
                code.push("");
                code.invokeStatic(builder.name(), "set" + arm.getKey(), setter(held));
            }
            code.op(gets ? ARETURN : RETURN);
        }
        code.place(none);
        code.op(ACONST_NULL);
        code.end(ATHROW);
    }
}
