package org.theorylisp.compiler;

import org.theorylisp.compiler.analysis.Goal;
import org.theorylisp.compiler.analysis.Optimizer;
import org.theorylisp.compiler.emit.Emitter;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Progress;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.link.MemoryLoader;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Program;

/** Compiles the code that joins a running instance: macros, and what {@code eval} is given. */
record PieceLoader(Goal goal, Progress progress) implements Loader {
    PieceLoader(Goal goal) {
        this(goal, Progress.UNWATCHED);
    }

    @Override
    public Program load(Unit unit, Instance instance) {
        return new MemoryLoader(Emitter.emit(Optimizer.plan(unit, goal), "Eval" + instance.programCount(), instance))
                .program();
    }
}
