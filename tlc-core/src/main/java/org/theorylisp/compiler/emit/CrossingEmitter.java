package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.List;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.automata.Crossing;
import org.theorylisp.compiler.automata.Guard;
import org.theorylisp.compiler.automata.Sweep;
import org.theorylisp.compiler.automata.TableLayout;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.runtime.abi.Scan;

/** Writes the {@link Crossing}s by which a state that has come back to itself often enough takes many turns at once. */
final class CrossingEmitter {
    private final BodyEmitter body;
    private final Code code;
    private final List<TapeRegisters> tapes;
    private final SymbolKeys keys;
    private final TableCalls tables;
    private final MeterCalls meter;
    private final BurstCalls bursts;

    /** How many times in a row the current state has swept on. */
    private final int streak;

    /** What a streak starts from. After a long crossing it is high, since the next is likely to be long too. */
    private final int headStart;

    CrossingEmitter(
            BodyEmitter body,
            List<TapeRegisters> tapes,
            SymbolKeys keys,
            TableCalls tables,
            MeterCalls meter,
            BurstCalls bursts) {
        this.body = body;
        this.code = body.code;
        this.tapes = tapes;
        this.keys = keys;
        this.tables = tables;
        this.meter = meter;
        this.bursts = bursts;
        this.streak = code.newLocal(1);
        this.headStart = code.newLocal(1);
        code.push(0);
        code.local(ISTORE, headStart);
        endStreak();
    }

    void endStreak() {
        code.local(ILOAD, headStart);
        code.local(ISTORE, streak);
    }

    void pushStreak() {
        code.local(ILOAD, streak);
    }

    /** Goes on with the streak that another method has handed over in this local. */
    void takeStreak(int given) {
        code.local(ILOAD, given);
        code.local(ISTORE, streak);
    }

    /** Falls through to the single step until the streak is long. */
    void extendStreak(Label crossing) {
        code.increment(streak, 1);
        code.local(ILOAD, streak);
        code.push(Scan.STREAK);
        code.jump(IF_ICMPGE, crossing);
    }

    /** After a burst, which may have ended because a sweep was long. */
    void completeStreak() {
        code.push(Scan.STREAK);
        code.local(ISTORE, streak);
    }

    /** Comes first in a crossing, so that one which gets nowhere is followed by single steps. */
    void restartStreak() {
        code.push(0);
        code.local(ISTORE, streak);
    }

    /** Ends by going to the state's tests. The name is for a method, if the crossing needs one. */
    void cross(Crossing crossing, String name, Label tests) {
        if (crossing.method() == Crossing.Method.LANES) {
            crossInLanes(crossing, name);
        } else {
            scan(crossing, tests);
        }
        bursts.pauseByLocal(headStart);
        code.jump(tests);
    }

    private void crossInLanes(Crossing crossing, String name) {
        for (TapeRegisters tape : tapes) {
            tape.save();
        }
        new LaneEmitter(body, crossing, keys, tables).call(name, tapes, meter);
        meter.crossed(crossing.first().steps());
        code.push(0);
        code.invokeStatic(Abi.SCAN, "headStart", "(II)I");
        code.local(ISTORE, headStart);
        for (int tape : crossing.first().movingTapes()) {
            tapes.get(tape).load();
        }
    }

    private void scan(Crossing crossing, Label tests) {
        Sweep sweep = crossing.first();
        int moving = sweep.movingTapes().get(0);
        TapeRegisters tape = tapes.get(moving);
        for (TapeRegisters any : tapes) {
            code.local(ILOAD, any.head);
            code.jump(IFEQ, tests);
        }
        tape.ifUncoded(tests);
        pushStop(crossing, tape, sweep.directions().get(moving));
        if (sweep.directions().get(moving) < 0) {
            // What a machine does on arriving at cell 0 is left to its single steps.
            code.push(1);
            code.invokeStatic("java/lang/Math", "max", "(II)I");
        }
        meter.cross(tape, sweep.steps());
        for (Move write : sweep.writes().values()) {
            tape.pushTapeAndHead();
            keys.pushWriting(write);
            code.invokeStatic(Abi.SCAN, "fill", "(I" + Abi.TAPE_TYPE + "II)I");
        }
        code.op(DUP);
        code.local(ILOAD, tape.head);
        code.invokeStatic(Abi.SCAN, "headStart", "(II)I");
        code.local(ISTORE, headStart);
        code.local(ISTORE, tape.head);
    }

    private void pushStop(Crossing crossing, TapeRegisters tape, int direction) {
        String way = direction > 0 ? "right" : "left";
        List<Guard> guards = crossing.guards();
        tape.pushTapeAndHead();
        if (crossing.method() == Crossing.Method.WHILE) {
            code.local(ILOAD, tape.symbolCode);
            code.invokeStatic(Abi.SCAN, way + "While", "(" + Abi.TAPE_TYPE + "II)I");
        } else if (crossing.method() == Crossing.Method.UNTIL) {
            keys.pushMatching(((Guard.Is) guards.get(0)).key());
            keys.pushMatching(((Guard.Is) guards.get(guards.size() - 2)).key());
            code.invokeStatic(Abi.SCAN, way + "Until", "(" + Abi.TAPE_TYPE + "III)I");
        } else {
            TableLayout.Row row = crossing.ownRow();
            int choices = 0;
            if (row != null) {
                tables.learnCrossed(row, tape);
                choices = 1 << TableCalls.CROSSED;
            } else {
                row = ((Guard.Learned) guards.get(0)).row();
                for (int index : crossing.sweeps().keySet()) {
                    choices |= 1 << ((Guard.Learned) guards.get(index)).choice();
                }
            }
            code.push(direction);
            tables.pushLearned();
            code.push(row.offset());
            code.push(choices);
            code.invokeStatic(Abi.SCAN, "through", "(" + Abi.TAPE_TYPE + "II[BII)I");
        }
    }
}
