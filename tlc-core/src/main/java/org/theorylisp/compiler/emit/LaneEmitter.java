package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.LXOR;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.automata.Crossing;
import org.theorylisp.compiler.automata.Guard;
import org.theorylisp.compiler.automata.Sweep;
import org.theorylisp.compiler.automata.TableLayout;
import org.theorylisp.compiler.automata.Tally;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.runtime.abi.Lanes;

/**
 * Writes a crossing in {@link Lanes} as a method of its own, and the call of it. The method takes the most turns that it
 * may, the tapes, and whichever codes, cells and table it needs. It moves the heads, and gives the turns taken.
 */
final class LaneEmitter {
    private static final String LANES = org.objectweb.asm.Type.getInternalName(Lanes.class);
    private static final String PLACE = "[BIII";
    private static final int LIMIT = 0;
    private static final int FIRST_TAPE = 1;

    private final Crossing crossing;
    private final TableCalls tables;
    private final List<Integer> directions;
    private final Handover handover;
    private final List<Integer> cells = new ArrayList<>();
    private final SortedSet<Integer> writtenTapes = new TreeSet<>();

    /** By the index of its transition, the local that has a sweep's mask. */
    private final Map<Integer, Integer> masks = new HashMap<>();

    private final List<Registers> registers = new ArrayList<>();
    private int taken;

    /** The caller's at first, and then the new method's. */
    private Code code;

    /** One tape's locals. */
    private record Registers(int cells, int head, int word) {}

    LaneEmitter(BodyEmitter body, Crossing crossing, SymbolKeys keys, TableCalls tables) {
        this.code = body.code;
        this.crossing = crossing;
        this.tables = tables;
        this.directions = crossing.first().directions();
        this.handover = new Handover(body, keys);
    }

    /** Leaves the number of turns on the stack. */
    void call(String name, List<TapeRegisters> tapes, MeterCalls meter) {
        meter.pushCellsLeft(crossing.first().steps());
        handover.pass("I");
        for (TapeRegisters tape : tapes) {
            code.local(ALOAD, tape.tape);
            handover.pass(Abi.TAPE_TYPE);
        }
        passTests();
        passActions();
        code = handover.call(name);
        method();
    }

    private void passTests() {
        handover.passKeys(crossing.guards());
        for (Guard guard : crossing.guards()) {
            if (guard instanceof Guard.Learned learned && learned.choice() == 1) {
                tables.pushLearned();
                handover.pass(learned.row(), "[B");
            }
        }
    }

    private void passActions() {
        for (Sweep sweep : crossing.sweeps().values()) {
            writtenTapes.addAll(sweep.writes().keySet());
            for (Move write : sweep.writes().values()) {
                handover.passWrite(write);
            }
            for (Tally tally : sweep.tallies()) {
                tables.pushCell(tally.cell());
                handover.pass(tally, Abi.CELL_TYPE);
                cells.add(handover.parameter(tally));
            }
        }
    }

    private void method() {
        Label again = new Label();
        Label last = new Label();
        Label done = new Label();
        begin(done);
        code.place(again);
        code.local(ILOAD, LIMIT);
        code.local(ILOAD, taken);
        code.op(ISUB);
        code.push(Long.BYTES);
        code.jump(IF_ICMPLT, done);
        for (int tape = 0; tape < directions.size(); tape++) {
            pushPlace(tape);
            invoke("read", "(" + PLACE + ")J");
            code.local(LSTORE, registers.get(tape).word());
        }
        int sweeping = test();
        code.local(LLOAD, sweeping);
        code.push(Lanes.ALL);
        code.op(LCMP);
        code.jump(IFNE, last);
        act();
        code.increment(taken, Long.BYTES);
        code.jump(again);

        code.place(last);
        code.local(LLOAD, sweeping);
        invoke("leading", "(J)J");
        code.local(LSTORE, sweeping);
        for (int index : crossing.sweeps().keySet()) {
            code.local(LLOAD, sweeping);
            update(mask(index), LAND);
        }
        act();
        pushCount(sweeping);
        code.local(ILOAD, taken);
        code.op(IADD);
        code.local(ISTORE, taken);

        code.place(done);
        for (int tape : crossing.first().movingTapes()) {
            code.local(ALOAD, FIRST_TAPE + tape);
            code.local(ILOAD, taken);
            code.push(directions.get(tape).intValue());
            code.push(writtenTapes.contains(tape) ? 1 : 0);
            invoke("advance", "(" + Abi.TAPE_TYPE + "IIZ)V");
        }
        code.local(ILOAD, taken);
        code.end(IRETURN);
    }

    private void begin(Label done) {
        taken = code.newLocal(1);
        code.push(0);
        code.local(ISTORE, taken);
        for (int cell : cells) {
            code.local(ALOAD, cell);
            code.invokeStatic(TableCalls.TALLIES, "canAdd", "(" + Abi.CELL_TYPE + ")Z");
            code.jump(IFEQ, done);
        }
        for (int tape = 0; tape < directions.size(); tape++) {
            Registers own = new Registers(code.newLocal(1), code.newLocal(1), code.newLocal(2));
            registers.add(own);
            code.local(ILOAD, LIMIT);
            code.local(ALOAD, FIRST_TAPE + tape);
            code.push(directions.get(tape).intValue());
            invoke("room", "(I" + Abi.TAPE_TYPE + "I)I");
            code.local(ISTORE, LIMIT);
            code.local(ALOAD, FIRST_TAPE + tape);
            code.field(GETFIELD, Abi.TAPE, "cells", "[B");
            code.local(ASTORE, own.cells());
            code.local(ALOAD, FIRST_TAPE + tape);
            code.field(GETFIELD, Abi.TAPE, "head", "I");
            code.local(ISTORE, own.head());
        }
    }

    /** Works out each sweep's mask, and gives the local that has their union. */
    private int test() {
        int sweeping = code.newLocal(2);
        int undecided = code.newLocal(2);
        int choices = code.newLocal(2);
        code.push(0L);
        code.local(LSTORE, sweeping);
        code.push(Lanes.ALL);
        code.local(LSTORE, undecided);
        for (int i = 0; i < crossing.guards().size(); i++) {
            Guard guard = crossing.guards().get(i);
            if (guard instanceof Guard.Learned learned && learned.choice() == 1) {
                lookUp(learned.row(), choices, undecided);
            }
            int mask = code.newLocal(2);
            masks.put(i, mask);
            pushMask(guard, choices);
            code.local(LLOAD, undecided);
            code.op(LAND);
            code.op(DUP2);
            code.local(LSTORE, mask);
            update(undecided, LXOR);
            Sweep sweep = crossing.sweeps().get(i);
            if (sweep != null) {
                code.local(LLOAD, mask);
                for (Move write : sweep.writes().values()) {
                    handover.pushWriting(write);
                    invoke("ifCoded", "(JI)J");
                }
                update(sweeping, LOR);
            }
        }
        return sweeping;
    }

    /** A turn for which the row has no choice yet is left to a single step. */
    private void lookUp(TableLayout.Row row, int choices, int undecided) {
        pushWord(row.tapes().get(0));
        code.local(ALOAD, handover.parameter(row));
        code.push(row.offset());
        invoke("lookUp", "(J[BI)J");
        code.op(DUP2);
        code.local(LSTORE, choices);
        code.push(0);
        invoke("holding", "(JI)J");
        code.push(Lanes.ALL);
        code.op(LXOR);
        update(undecided, LAND);
    }

    private void pushMask(Guard guard, int choices) {
        if (guard instanceof Guard.Is is) {
            pushWord(is.tape());
            handover.pushMatching(is.key());
            invoke("holding", "(JI)J");
        } else if (guard instanceof Guard.Learned learned) {
            code.local(LLOAD, choices);
            code.push(learned.choice());
            invoke("holding", "(JI)J");
        } else if (guard instanceof Guard.Same same) {
            pushWord(same.tape());
            pushWord(same.other());
            invoke("same", "(JJ)J");
        } else if (guard instanceof Guard.Choice choice) {
            pushMask(choice.test(), choices);
            pushMask(choice.then(), choices);
            pushMask(choice.otherwise(), choices);
            invoke("choose", "(JJJ)J");
        } else {
            code.push(guard == Guard.TRUE ? Lanes.ALL : 0L);
        }
    }

    /** Writes and tallies for the turns of the sweeps' masks. */
    private void act() {
        for (int tape : writtenTapes) {
            pushWord(tape);
            for (Map.Entry<Integer, Sweep> sweep : crossing.sweeps().entrySet()) {
                Move write = sweep.getValue().writes().get(tape);
                if (write != null) {
                    code.local(LLOAD, mask(sweep.getKey()));
                    handover.pushWriting(write);
                    invoke("blend", "(JJI)J");
                }
            }
            pushPlace(tape);
            invoke("write", "(J" + PLACE + ")V");
        }
        for (Map.Entry<Integer, Sweep> sweep : crossing.sweeps().entrySet()) {
            for (Tally tally : sweep.getValue().tallies()) {
                pushCount(mask(sweep.getKey()));
                code.op(I2L);
                code.local(ALOAD, handover.parameter(tally));
                code.push(tally.amount());
                code.invokeStatic(TableCalls.TALLIES, "add", "(J" + Abi.CELL_TYPE + "I)V");
            }
        }
    }

    private int mask(int index) {
        return Objects.requireNonNull(masks.get(index));
    }

    private void pushCount(int mask) {
        code.local(LLOAD, mask);
        code.invokeStatic("java/lang/Long", "bitCount", "(J)I");
    }

    /** Combines what is on the stack into a local. */
    private void update(int local, int opcode) {
        code.local(LLOAD, local);
        code.op(opcode);
        code.local(LSTORE, local);
    }

    private void pushWord(int tape) {
        code.local(LLOAD, registers.get(tape).word());
    }

    private void pushPlace(int tape) {
        code.local(ALOAD, registers.get(tape).cells());
        code.local(ILOAD, registers.get(tape).head());
        code.local(ILOAD, taken);
        code.push(directions.get(tape).intValue());
    }

    private void invoke(String method, String descriptor) {
        code.invokeStatic(LANES, method, descriptor);
    }
}
