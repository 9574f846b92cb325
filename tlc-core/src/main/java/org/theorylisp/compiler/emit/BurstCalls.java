package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.InnerLoop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.runtime.abi.Bursts;
import org.theorylisp.runtime.abi.Scan;

/** Writes when a machine's method starts one of its {@link Bursts}. With no inner loop it writes nothing at all. */
final class BurstCalls {
    private final Code code;
    private final boolean used;
    private int bursts;

    /** How many more entries of the inner loop are to be passed by. */
    private int pause;

    BurstCalls(BodyEmitter body, Machine machine, MachineLocals.@Nullable Shared shared) {
        InnerLoop loop = body.selection.strategy(machine).innerLoop();
        this.code = body.code;
        this.used = loop.isUsed();
        if (used && shared != null) {
            bursts = shared.bursts();
            pause = code.newLocal(1);
            loadPauseLeft();
        } else if (used) {
            bursts = code.newLocal(1);
            pause = code.newLocal(1);
            code.allocate(InnerLoopEmitter.BURSTS);
            body.push(machine.tapes(), Representation.OBJECT);
            code.push(loop.integers().cells().size());
            code.construct(InnerLoopEmitter.BURSTS, "(" + Abi.OBJECT_TYPE + "I)V");
            code.local(ASTORE, bursts);
            loadPause();
        }
    }

    /** Goes to the label unless it is time for a burst. */
    void countDown(Label onwards) {
        code.increment(pause, -1);
        code.local(ILOAD, pause);
        code.jump(IFGE, onwards);
    }

    /** Null if there is no inner loop. */
    void pushBursts() {
        if (used) {
            code.local(ALOAD, bursts);
        } else {
            code.op(ACONST_NULL);
        }
    }

    void savePauseLeft() {
        if (used) {
            pushBursts();
            code.local(ILOAD, pause);
            code.field(PUTFIELD, InnerLoopEmitter.BURSTS, "pauseLeft", "I");
        }
    }

    void loadPauseLeft() {
        if (used) {
            pushField("pauseLeft");
            code.local(ISTORE, pause);
        }
    }

    void pushField(String name) {
        pushBursts();
        code.field(GETFIELD, InnerLoopEmitter.BURSTS, name, "I");
    }

    void loadPause() {
        pushField("pause");
        code.local(ISTORE, pause);
    }

    /** While scans are long, the machine does best to stay where they are. The local has a power of two, or zero. */
    void pauseByLocal(int least) {
        if (used) {
            code.local(ILOAD, least);
            lengthenPause();
        }
    }

    /** The same goes for a window cache that pays. */
    void pauseAfterLeap() {
        if (used) {
            code.push(4 * Scan.STREAK);
            lengthenPause();
        }
    }

    private void lengthenPause() {
        code.local(ILOAD, pause);
        code.op(IOR);
        code.local(ISTORE, pause);
    }
}
