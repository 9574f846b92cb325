package org.theorylisp.compiler.link;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.theorylisp.compiler.source.Definition;

/** Writes a {@link Facade} as the class that its {@link FacadeSource} compiles to, for where there is no Java compiler. */
public final class FacadeClass {
    static final String SCRIPT = "org/theorylisp/runtime/Script";

    private static final String ENVIRONMENT = "org/theorylisp/runtime/Environment";
    private static final String MACHINE = "Lorg/theorylisp/runtime/Machine;";
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);

    private FacadeClass() {}

    public static byte[] of(Facade facade) {
        FacadeClass made = new FacadeClass();
        String name = facade.className().replace('.', '/');
        made.writer.visit(
                Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, SCRIPT, null);
        made.constructor(false);
        made.constructor(true);
        facade.methods().forEach(made::method);
        return made.writer.toByteArray();
    }

    private void constructor(boolean takesEnvironment) {
        MethodVisitor code = writer.visitMethod(
                Opcodes.ACC_PUBLIC, "<init>", takesEnvironment ? "(L" + ENVIRONMENT + ";)V" : "()V", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", "()" + LOOKUP, false);
        if (takesEnvironment) {
            code.visitVarInsn(Opcodes.ALOAD, 1);
        } else {
            code.visitMethodInsn(Opcodes.INVOKESTATIC, ENVIRONMENT, "standard", "()L" + ENVIRONMENT + ";", false);
        }
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, SCRIPT, "<init>", "(" + LOOKUP + "L" + ENVIRONMENT + ";)V", false);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private void method(String name, Definition definition) {
        int fixed = definition.parameters().size();
        boolean variadic = definition.kind() == Definition.Kind.VARIADIC_PROCEDURE;
        String result = definition.kind() == Definition.Kind.AUTOMATON ? MACHINE : OBJECT;
        String rest = variadic ? "[" + OBJECT : "";
        MethodVisitor code = writer.visitMethod(
                Opcodes.ACC_PUBLIC | (variadic ? Opcodes.ACC_VARARGS : 0),
                name,
                "(" + OBJECT.repeat(fixed) + rest + ")" + result,
                null,
                null);
        for (String parameter : Facade.parameters(definition)) {
            code.visitParameter(parameter, 0);
        }
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitLdcInsn(definition.name());
        boolean calls = variadic || definition.kind() == Definition.Kind.PROCEDURE;
        if (calls) {
            pushArray(code, fixed);
        }
        if (variadic) {
            code.visitVarInsn(Opcodes.ALOAD, fixed + 1);
        }
        String inherited = variadic ? "callWithRest" : calls ? "call" : result.equals(MACHINE) ? "machine" : "get";
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL,
                SCRIPT,
                inherited,
                "(Ljava/lang/String;" + (calls ? "[" + OBJECT : "") + rest + ")" + result,
                false);
        code.visitInsn(Opcodes.ARETURN);
        code.visitMaxs(0, 0);
    }

    private static void pushArray(MethodVisitor code, int count) {
        code.visitIntInsn(Opcodes.SIPUSH, count);
        code.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Object");
        for (int i = 0; i < count; i++) {
            code.visitInsn(Opcodes.DUP);
            code.visitIntInsn(Opcodes.SIPUSH, i);
            code.visitVarInsn(Opcodes.ALOAD, i + 1);
            code.visitInsn(Opcodes.AASTORE);
        }
    }
}
