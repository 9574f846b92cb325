package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.List;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.Counting;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.runtime.abi.Limits;
import org.theorylisp.runtime.abi.Meter;

/** Writes a machine's reports to its {@link Meter}. Where nothing is counted it writes nothing at all. */
final class MeterCalls {
    private static final String METER = org.objectweb.asm.Type.getInternalName(Meter.class);
    private static final String LIMITS = org.objectweb.asm.Type.getInternalName(Limits.class);
    static final String METER_TYPE = "L" + METER + ";";

    private final Code code;
    private final List<TapeRegisters> tapes;
    private final Counting counting;
    private int meter;
    private int baseMark;

    /** Writes what fetches the meter. */
    MeterCalls(BodyEmitter body, Machine machine, List<TapeRegisters> tapes, Counting counting) {
        this.code = body.code;
        this.tapes = tapes;
        this.counting = counting;
        if (counting == Counting.LIMITS) {
            meter = code.newLocal(1);
            code.pushContext();
            code.invokeStatic(LIMITS, "meterOf", "(" + Abi.CONTEXT_TYPE + ")" + METER_TYPE);
            code.local(ASTORE, meter);
        } else if (counting.isWatched()) {
            meter = code.newLocal(1);
            baseMark = code.newLocal(1);
            code.pushContext();
            body.push(machine.tapes(), Representation.OBJECT);
            code.invokeStatic(METER, "of", "(" + Abi.CONTEXT_TYPE + Abi.OBJECT_TYPE + ")" + METER_TYPE);
            code.local(ASTORE, meter);
        }
    }

    /** Comes before the transition's moves. */
    void step(State state, Transition transition) {
        if (counting.checksLimits() && counting.counts(state, transition)) {
            code.markSite(state.site());
            code.pushContext();
            code.invokeStatic(LIMITS, "step", "(" + Abi.CONTEXT_TYPE + ")V");
        }
        if (counting.mayPause() && counting.counts(state, transition)) {
            showHeads();
            code.local(ALOAD, meter);
            code.push(state.path());
            code.invokeVirtual(METER, "step", "(" + Abi.STRING_TYPE + ")V");
        } else if (counting.isWatched() && counting.counts(state, transition)) {
            code.local(ALOAD, meter);
            code.invokeVirtual(METER, "count", "()V");
        }
        if (counting.reportsEnd(transition)) {
            code.local(ALOAD, meter);
            code.push(state.path());
            code.invokeVirtual(METER, "end", "(" + Abi.STRING_TYPE + ")V");
        }
    }

    /** Comes before anything after which the meter's owner may look at the tapes. */
    void showHeads() {
        for (TapeRegisters tape : counting.mayPause() ? tapes : List.<TapeRegisters>of()) {
            tape.save();
        }
    }

    /** Takes from the stack where a scan would stop, and leaves where it may. */
    void cross(TapeRegisters tape, int stepsPerCell) {
        if (stepsPerCell > 0) {
            code.local(ALOAD, meter);
            code.local(ILOAD, tape.head);
            code.push(stepsPerCell);
            code.invokeStatic(METER, "cross", "(I" + METER_TYPE + "II)I");
        }
    }

    /** Pushes how many cells may be crossed without a pause. */
    void pushCellsLeft(int stepsPerCell) {
        if (stepsPerCell > 0) {
            code.local(ALOAD, meter);
            code.push(stepsPerCell);
            code.invokeVirtual(METER, "cellsLeft", "(I)I");
        } else {
            code.push(Integer.MAX_VALUE);
        }
    }

    /** Counts the number of cells that is on the stack, and leaves it there. */
    void crossed(int stepsPerCell) {
        if (stepsPerCell > 0) {
            code.local(ALOAD, meter);
            code.push(0);
            code.push(stepsPerCell);
            code.invokeStatic(METER, "cross", "(I" + METER_TYPE + "II)I");
        }
    }

    /** Pushes null if nothing is counted. */
    void pushMeter() {
        if (counting == Counting.NONE) {
            code.op(ACONST_NULL);
        } else {
            code.local(ALOAD, meter);
        }
    }

    /** Goes to the label unless the grant has room for a burst. */
    void beforeBurst(BurstCalls bursts, int overshoot, Label refused) {
        if (counting != Counting.NONE) {
            bursts.pushBursts();
            code.local(ALOAD, meter);
            code.push(overshoot);
            code.invokeVirtual(InnerLoopEmitter.BURSTS, "fitsGrant", "(" + METER_TYPE + "I)Z");
            code.jump(IFEQ, refused);
        }
    }

    void afterBurst(BurstCalls bursts) {
        if (counting != Counting.NONE) {
            bursts.pushBursts();
            code.local(ALOAD, meter);
            code.invokeVirtual(InnerLoopEmitter.BURSTS, "charge", "(" + METER_TYPE + ")V");
        }
    }

    void enterBase(State state) {
        if (counting.isWatched()) {
            code.local(ALOAD, meter);
            code.push(state.path());
            code.invokeVirtual(METER, "enterBase", "(" + Abi.STRING_TYPE + ")I");
            code.local(ISTORE, baseMark);
        }
    }

    void leaveBase() {
        if (counting.isWatched()) {
            code.local(ALOAD, meter);
            code.local(ILOAD, baseMark);
            code.invokeVirtual(METER, "leaveBase", "(I)V");
        }
    }
}
