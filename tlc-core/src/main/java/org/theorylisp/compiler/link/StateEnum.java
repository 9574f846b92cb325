package org.theorylisp.compiler.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.theorylisp.compiler.source.Definition;

/**
 * The enum that a {@link Facade} has for a machine's states.
 *
 * @param constants the states' names, by the names of their constants
 */
record StateEnum(String simpleName, String machine, Map<String, String> constants) {
    /** An enum's initializer has to fit one method. */
    private static final int MOST_STATES = 2000;

    /** Each takes entries of the facade's constant pool. */
    private static final int MOST_ENUMS = 1000;

    private static final int LONGEST_NAME = 10_000;
    private static final String STATE = "org/theorylisp/runtime/Machine$State";
    private static final String STRING = "Ljava/lang/String;";
    private static final String CONSTRUCTOR = "(" + STRING + "I" + STRING + ")V";
    private static final int ACCESS = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_ENUM;
    private static final int PUBLIC_STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

    static List<StateEnum> of(Facade facade) {
        // A class may not have the name of the one around it, and file names may not differ in case alone.
        Set<String> taken = new HashSet<>(Set.of(facade.className()
                .substring(facade.className().lastIndexOf('.') + 1)
                .toLowerCase(Locale.ROOT)));
        List<StateEnum> enums = new ArrayList<>();
        for (Definition definition : facade.methods().values()) {
            Set<String> states = new LinkedHashSet<>(definition.states());
            if (!states.isEmpty()
                    && states.size() <= MOST_STATES
                    && enums.size() < MOST_ENUMS
                    && states.stream().allMatch(state -> state.length() <= LONGEST_NAME)) {
                Set<String> used = new HashSet<>();
                Map<String, String> constants = new LinkedHashMap<>();
                for (String state : states) {
                    constants.put(distinct(JavaNames.constant(state), used), state);
                }
                enums.add(new StateEnum(
                        distinct(JavaNames.stateEnum(definition.name()), taken), definition.name(), constants));
            }
        }
        return enums;
    }

    private static String distinct(String wanted, Set<String> taken) {
        String name = wanted;
        for (int count = 2; !taken.add(name.toLowerCase(Locale.ROOT)); count++) {
            name = wanted + "_" + count;
        }
        return name;
    }

    String internalName(String outer) {
        return outer + "$" + simpleName;
    }

    /** Both the enum and the class around it have to say so. */
    void declareNesting(ClassWriter writer, String outer) {
        writer.visitInnerClass(internalName(outer), outer, simpleName, ACCESS | Opcodes.ACC_STATIC);
    }

    /** As javac would compile what {@link FacadeSource} writes. */
    byte[] classFile(String outer) {
        String name = internalName(outer);
        String self = "L" + name + ";";
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(
                Opcodes.V17,
                ACCESS | Opcodes.ACC_SUPER,
                name,
                "Ljava/lang/Enum<" + self + ">;L" + STATE + ";",
                "java/lang/Enum",
                new String[] {STATE});
        declareNesting(writer, outer);
        writer.visitInnerClass(
                STATE,
                "org/theorylisp/runtime/Machine",
                "State",
                PUBLIC_STATIC | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT);
        writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, "stateName", STRING, null, null);

        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PRIVATE, "<init>", CONSTRUCTOR, null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitVarInsn(Opcodes.ALOAD, 1);
        code.visitVarInsn(Opcodes.ILOAD, 2);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Enum", "<init>", "(" + STRING + "I)V", false);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitVarInsn(Opcodes.ALOAD, 3);
        code.visitFieldInsn(Opcodes.PUTFIELD, name, "stateName", STRING);
        end(code, Opcodes.RETURN);

        code = writer.visitMethod(Opcodes.ACC_PUBLIC, "stateName", "()" + STRING, null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, name, "stateName", STRING);
        end(code, Opcodes.ARETURN);

        code = writer.visitMethod(PUBLIC_STATIC, "valueOf", "(" + STRING + ")" + self, null, null);
        code.visitLdcInsn(Type.getObjectType(name));
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                "java/lang/Enum",
                "valueOf",
                "(Ljava/lang/Class;" + STRING + ")Ljava/lang/Enum;",
                false);
        code.visitTypeInsn(Opcodes.CHECKCAST, name);
        end(code, Opcodes.ARETURN);

        writeConstants(writer, name, self);
        return writer.toByteArray();
    }

    private void writeConstants(ClassWriter writer, String name, String self) {
        MethodVisitor init = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        MethodVisitor values = writer.visitMethod(PUBLIC_STATIC, "values", "()[" + self, null, null);
        values.visitIntInsn(Opcodes.SIPUSH, constants.size());
        values.visitTypeInsn(Opcodes.ANEWARRAY, name);
        int ordinal = 0;
        for (Map.Entry<String, String> constant : constants.entrySet()) {
            writer.visitField(ACCESS | Opcodes.ACC_STATIC, constant.getKey(), self, null, null);
            init.visitTypeInsn(Opcodes.NEW, name);
            init.visitInsn(Opcodes.DUP);
            init.visitLdcInsn(constant.getKey());
            init.visitIntInsn(Opcodes.SIPUSH, ordinal);
            init.visitLdcInsn(constant.getValue());
            init.visitMethodInsn(Opcodes.INVOKESPECIAL, name, "<init>", CONSTRUCTOR, false);
            init.visitFieldInsn(Opcodes.PUTSTATIC, name, constant.getKey(), self);

            values.visitInsn(Opcodes.DUP);
            values.visitIntInsn(Opcodes.SIPUSH, ordinal++);
            values.visitFieldInsn(Opcodes.GETSTATIC, name, constant.getKey(), self);
            values.visitInsn(Opcodes.AASTORE);
        }
        end(init, Opcodes.RETURN);
        end(values, Opcodes.ARETURN);
    }

    private static void end(MethodVisitor code, int opcode) {
        code.visitInsn(opcode);
        code.visitMaxs(0, 0);
    }
}
