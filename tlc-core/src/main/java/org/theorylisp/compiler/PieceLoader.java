package org.theorylisp.compiler;

import org.theorylisp.compiler.analysis.Optimizer;
import org.theorylisp.compiler.emit.Emitter;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.link.MemoryLoader;
import org.theorylisp.compiler.theory.stage.Loader;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Program;

/** Compiles the code that joins a running instance: macros, and what {@code eval} is given. */
final class PieceLoader implements Loader {
    private final boolean optimize;

    PieceLoader(boolean optimize) {
        this.optimize = optimize;
    }

    @Override
    public Program load(Unit unit, Instance instance) {
        return new MemoryLoader(Emitter.emit(Optimizer.plan(unit, optimize), "Eval", instance)).program();
    }
}
