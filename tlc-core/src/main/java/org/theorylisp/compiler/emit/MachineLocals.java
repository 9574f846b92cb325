package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Variable;

/** What a method keeps in locals while it takes a machine's steps, and what writes the uses of each. */
final class MachineLocals {
    final BodyEmitter body;
    final Machine machine;
    final MachineStrategy strategy;
    final List<TapeRegisters> tapes = new ArrayList<>();

    /** Sets the machine apart from the others of its class. */
    final String name;

    final TableCalls tables;
    final SymbolKeys keys;
    final GuardEmitter guards;
    final CrossingEmitter crossings;
    final MeterCalls meter;
    final BurstCalls bursts;

    /** Has the number of a state, or a decision. */
    final int result;

    /** The parameters in which a section is given what all of a run's sections share. */
    record Shared(int tables, int bursts) {}

    /** Writes what fills them, for a method that has these of the machine's states. */
    MachineLocals(BodyEmitter body, Machine machine, List<State> states, @Nullable Shared shared) {
        Code code = body.code;
        this.body = body;
        this.machine = machine;
        this.strategy = body.selection.strategy(machine);
        this.name = body.linkage.methodName(body.routine) + "$" + ordinal();
        this.result = code.newLocal(1);
        for (Variable symbol : machine.symbols()) {
            body.declare(symbol);
            body.push(machine.tapes(), Representation.OBJECT);
            code.typed(CHECKCAST, "[" + Abi.TAPE_TYPE);
            code.push(tapes.size());
            code.op(AALOAD);
            TapeRegisters tape = new TapeRegisters(code);
            tape.load();
            tapes.add(tape);
        }
        this.tables = new TableCalls(body, strategy, tapes, body.owner.name() + "." + name, shared);
        this.keys = new SymbolKeys(body, strategy, tables);
        for (State state : states) {
            for (Transition transition : state.transitions()) {
                for (Move move : transition.moves()) {
                    keys.prepareWriting(move, tapes.get(0));
                }
            }
        }
        this.meter = new MeterCalls(body, machine, tapes, strategy.counting());
        this.guards = new GuardEmitter(body, strategy, states, tapes, keys);
        this.bursts = new BurstCalls(body, machine, shared);
        this.crossings = new CrossingEmitter(body, tapes, keys, tables, meter, bursts);
    }

    private int ordinal() {
        int ordinal = 0;
        for (Expr node : body.routine.nodes()) {
            if (node == machine) {
                break;
            }
            ordinal += node instanceof Machine ? 1 : 0;
        }
        return ordinal;
    }

    void saveTapes() {
        for (TapeRegisters tape : tapes) {
            tape.save();
        }
    }

    void loadTapes() {
        for (TapeRegisters tape : tapes) {
            tape.load();
        }
    }

    /** Before another of the machine's methods takes over. */
    void handOver() {
        saveTapes();
        tables.saveCountdown();
        bursts.savePauseLeft();
    }

    /** After that has handed back. */
    void takeBack() {
        loadTapes();
        tables.loadCountdown();
        bursts.loadPauseLeft();
    }
}
