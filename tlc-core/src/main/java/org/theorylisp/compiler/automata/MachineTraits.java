package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.PackedTable;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.runtime.abi.Automaton;

/** Finds what the runtime's {@link Automaton#traits} has to say of each machine. */
public final class MachineTraits {
    private MachineTraits() {}

    public static Map<Routine, String> of(Unit unit, SymbolCodes symbols) {
        Map<Routine, String> traits = new HashMap<>();
        for (Routine routine : unit.routines()) {
            Routine.Description description = routine.description();
            if (routine.kind() == Routine.Kind.AUTOMATON && description != null) {
                List<Object> named = new ArrayList<>(description.namedSymbols());
                for (Expr node : routine.nodes()) {
                    if (node instanceof Machine machine) {
                        named.addAll(SymbolCodes.comparedIn(machine));
                    }
                }
                int integers = 0;
                int strings = 0;
                for (Object symbol : named) {
                    integers |= Automaton.integerDigit(symbol);
                    strings |= Automaton.stringDigit(symbol);
                }
                PackedTable table = routine.body() instanceof Machine machine && TableBuilder.onlyReads(machine)
                        ? TableBuilder.forReading(machine, symbols)
                        : null;
                traits.put(
                        routine,
                        new Packer()
                                .number(description.startsWithBase() ? 1 : 0)
                                .number(integers)
                                .number(strings)
                                .string(table == null ? "" : table.data())
                                .toString());
            }
        }
        return traits;
    }
}
