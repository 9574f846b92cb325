package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.runtime.value.Pair;

/**
 * The constants that have to exist once for the whole unit: pairs that several classes can reach, since a program may
 * compare them by identity, and long strings and numbers. They get a class of their own. Most programs have none.
 */
final class SharedConstants {
    private static final String FIELD = "ALL";

    private final String className;
    private final List<Object> values = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> indices = new IdentityHashMap<>();

    private record Use(Object constant, Routine routine) {}

    SharedConstants(List<Routine> routines, String className) {
        this.className = className;
        IdentityHashMap<Object, Use> firstUses = new IdentityHashMap<>();
        for (Routine routine : routines) {
            for (Expr node : routine.nodes()) {
                if (node instanceof Constant constant && ConstantEncoder.isWrittenOnce(constant.value())) {
                    note(new Use(constant.value(), routine), firstUses);
                }
            }
        }
    }

    private void note(Use use, IdentityHashMap<Object, Use> firstUses) {
        Deque<Object> parts = new ArrayDeque<>(List.of(use.constant()));
        while (!parts.isEmpty()) {
            Object part = parts.pop();
            Use first = ConstantEncoder.isWrittenOnce(part) ? firstUses.putIfAbsent(part, use) : null;
            if (first == null && part instanceof Pair pair) {
                parts.push(pair.cdr);
                parts.push(pair.car);
            } else if (first != null && (first.constant() != use.constant() || first.routine() != use.routine())) {
                add(first.constant());
                add(use.constant());
            }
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
