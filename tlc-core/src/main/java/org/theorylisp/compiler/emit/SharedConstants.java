package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** The class that holds the constants which exist once for the whole unit. */
final class SharedConstants {
    private static final String FIELD = "ALL";

    private final String className;
    private final List<Object> values = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> indices = new IdentityHashMap<>();

    SharedConstants(List<Object> constants, String className) {
        this.className = className;
        for (Object constant : constants) {
            add(constant);
        }
    }

    void add(Object constant) {
        if (indices.putIfAbsent(constant, values.size()) == null) {
            values.add(constant);
        }
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    /** Writes the code that fetches a constant if it is shared, or else makes it. */
    void push(Code code, Object constant) {
        Integer index = indices.get(constant);
        if (index == null) {
            ConstantEncoder.construct(code, constant);
        } else {
            code.field(GETSTATIC, className, FIELD, Abi.ARRAY_TYPE);
            code.push(index.intValue());
            code.op(AALOAD);
        }
    }

    ClassBuilder write() {
        ClassBuilder builder = new ClassBuilder(className, Abi.OBJECT, null, this);
        builder.staticField(FIELD, Abi.ARRAY_TYPE);
        Code code = builder.method(ACC_STATIC, "<clinit>", "()V");
        ConstantEncoder.constructArray(code, values);
        code.field(PUTSTATIC, className, FIELD, Abi.ARRAY_TYPE);
        code.end(RETURN);
        return builder;
    }
}
