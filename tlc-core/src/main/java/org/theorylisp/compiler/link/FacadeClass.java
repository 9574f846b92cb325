package org.theorylisp.compiler.link;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.theorylisp.compiler.emit.StringConstants;
import org.theorylisp.compiler.source.Definition;
import org.theorylisp.runtime.Script;

/** Writes a {@link Facade} as the class that its {@link FacadeSource} compiles to, for where there is no Java compiler. */
public final class FacadeClass {
    static final String SCRIPT = "org/theorylisp/runtime/Script";

    private static final String ENVIRONMENT = "org/theorylisp/runtime/Environment";
    private static final String MACHINE = "Lorg/theorylisp/runtime/Machine;";
    private static final String MODULE = "Ljava/lang/Module;";
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";

    private static final String STRING = "Ljava/lang/String;";
    private static final String INHERITED_CONSTRUCTOR = "(" + LOOKUP + "L" + ENVIRONMENT + ";)V";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);

    private final String superclass;

    private FacadeClass(String superclass) {
        this.superclass = superclass;
    }

    /** The class, its enums, and any superclasses that it needs, by their internal names. */
    public static Map<String, byte[]> of(Facade facade) {
        String name = facade.className().replace('.', '/');
        List<Map<String, Definition>> layers = facade.layers();
        Map<String, byte[]> classes = new TreeMap<>();
        for (int i = 0; i < layers.size(); i++) {
            FacadeClass made = new FacadeClass(i + 1 < layers.size() ? name + Facade.suffix(i + 1) : SCRIPT);
            int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER | (i == 0 ? Opcodes.ACC_FINAL : Opcodes.ACC_ABSTRACT);
            made.writer.visit(Opcodes.V17, access, name + Facade.suffix(i), null, made.superclass, null);
            if (i == 0) {
                made.constructor(false);
                made.constructor(true);
                made.openPackage(name);
                made.referToProgram(name);
                for (StateEnum states : StateEnum.of(facade)) {
                    states.declareNesting(made.writer, name);
                    classes.put(states.internalName(name), states.classFile(name));
                }
            } else {
                made.layerConstructor();
            }
            for (Map.Entry<String, Definition> method : layers.get(i).entrySet()) {
                made.method(i == 0 ? 0 : Opcodes.ACC_FINAL, method.getKey(), method.getValue());
            }
            classes.put(name + Facade.suffix(i), made.writer.toByteArray());
        }
        return classes;
    }

    /** In a named module, the runtime needs this for the positions of errors and to serialize machines. */
    private void openPackage(String name) {
        if (name.indexOf('/') < 0) {
            return;
        }
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        askClass(code, name, "getModule", MODULE);
        askClass(code, name, "getPackageName", STRING);
        askClass(code, SCRIPT, "getModule", MODULE);
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL, "java/lang/Module", "addOpens", "(" + STRING + MODULE + ")" + MODULE, false);
        code.visitInsn(Opcodes.POP);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private static void askClass(MethodVisitor code, String name, String getter, String result) {
        code.visitLdcInsn(Type.getObjectType(name));
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "java/lang/Class", getter, "()" + result, false);
    }

    /** Shows tools that drop unused classes that the compiled code is used. */
    private void referToProgram(String name) {
        MethodVisitor code = writer.visitMethod(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, Facade.PROGRAM_METHOD, "()Ljava/lang/Class;", null, null);
        code.visitLdcInsn(Type.getObjectType(name + Script.PROGRAM_SUFFIX));
        code.visitInsn(Opcodes.ARETURN);
        code.visitMaxs(0, 0);
    }

    private void layerConstructor() {
        MethodVisitor code = writer.visitMethod(0, "<init>", INHERITED_CONSTRUCTOR, null, null);
        for (int local = 0; local < 3; local++) {
            code.visitVarInsn(Opcodes.ALOAD, local);
        }
        endConstructor(code);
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
        endConstructor(code);
    }

    private void endConstructor(MethodVisitor code) {
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, superclass, "<init>", INHERITED_CONSTRUCTOR, false);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private void method(int access, String name, Definition definition) {
        int fixed = definition.parameters().size();
        boolean variadic = definition.kind() == Definition.Kind.VARIADIC_PROCEDURE;
        String result = definition.kind() == Definition.Kind.AUTOMATON ? MACHINE : OBJECT;
        String rest = variadic ? "[" + OBJECT : "";
        MethodVisitor code = writer.visitMethod(
                access | Opcodes.ACC_PUBLIC | (variadic ? Opcodes.ACC_VARARGS : 0),
                name,
                "(" + OBJECT.repeat(fixed) + rest + ")" + result,
                null,
                null);
        for (String parameter : Facade.parameters(definition)) {
            code.visitParameter(parameter, 0);
        }
        code.visitVarInsn(Opcodes.ALOAD, 0);
        pushString(code, definition.name());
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
                "(" + STRING + (calls ? "[" + OBJECT : "") + rest + ")" + result,
                false);
        code.visitInsn(Opcodes.ARETURN);
        code.visitMaxs(0, 0);
    }

    private static void pushString(MethodVisitor code, String string) {
        List<String> chunks = StringConstants.chunks(string);
        code.visitLdcInsn(chunks.get(0));
        for (String chunk : chunks.subList(1, chunks.size())) {
            code.visitLdcInsn(chunk);
            code.visitMethodInsn(
                    Opcodes.INVOKEVIRTUAL, "java/lang/String", "concat", "(" + STRING + ")" + STRING, false);
        }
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
