package org.theorylisp.compiler.lower;

import java.util.Map;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.analysis.TailCalls;
import org.theorylisp.compiler.analysis.Types;
import org.theorylisp.compiler.automata.MachineTraits;
import org.theorylisp.compiler.automata.SymbolCodes;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Unit;

/**
 * A unit with all that the emitter needs to know.
 *
 * @param traits what {@link MachineTraits} found, for embedded code
 */
public record LoweredUnit(
        Unit unit,
        Target target,
        ClassLayout layout,
        Types types,
        TailCalls tailCalls,
        Selection selection,
        SymbolCodes symbols,
        Map<Routine, String> traits) {
    /** How the routine's method returns its value. */
    public Representation result(Routine routine) {
        Representation natural = Representation.of(types.resultOf(routine));
        return natural == Representation.WIDE || tailCalls.mayBounce(routine) ? Representation.RESULT : natural;
    }
}
