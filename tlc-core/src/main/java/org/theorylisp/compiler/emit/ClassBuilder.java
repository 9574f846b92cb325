package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.report.SiteTable;
import org.theorylisp.runtime.value.Atom;

/** One class under construction, with its constants and its table of source positions. */
final class ClassBuilder {
    private final String name;
    private final @Nullable Span origin;
    private final ClassWriter writer = new FrameComputer();
    private final Map<Object, String> constants = new LinkedHashMap<>();
    private final SiteRecorder sites;
    private final SharedConstants shared;
    private boolean singleton;

    /** Compiled code never relies on two classes' common superclass, so none need be loaded to find it. */
    private static final class FrameComputer extends ClassWriter {
        FrameComputer() {
            super(COMPUTE_FRAMES);
            // The passes bound the size of a method, and so this work.
            setComputeLimits(Integer.MAX_VALUE, Long.MAX_VALUE);
        }

        @Override
        protected String getCommonSuperClass(String first, String second) {
            return Abi.OBJECT;
        }
    }

    ClassBuilder(String name, String superclass, @Nullable Span origin, SharedConstants shared) {
        this.shared = shared;
        this.name = name;
        this.origin = origin;
        this.sites = new SiteRecorder(origin == null ? null : origin.file());
        writer.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, name, null, superclass, null);
        if (origin != null) {
            String file = origin.file().storedName();
            writer.visitSource(file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1), null);
        }
    }

    @Nullable
    Span origin() {
        return origin;
    }

    String name() {
        return name;
    }

    /** The first free local is the one after the parameters. */
    Code method(int access, String method, String descriptor) {
        int parameters = (org.objectweb.asm.Type.getArgumentsAndReturnSizes(descriptor) >> 2)
                - ((access & ACC_STATIC) != 0 ? 1 : 0);
        int context = (access & ACC_STATIC) != 0 ? 0 : 1;
        return new Code(writer.visitMethod(access, method, descriptor, null, null), method, sites, context, parameters);
    }

    void field(String field, String descriptor) {
        writer.visitField(ACC_PRIVATE | ACC_FINAL, field, descriptor, null, null);
    }

    void mutableField(String field, String descriptor) {
        writer.visitField(ACC_PRIVATE, field, descriptor, null, null);
    }

    void staticField(String field, String descriptor) {
        writer.visitField(ACC_STATIC | ACC_FINAL, field, descriptor, null, null);
    }

    /** Gives the class one instance, made with no arguments. */
    void makeSingleton() {
        singleton = true;
        staticField(Linkage.INSTANCE, Abi.PROCEDURE_TYPE);
    }

    /** Pushes the value as an object. */
    void pushConstant(Code code, Object value) {
        if (value instanceof Boolean truth) {
            code.field(GETSTATIC, "java/lang/Boolean", truth ? "TRUE" : "FALSE", "Ljava/lang/Boolean;");
        } else if (value instanceof Atom atom) {
            code.field(GETSTATIC, Abi.CORE, atom.name(), Abi.OBJECT_TYPE);
        } else {
            constants.putIfAbsent(value, "k" + constants.size());
            code.field(GETSTATIC, name, Objects.requireNonNull(constants.get(value)), Abi.OBJECT_TYPE);
        }
    }

    /** Pushes a value that is in no routine's body, and that other classes need too. */
    void pushShared(Code code, Object value) {
        shared.add(value);
        shared.push(code, value);
    }

    byte[] finish() {
        if (singleton || !constants.isEmpty()) {
            initialise();
        }
        if (!sites.isEmpty()) {
            Code code = method(ACC_PUBLIC | ACC_STATIC | ACC_SYNTHETIC, SiteTable.METHOD, "()" + Abi.STRING_TYPE);
            code.push(sites.pack());
            code.end(ARETURN);
        }
        writer.visitEnd();
        return writer.toByteArray();
    }

    private void initialise() {
        Code code = method(ACC_STATIC, "<clinit>", "()V");
        for (Map.Entry<Object, String> constant : constants.entrySet()) {
            writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, constant.getValue(), Abi.OBJECT_TYPE, null, null);
            shared.push(code, constant.getKey());
            code.field(PUTSTATIC, name, constant.getValue(), Abi.OBJECT_TYPE);
        }
        if (singleton) {
            code.allocate(name);
            code.construct(name, "()V");
            code.field(PUTSTATIC, name, Linkage.INSTANCE, Abi.PROCEDURE_TYPE);
        }
        code.end(RETURN);
    }
}
