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

/** Finds what the runtime's {@link Automaton#traits} has to say of each machine, and adds the {@link ReadingProbe}s. */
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
                traits.put(
                        routine,
                        new Packer()
                                        .number(description.startsWithBase() ? 1 : 0)
                                        .number(integers)
                                        .number(strings)
                                + reading(routine, symbols));
            }
        }
        return traits;
    }

    /** How the machine can be run straight over text: by its table, or else by a probe. */
    private static String reading(Routine routine, SymbolCodes symbols) {
        PackedTable table = null;
        String probe = "";
        if (routine.body() instanceof Machine machine && TableBuilder.onlyReads(machine)) {
            table = TableBuilder.forReading(machine, symbols);
            probe = table == null ? ReadingProbe.add(routine, machine) : "";
        }
        return new Packer().string(table == null ? "" : table.data()) + probe;
    }
}
