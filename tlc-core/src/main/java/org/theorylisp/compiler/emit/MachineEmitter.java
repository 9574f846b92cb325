package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.runtime.abi.Bursts;

/** Writes a machine: the switch that enters it, its states or the calls of their sections, and the ways to take many steps at once. */
final class MachineEmitter {
    private final MachineLocals locals;
    private final Machine machine;
    private final MachineStrategy strategy;
    private final Code code;
    private final TableCalls tables;
    private final BurstCalls bursts;

    /** Has no states if they are in sections. */
    private final StateEmitter states;

    private final Label dispatch = new Label();

    /** Writes what comes before the first state. */
    MachineEmitter(BodyEmitter body, Machine machine) {
        this.locals = new MachineLocals(body, machine, machine.states(), null);
        this.machine = machine;
        this.strategy = locals.strategy;
        this.code = body.code;
        this.tables = locals.tables;
        this.bursts = locals.bursts;
        this.states = new StateEmitter(locals, isInSections() ? List.of() : machine.states());
    }

    private boolean isInSections() {
        return !strategy.sections().isEmpty();
    }

    /** Leaves the result on the stack, as a {@code long}. */
    void emit() {
        enter();
        if (isInSections()) {
            code.place(dispatch);
            new SectionEmitter(locals).call(states, dispatch);
        }
        states.writeStates();
        if (code.isTarget(states.burst)) {
            burst();
        }
        if (code.isTarget(states.leap)) {
            leap();
        }
        states.writeExits();
        code.place(states.end);
        locals.saveTapes();
        tables.saveCountdown();
        code.local(ILOAD, locals.result);
        code.op(I2L);
    }

    private void enter() {
        if (machine.start() instanceof Constant start && !isInSections()) {
            code.jump(states.label(((Long) start.value()).intValue()));
            return;
        }
        locals.body.push(machine.start(), Representation.LONG);
        code.op(L2I);
        code.op(DUP);
        code.local(ISTORE, locals.result);
        SortedMap<Integer, Label> cases = new TreeMap<>();
        for (int number : machine.entries()) {
            cases.put(number, isInSections() ? dispatch : states.label(number));
        }
        code.select(cases, states.end);
    }

    /** Goes through a cache from the state in the result, and on in whichever state that reaches. */
    private void leap() {
        code.place(states.leap);
        locals.saveTapes();
        tables.leap(machine, locals.tapes, locals.meter, locals.result);
        locals.loadTapes();
        bursts.pauseAfterLeap();
        goOn();
    }

    /** The same through the inner loop. */
    private void burst() {
        code.place(states.burst);
        if (strategy.leaps().isUsed()) {
            Label notYet = new Label();
            tables.countDown(Bursts.STREAK, notYet); // A cache that is soon to go on must not wait for a whole burst.
            code.jump(states.leap);
            code.place(notYet);
        }
        Label refused = new Label();
        locals.guards.ifUnusual(refused);
        locals.saveTapes();
        locals.meter.beforeBurst(bursts, strategy.innerLoop().overshoot(), refused);
        code.local(ILOAD, locals.result);
        new InnerLoopEmitter(locals).emitMethod();
        code.local(ISTORE, locals.result);
        locals.meter.afterBurst(bursts);
        locals.loadTapes();
        locals.crossings.completeStreak();
        if (strategy.leaps().isUsed()) {
            bursts.loadPause();
            code.local(ILOAD, locals.result);
            code.push(State.FIRST);
            code.jump(IF_ICMPLT, states.end);
            bursts.pushField("taken");
            tables.countDownSteps(states.leap);
        }
        code.place(refused);
        bursts.loadPause();
        goOn();
    }

    private void goOn() {
        if (isInSections()) {
            code.jump(dispatch);
        } else {
            states.goOn();
        }
    }
}
