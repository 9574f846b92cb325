package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.theorylisp.compiler.ir.Site;

/** The instructions of one method. Those that control cannot reach are left out. */
final class Code {
    private static final String BUILDER = "java/lang/StringBuilder";

    /** Whether the method has room to take numbers out of their boxes by tests of its own, which the JIT profiles one by one. */
    boolean unboxesInLine;

    private final MethodVisitor out;
    private final String method;
    private final SiteRecorder sites;
    private final int context;
    private final Set<Label> targets = new HashSet<>();
    private boolean reachable = true;
    /** A {@code goto} is held back until code follows it, in case its target comes next. */
    private @Nullable Label pendingJump;

    private @Nullable Site site;
    private int nextLocal;
    private int openTries;

    Code(MethodVisitor out, String method, SiteRecorder sites, int context, int firstLocal) {
        this.out = out;
        this.method = method;
        this.sites = sites;
        this.context = context;
        this.nextLocal = firstLocal;
        out.visitCode();
    }

    int newLocal(int size) {
        nextLocal += size;
        return nextLocal - size;
    }

    /** For {@link #releaseLocals}. */
    int localsInUse() {
        return nextLocal;
    }

    void releaseLocals(int inUse) {
        nextLocal = inUse;
    }

    boolean isReachable() {
        return reachable;
    }

    void place(Label label) {
        if (pendingJump != null && !targets.contains(label)) {
            return;
        }
        if (pendingJump != null && pendingJump != label) {
            out.visitJumpInsn(GOTO, pendingJump);
        }
        pendingJump = null;
        reachable |= targets.contains(label);
        out.visitLabel(label);
    }

    boolean isTarget(Label label) {
        return targets.contains(label);
    }

    void jump(Label target) {
        if (reachable) {
            targets.add(target);
            pendingJump = target;
            reachable = false;
        }
    }

    void jump(int opcode, Label target) {
        if (reachable) {
            targets.add(target);
            out.visitJumpInsn(opcode, target);
        }
    }

    /** Goes one way or the other, falling through to {@code otherwise} if that is placed next. */
    void branch(int opcode, Label taken, Label otherwise) {
        jump(opcode, taken);
        jump(otherwise);
    }

    void select(SortedMap<Integer, Label> cases, Label otherwise) {
        if (!reachable) {
            return;
        }
        targets.addAll(cases.values());
        targets.add(otherwise);
        int low = cases.firstKey();
        int range = cases.lastKey() - low + 1;
        if (range <= 3 * cases.size()) {
            Label[] labels = new Label[range];
            for (int i = 0; i < range; i++) {
                labels[i] = cases.getOrDefault(low + i, otherwise);
            }
            out.visitTableSwitchInsn(low, cases.lastKey(), otherwise, labels);
        } else {
            int[] keys = new int[cases.size()];
            int count = 0;
            for (int key : cases.keySet()) {
                keys[count++] = key;
            }
            out.visitLookupSwitchInsn(otherwise, keys, cases.values().toArray(new Label[0]));
        }
        reachable = false;
    }

    Label beginTry() {
        openTries++;
        return here();
    }

    Label endTry() {
        openTries--;
        return here();
    }

    /** Must come after the range is written, so that inner ranges are listed first. */
    void catching(Label start, Label end, Label handler, String exception) {
        out.visitTryCatchBlock(start, end, handler, exception);
        targets.add(handler);
    }

    /** Places a label that only marks an offset. */
    private Label here() {
        if (pendingJump != null) {
            out.visitJumpInsn(GOTO, pendingJump);
            pendingJump = null;
        }
        Label label = new Label();
        out.visitLabel(label);
        return label;
    }

    /** An error in the instructions that follow is reported at the site. */
    void markSite(Site place) {
        if (reachable && place != site && place.span() != null) {
            site = place;
            Label label = here();
            int line = sites.line(place);
            if (line > 0 && line <= Character.MAX_VALUE) {
                out.visitLineNumber(line, label);
            }
            sites.add(method, label.getOffset(), place);
        }
    }

    /** Keeps the instructions that follow out of an error's list of calls. */
    void markNoSite() {
        if (reachable && site != null) {
            site = null;
            sites.add(method, here().getOffset(), Site.NONE);
        }
    }

    void op(int opcode) {
        if (reachable) {
            out.visitInsn(opcode);
            reachable = opcode != ATHROW && (opcode < IRETURN || opcode > RETURN);
        }
    }

    void local(int opcode, int index) {
        if (reachable) {
            out.visitVarInsn(opcode, index);
            if (openTries > 0 && opcode >= ISTORE) {
                // A handler's frame is merged from whole blocks. ASM ends a block here only if it knows of a handler.
                here();
            }
        }
    }

    void increment(int index, int amount) {
        if (reachable) {
            out.visitIincInsn(index, amount);
        }
    }

    void pushContext() {
        local(ALOAD, context);
    }

    void push(int value) {
        if (value >= -1 && value <= 5) {
            op(ICONST_0 + value);
        } else if (value != (short) value) {
            constant(value);
        } else if (reachable) {
            out.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        }
    }

    void push(long value) {
        if (value == 0 || value == 1) {
            op(LCONST_0 + (int) value);
        } else {
            constant(value);
        }
    }

    void push(double value) {
        constant(value);
    }

    void push(String value) {
        List<String> chunks = StringConstants.chunks(value);
        if (chunks.size() == 1) {
            constant(value);
            return;
        }
        allocate(BUILDER);
        push(value.length());
        construct(BUILDER, "(I)V");
        for (String chunk : chunks) {
            constant(chunk);
            invokeVirtual(BUILDER, "append", "(" + Abi.STRING_TYPE + ")L" + BUILDER + ";");
        }
        invokeVirtual(BUILDER, "toString", "()" + Abi.STRING_TYPE);
    }

    /** Has the class loaded, and does nothing else. */
    void mention(String type) {
        constant(org.objectweb.asm.Type.getObjectType(type));
        op(POP);
    }

    private void constant(Object value) {
        if (reachable) {
            out.visitLdcInsn(value);
        }
    }

    void typed(int opcode, String type) {
        if (reachable) {
            out.visitTypeInsn(opcode, type);
        }
    }

    void field(int opcode, String owner, String name, String descriptor) {
        if (reachable) {
            out.visitFieldInsn(opcode, owner, name, descriptor);
        }
    }

    void pushContextField(String name, String descriptor) {
        pushContext();
        field(GETFIELD, Abi.CONTEXT, name, descriptor);
    }

    /** Gives a new local that holds the {@code int} field's value. */
    int saveContextField(String name) {
        int local = newLocal(1);
        pushContextField(name, "I");
        local(ISTORE, local);
        return local;
    }

    /** Pushes an array of objects, to be filled between {@link #beginItem} and {@code AASTORE}. */
    void newArray(int length) {
        push(length);
        typed(ANEWARRAY, Abi.OBJECT);
    }

    void beginItem(int index) {
        op(DUP);
        push(index);
    }

    /** The constructor's arguments follow, then {@link #construct}. */
    void allocate(String type) {
        typed(NEW, type);
        op(DUP);
    }

    void construct(String type, String descriptor) {
        invoke(INVOKESPECIAL, type, "<init>", descriptor);
    }

    void invokeStatic(String owner, String name, String descriptor) {
        invoke(INVOKESTATIC, owner, name, descriptor);
    }

    void invokeStatic(Method target) {
        invokeStatic(
                org.objectweb.asm.Type.getInternalName(target.getDeclaringClass()),
                target.getName(),
                org.objectweb.asm.Type.getMethodDescriptor(target));
    }

    void invokeVirtual(String owner, String name, String descriptor) {
        invoke(INVOKEVIRTUAL, owner, name, descriptor);
    }

    void invoke(int opcode, String owner, String name, String descriptor) {
        if (reachable) {
            out.visitMethodInsn(opcode, owner, name, descriptor, false);
        }
    }

    void end(int lastOpcode) {
        op(lastOpcode);
        end();
    }

    void end() {
        here();
        out.visitMaxs(0, 0);
        out.visitEnd();
    }
}
