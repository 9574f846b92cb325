package org.theorylisp.compiler.analysis;

import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.source.Blame;

/** Orders the passes. */
public final class Optimizer {
    private Optimizer() {}

    /** The passes work on the whole program, so a fault in one is laid at its start. */
    public static Plan plan(Unit unit, Goal goal) {
        try {
            return runPasses(unit, goal);
        } catch (RuntimeException thrown) {
            throw Blame.on(unit.entry().site().span(), thrown);
        }
    }

    private static Plan runPasses(Unit unit, Goal goal) {
        boolean optimize = goal.optimize();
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
        Map<Routine, String> traits = goal.embedded() ? MachineTraits.of(unit, symbols) : Map.of();
        if (goal.limits()) {
            StepCounter.run(unit);
        }
        MachineSplitter.run(unit, symbols, goal.counting());
        Outliner.run(unit);
        Lifter.run(unit);
        List<Routine> routines = unit.routines();
        InputPacker.run(routines);
        return new Plan(
                unit, goal, routines, TypeInference.infer(unit, false), TailCalls.of(routines), symbols, traits);
    }
}
