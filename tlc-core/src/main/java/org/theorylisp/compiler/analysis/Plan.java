package org.theorylisp.compiler.analysis;

import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Unit;

/**
 * A unit that is ready to be emitted, with all that the passes found out about it.
 *
 * @param traits what {@link MachineTraits} found, for embedded code
 */
public record Plan(
        Unit unit,
        Goal goal,
        List<Routine> routines,
        Types types,
        TailCalls tailCalls,
        SymbolCodes symbols,
        Map<Routine, String> traits) {
    public boolean optimized() {
        return goal.optimize();
    }
}
