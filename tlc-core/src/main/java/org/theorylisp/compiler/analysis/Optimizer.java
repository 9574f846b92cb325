package org.theorylisp.compiler.analysis;

import java.util.List;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Unit;

/** Orders the passes. */
public final class Optimizer {
    private Optimizer() {}

    /** Without {@code optimize}, only what the JVM's limits call for is done. */
    public static Plan plan(Unit unit, boolean optimize) {
        if (optimize) {
            Lifter.run(unit, Contifier.run(unit));
            Simplifier.run(unit);
            TailLoops.run(unit);
            if (GuardPruner.run(unit)) {
                Simplifier.run(unit);
            }
            SmallIntegers.run(unit);
        }
        SymbolCodes symbols = new SymbolCodes(unit, optimize);
        MachineSplitter.run(unit, symbols);
        Outliner.run(unit);
        Lifter.run(unit);
        List<Routine> routines = unit.routines();
        InputPacker.run(routines);
        return new Plan(unit, routines, TypeInference.infer(unit, false), TailCalls.of(routines), symbols, optimize);
    }
}
