package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Type;

/** Writes a frame. The values that its bindings hide wait in JVM locals, or on the context's trail. */
final class FrameEmitter {

    private final BodyEmitter body;
    private final Code code;

    /**
     * The frame that the code being written is in.
     *
     * @param mark the local with the trail's height at its start
     * @param saves where each name's hidden value waits, if not on the trail
     */
    record Open(int mark, Map<String, Save> saves) {}

    /**
     * The locals for one name of a frame. The old value is taken when the name is bound and not when the frame
     * starts, since the code between the two may assign it, or fail.
     */
    record Save(int cell, int isBound, Slot hidden) {
        void bind(Code code) {
            Label done = new Label();
            code.local(ILOAD, isBound);
            code.jump(IFNE, done);
            DynamicEmitter.pushValue(code, cell);
            hidden.store(code, Type.NEVER);
            code.push(1);
            code.local(ISTORE, isBound);
            code.place(done);
        }

        /** After an error the stack may have run out, so then nothing is called. */
        void restore(Code code, boolean afterError) {
            Label done = new Label();
            code.local(ILOAD, isBound);
            code.jump(IFEQ, done);
            code.local(ALOAD, cell);
            if (afterError) {
                code.local(ALOAD, hidden.index());
                code.field(PUTFIELD, Abi.CELL, "ref", Abi.OBJECT_TYPE);
                code.local(ALOAD, cell);
                code.local(LLOAD, hidden.bits());
                code.field(PUTFIELD, Abi.CELL, "bits", "J");
            } else {
                hidden.load(code);
                code.invokeVirtual(Abi.CELL, "setUnboxed", "(" + Abi.WIDE_TYPE + ")V");
            }
            code.place(done);
        }
    }

    FrameEmitter(BodyEmitter body) {
        this.body = body;
        this.code = body.code;
    }

    void emit(Frame frame, Destination destination) {
        Open outer = body.frame;
        List<Integer> outerTries = body.tryMarks;
        body.tryMarks = new ArrayList<>();
        Open open = new Open(code.saveContextField("top"), new LinkedHashMap<>());
        body.frame = open;
        Set<String> names = body.selection.savedInLocals(frame);
        if (names != null) {
            inLocals(frame, names, open, destination);
        } else if (destination instanceof Destination.Return exit) {
            body.emit(frame.body(), exit.mark() >= 0 ? exit : new Destination.Return(open.mark()));
        } else {
            Destination inner = body.waitingPlace(frame, destination);
            body.emit(frame.body(), inner);
            unwind(code, open.mark());
            body.passOn(frame, inner, destination);
        }
        body.frame = outer;
        body.tryMarks = outerTries;
    }

    static void unwind(Code code, int mark) {
        if (mark >= 0) {
            code.pushContext();
            code.local(ILOAD, mark);
            code.invokeVirtual(Abi.CONTEXT, "unwind", "(I)V");
        }
    }

    private void inLocals(Frame frame, Set<String> names, Open open, Destination destination) {
        for (String name : names) {
            Save save = new Save(code.newLocal(1), code.newLocal(1), Slot.allocate(code, Representation.WIDE, false));
            open.saves().put(name, save);
            code.pushContext();
            code.push(body.linkage.slot(name));
            code.invokeVirtual(Abi.CONTEXT, "binding", "(I)" + Abi.CELL_TYPE);
            code.local(ASTORE, save.cell());
            code.push(0);
            code.local(ISTORE, save.isBound());
            code.op(ACONST_NULL);
            code.op(LCONST_0);
            save.hidden().store(code, Type.NEVER);
        }
        Destination inner = body.waitingPlace(frame, destination);
        Label start = code.beginTry();
        code.op(NOP);
        body.emit(frame.body(), inner);
        Label stop = code.endTry();
        Label handler = new Label();
        Label end = new Label();
        for (Save save : open.saves().values()) {
            save.restore(code, false);
        }
        body.passOn(frame, inner, destination);
        code.jump(end);
        code.catching(start, stop, handler, "java/lang/Throwable");
        code.place(handler);
        restoreAfterError(open);
        code.op(ATHROW);
        code.place(end);
    }

    /** Inner frames on the trail end first. */
    private void restoreAfterError(Open open) {
        Label unwound = new Label();
        code.pushContextField("top", "I");
        code.local(ILOAD, open.mark());
        code.jump(IF_ICMPEQ, unwound);
        unwind(code, open.mark());
        code.place(unwound);
        for (Save save : open.saves().values()) {
            save.restore(code, true);
        }
    }
}
