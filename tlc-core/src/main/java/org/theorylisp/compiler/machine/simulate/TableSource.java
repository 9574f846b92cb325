package org.theorylisp.compiler.machine.simulate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.TheoryProgram;
import org.theorylisp.compiler.machine.algorithms.RuleExpansion;
import org.theorylisp.compiler.machine.importer.WrittenMachines;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.table.Input;
import org.theorylisp.compiler.machine.table.TuringTable;
import org.theorylisp.runtime.abi.TextLayout;

/** Gives the table that does just what a compiled machine does. Most runs need none, so it works only when asked. */
final class TableSource {
    private @Nullable TheoryProgram program;
    private final String name;
    private @Nullable StateMachine machine;
    private boolean expanded;

    /** For an imported machine, or for none. */
    TableSource(@Nullable StateMachine imported) {
        name = "";
        machine = imported;
    }

    /** For the machine that the program defines under this name. */
    TableSource(TheoryProgram program, String name) {
        this.program = program;
        this.name = name;
        expanded = true;
    }

    /** Null unless it is a Turing machine of one tape and constant tests. */
    synchronized @Nullable StateMachine model() {
        if (program != null) {
            machine = new WrittenMachines(null, program.syntax()).certain(name);
            program = null;
        }
        if (machine == null || !TuringTable.suits(machine)) {
            return null;
        }
        if (!expanded) {
            machine = RuleExpansion.expand(machine, new ArrayList<>());
            expanded = true;
        }
        return machine;
    }

    @Nullable
    TuringTable table(String word, TextLayout layout) {
        StateMachine model = model();
        if (model == null) {
            return null;
        }
        Set<String> foreign = new HashSet<>();
        for (char digit = '0'; digit <= '9'; digit++) {
            if (layout.symbol(digit) instanceof Long != model.convention().integerDigits()) {
                foreign.add(String.valueOf(digit));
            }
        }
        return TuringTable.of(
                model, Input.of(word, model.convention(), layout.leadingBlank(), !layout.twoWay(), foreign));
    }
}
