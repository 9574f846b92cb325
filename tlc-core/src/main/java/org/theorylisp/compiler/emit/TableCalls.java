package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.CounterLayout;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.automata.NamedCell;
import org.theorylisp.compiler.automata.TableLayout;
import org.theorylisp.compiler.automata.Tally;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.MachineTables;
import org.theorylisp.runtime.abi.Tallies;

/** Writes a machine's uses of its {@link MachineTables}. Where it needs none, it writes nothing at all. */
final class TableCalls {
    /** The one choice in a crossing's own row. */
    static final int CROSSED = 1;

    static final String TALLIES = org.objectweb.asm.Type.getInternalName(Tallies.class);
    static final String TABLES = org.objectweb.asm.Type.getInternalName(MachineTables.class);

    private final BodyEmitter body;
    private final Code code;
    private final MachineStrategy strategy;
    private int tables;
    private int learned;

    /** The slot that the running state has looked at. */
    private int slot;

    /** A long run tries {@link MachineTables#leap} each time that this local has counted down. */
    private int countdown;

    /** Writes what fetches the tables, unless they are given. The name sets the machine apart from all others in the instance. */
    TableCalls(
            BodyEmitter body,
            MachineStrategy strategy,
            List<TapeRegisters> tapes,
            String name,
            MachineLocals.@Nullable Shared shared) {
        this.body = body;
        this.code = body.code;
        this.strategy = strategy;
        if (!strategy.needsTables()) {
            return;
        }
        tables = shared != null ? shared.tables() : fetch(tapes, name);
        learned = code.newLocal(1);
        slot = code.newLocal(1);
        countdown = code.newLocal(1);

        if (strategy.layout().slots() > 0) {
            code.local(ALOAD, tables);
            code.field(GETFIELD, TABLES, "learned", "[B");
            code.local(ASTORE, learned);
        }
        loadCountdown();
    }

    private int fetch(List<TapeRegisters> tapes, String name) {
        String description = description(name);
        Label fetched = new Label();
        if (hasOnlyConstants()) {
            code.pushContext();
            if (tapes.isEmpty()) {
                code.op(ACONST_NULL);
            } else {
                code.local(ALOAD, tapes.get(0).tape);
            }
            code.push(description);
            code.invokeStatic(
                    TABLES, "again", "(" + Abi.CONTEXT_TYPE + Abi.TAPE_TYPE + Abi.STRING_TYPE + ")L" + TABLES + ";");
            code.op(DUP);
            code.jump(IFNONNULL, fetched);
            code.op(POP);
        }
        code.pushContext();
        if (!tapes.isEmpty()) {
            code.local(ALOAD, tapes.get(0).tape);
        }
        code.push(description);
        new CallEmitter(body).pushArray(strategy.layout().values());
        code.invokeStatic(
                TABLES,
                tapes.isEmpty() ? "ofChain" : "of",
                "(" + Abi.CONTEXT_TYPE + (tapes.isEmpty() ? "" : Abi.TAPE_TYPE) + Abi.STRING_TYPE + Abi.ARRAY_TYPE
                        + ")L" + TABLES + ";");
        code.place(fetched);
        int local = code.newLocal(1);
        code.local(ASTORE, local);
        return local;
    }

    /** Comparing those on each call would take longer than a short run. */
    private boolean hasOnlyConstants() {
        for (Expr value : strategy.layout().values()) {
            if (!(value instanceof Constant)) {
                return false;
            }
        }
        return !strategy.layout().values().isEmpty();
    }

    /** Null if it needs none. */
    void pushTables() {
        if (strategy.needsTables()) {
            code.local(ALOAD, tables);
        } else {
            code.op(ACONST_NULL);
        }
    }

    private String description(String name) {
        Packer data = new Packer().string(name).number(strategy.layout().slots());
        data.number(strategy.layout().cells().size());
        for (NamedCell cell : strategy.layout().cells()) {
            data.number(numberOf(cell));
        }
        if (strategy.leaps().hasRules()) {
            describeLeaps(data);
        }
        return data.toString();
    }

    private void describeLeaps(Packer data) {
        CounterLayout counters = strategy.leaps().counters();
        List<Tally> tallies = counters.tallies();
        data.number(tallies.size());
        for (Tally tally : tallies) {
            data.number(numberOf(tally.cell()));
        }
        data.number(tallies.size());
        for (Tally tally : tallies) {
            data.number(tally.amount());
        }
        strategy.leaps().pack(data);
        data.number(counters.counters().size());
        for (Object counter : counters.counters()) {
            data.number(
                    counter instanceof Variable variable
                            ? ~strategy.layout().indexOf(variable.read())
                            : numberOf((NamedCell) counter));
        }
        counters.packConditions(data);
        strategy.leaps().packWeights(data);
        data.number(strategy.leaps().modes().cells().size());
        for (NamedCell cell : strategy.leaps().modes().cells()) {
            data.number(numberOf(cell));
        }
        strategy.leaps().modes().packConstants(data);
    }

    private int numberOf(NamedCell cell) {
        return body.linkage.slot(cell.name()) * Tallies.PLACES + cell.which();
    }

    void pushCell(NamedCell cell) {
        code.pushContext();
        code.push(numberOf(cell));
        code.invokeStatic(TALLIES, "cell", "(" + Abi.CONTEXT_TYPE + "I)" + Abi.CELL_TYPE);
    }

    void pushLearned() {
        code.local(ALOAD, learned);
    }

    /** Takes the learned table and a slot from the stack, and pushes what that has. */
    void pushChoice() {
        code.op(DUP);
        code.local(ISTORE, slot);
        code.op(BALOAD);
    }

    /** Notes the choice that evaluating the tests has given, after {@link #pushChoice} gave none. */
    void learnChoice(int choice) {
        code.local(ALOAD, tables);
        code.local(ILOAD, slot);
        code.push(choice);
        code.invokeVirtual(TABLES, "learn", "(II)V");
    }

    /** Notes in the row that the code under the head is crossed. */
    void learnCrossed(TableLayout.Row row, TapeRegisters tape) {
        code.local(ILOAD, tape.symbolCode);
        code.push(row.offset());
        code.op(IADD);
        code.local(ISTORE, slot);
        learnChoice(CROSSED);
    }

    void pushWritten(int writeSlot) {
        pushLearned();
        code.push(writeSlot);
        code.invokeStatic(TABLES, "written", "([BI)I");
    }

    void learnWrite(int writeSlot, TapeRegisters tape) {
        code.local(ALOAD, tables);
        code.push(writeSlot);
        tape.pushTapeAndHead();
        code.invokeVirtual(TABLES, "learnWrite", "(I" + Abi.TAPE_TYPE + "I)V");
    }

    /** Must follow any of the program's code. */
    void recheckAfter(Expr evaluated) {
        if (strategy.mayDisturbTables(evaluated)) {
            recheck();
        }
    }

    void recheck() {
        code.local(ALOAD, tables);
        code.pushContext();
        code.invokeVirtual(TABLES, "recheck", "(" + Abi.CONTEXT_TYPE + ")V");
    }

    /** Counts a move, and goes to the label if more than so many are left before a leap. */
    void countDown(int few, Label onwards) {
        code.increment(countdown, -1);
        code.local(ILOAD, countdown);
        code.push(few);
        code.jump(IF_ICMPGT, onwards);
    }

    /** Takes the steps of a burst from the stack, and goes to the label if it is time for a leap. About half are moves. */
    void countDownSteps(Label leap) {
        code.push(-2);
        code.op(IDIV);
        code.local(ILOAD, countdown);
        code.op(IADD);
        code.op(DUP);
        code.local(ISTORE, countdown);
        code.jump(IFLE, leap);
    }

    /** Replaces the number of the state in a local by that of the state or decision that is reached. */
    void leap(Machine machine, List<TapeRegisters> tapes, MeterCalls meter, int state) {
        code.local(ALOAD, tables);
        code.pushContext();
        if (tapes.isEmpty()) {
            meter.pushMeter();
            leap("leapAtRandom", MeterCalls.METER_TYPE, state);
        } else if (tapes.size() == 1) {
            code.local(ALOAD, tapes.get(0).tape);
            leap("leap", Abi.TAPE_TYPE, state);
        } else {
            body.push(machine.tapes(), Representation.OBJECT);
            leap("leapJointly", Abi.OBJECT_TYPE, state);
        }
    }

    private void leap(String method, String operandType, int state) {
        code.local(ILOAD, state);
        code.invokeVirtual(TABLES, method, "(" + Abi.CONTEXT_TYPE + operandType + "I)I");
        code.local(ISTORE, state);
        loadCountdown();
    }

    void loadCountdown() {
        if (strategy.leaps().isUsed()) {
            code.local(ALOAD, tables);
            code.field(GETFIELD, TABLES, "countdown", "I");
            code.local(ISTORE, countdown);
        }
    }

    /** At the end of a run, so that many short ones add up to a long one. */
    void saveCountdown() {
        if (strategy.leaps().isUsed()) {
            code.local(ALOAD, tables);
            code.local(ILOAD, countdown);
            code.field(PUTFIELD, TABLES, "countdown", "I");
        }
    }
}
