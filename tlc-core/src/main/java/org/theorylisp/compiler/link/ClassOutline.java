package org.theorylisp.compiler.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** One of the runtime's classes: its methods, what each uses, and which of them a {@link Shrinker} has reached. */
final class ClassOutline {
    final String name;
    final String superclass;
    final List<String> interfaces;

    /** By signature, as {@link Member} has it. */
    final Map<String, List<Member>> uses = new HashMap<>();

    final Set<String> staticMethods = new HashSet<>();
    final Set<String> reached = new HashSet<>();
    boolean isInitialized;
    boolean hasInstances;

    private final ClassReader reader;

    ClassOutline(byte[] bytes) {
        reader = new ClassReader(bytes);
        name = reader.getClassName();
        superclass = reader.getSuperName();
        interfaces = List.of(reader.getInterfaces());
        reader.accept(new Methods(), ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    }

    boolean isInterface() {
        return (reader.getAccess() & Opcodes.ACC_INTERFACE) != 0;
    }

    List<String> instanceMethods() {
        List<String> signatures = new ArrayList<>();
        for (String signature : uses.keySet()) {
            if (!staticMethods.contains(signature) && !signature.startsWith("<")) {
                signatures.add(signature);
            }
        }
        return signatures;
    }

    /** Its class file, with only the methods that were reached, and the constants that those need. */
    byte[] shrunk() {
        ClassWriter writer = new ClassWriter(0);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public @Nullable MethodVisitor visitMethod(
                            int access, String method, String descriptor, String generic, String[] thrown) {
                        return reached.contains(method + descriptor)
                                ? super.visitMethod(access, method, descriptor, null, null)
                                : null;
                    }
                },
                0);
        return writer.toByteArray();
    }

    private final class Methods extends ClassVisitor {
        Methods() {
            super(Opcodes.ASM9);
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String method, String descriptor, String generic, String[] thrown) {
            Uses code = new Uses();
            uses.put(method + descriptor, code.members);
            if ((access & Opcodes.ACC_STATIC) != 0) {
                staticMethods.add(method + descriptor);
            }
            return code;
        }
    }

    private static final class Uses extends MethodVisitor {
        final List<Member> members = new ArrayList<>();

        Uses() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String method, String descriptor, boolean ofInterface) {
            members.add(new Member(owner, method + descriptor));
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String field, String descriptor) {
            if (opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC) {
                members.add(new Member(owner, Member.DATA));
            }
        }

        @Override
        public void visitInvokeDynamicInsn(String method, String descriptor, Handle bootstrap, Object... constants) {
            visitLdcInsn(bootstrap);
            for (Object constant : constants) {
                visitLdcInsn(constant);
            }
        }

        @Override
        public void visitLdcInsn(Object constant) {
            if (constant instanceof Handle handle) {
                boolean isField = handle.getTag() <= Opcodes.H_PUTSTATIC;
                members.add(new Member(handle.getOwner(), isField ? Member.DATA : handle.getName() + handle.getDesc()));
            } else if (constant instanceof Type type && type.getSort() == Type.OBJECT) {
                members.add(new Member(type.getInternalName(), Member.DATA));
            }
        }
    }
}
