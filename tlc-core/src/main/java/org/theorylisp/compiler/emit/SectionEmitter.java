package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.automata.Sections;
import org.theorylisp.compiler.ir.State;

/**
 * Writes each of a machine's {@link Sections} as a method, and the calls of them. Such a method takes the routine's inputs, what
 * the sections share, a streak and a state. It gives a decision or another state, perhaps with a request added.
 */
final class SectionEmitter {
    /** The requests: for the inner loop, and for a cache. No state has so high a number. */
    private static final int BURST = 1 << 12;

    private static final int LEAP = 2 * BURST;
    private static final String MORE_PARAMETERS = "L" + TableCalls.TABLES + ";L" + InnerLoopEmitter.BURSTS + ";II";

    private final MachineLocals caller;
    private final Code code;

    SectionEmitter(MachineLocals caller) {
        this.caller = caller;
        this.code = caller.body.code;
    }

    /** Calls the section of the state in the result. Then it goes where that asks, or else to {@code again}. */
    void call(StateEmitter ways, Label again) {
        List<List<State>> sections = caller.strategy.sections();
        SortedMap<Integer, Label> cases = new TreeMap<>();
        List<Label> calls = new ArrayList<>();
        for (List<State> section : sections) {
            calls.add(new Label());
            for (State state : section) {
                cases.put(state.number(), calls.get(calls.size() - 1));
            }
        }
        caller.handOver();
        code.local(ILOAD, caller.result);
        code.select(cases, ways.end);
        Label returned = new Label();
        for (int i = 0; i < sections.size(); i++) {
            code.place(calls.get(i));
            call(sections.get(i), caller.name + "$section" + i);
            code.jump(returned);
        }
        code.place(returned);
        caller.takeBack();
        caller.crossings.endStreak();
        if (caller.strategy.leaps().isUsed()) {
            ifAsked(LEAP, ways.leap);
        }
        if (caller.strategy.innerLoop().isUsed()) {
            ifAsked(BURST, ways.burst);
        }
        code.jump(again);
    }

    private void ifAsked(int request, Label way) {
        Label otherwise = new Label();
        code.local(ILOAD, caller.result);
        code.push(request);
        code.jump(IF_ICMPLT, otherwise);
        code.increment(caller.result, -request);
        code.jump(way);
        code.place(otherwise);
    }

    private void call(List<State> section, String name) {
        BodyEmitter body = caller.body;
        String descriptor = "(" + body.linkage.parameters(body.routine) + MORE_PARAMETERS + ")I";
        body.pushInputs();
        caller.tables.pushTables();
        caller.bursts.pushBursts();
        caller.crossings.pushStreak();
        code.local(ILOAD, caller.result);
        code.markNoSite();
        code.invokeStatic(body.owner.name(), name, descriptor);
        code.local(ISTORE, caller.result);
        write(section, body.continuedIn(name, descriptor));
    }

    private void write(List<State> section, BodyEmitter body) {
        Code own = body.code;
        MachineLocals.Shared shared = new MachineLocals.Shared(own.newLocal(1), own.newLocal(1));
        int streak = own.newLocal(1);
        int first = own.newLocal(1);
        new DynamicEmitter(body).holdCells();
        MachineLocals locals = new MachineLocals(body, caller.machine, section, shared);
        locals.crossings.takeStreak(streak);
        own.local(ILOAD, first);
        own.local(ISTORE, locals.result);
        StateEmitter states = new StateEmitter(locals, section);
        states.enterAnywhere();
        states.writeStates();
        states.writeExits();
        own.place(states.leap);
        own.increment(locals.result, LEAP);
        own.jump(states.end);
        own.place(states.burst);
        own.increment(locals.result, BURST);
        own.place(states.end);
        locals.handOver();
        own.local(ILOAD, locals.result);
        own.end(IRETURN);
    }
}
