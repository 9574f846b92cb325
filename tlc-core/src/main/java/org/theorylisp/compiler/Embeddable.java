package org.theorylisp.compiler;

import org.theorylisp.compiler.analysis.Goal;
import org.theorylisp.compiler.analysis.Optimizer;
import org.theorylisp.compiler.analysis.Plan;
import org.theorylisp.compiler.emit.ClassFiles;
import org.theorylisp.compiler.emit.Emitter;
import org.theorylisp.compiler.link.Facade;
import org.theorylisp.compiler.theory.stage.Sources;
import org.theorylisp.compiler.theory.stage.TheoryProgram;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.host.Host;

/** A program compiled for Java to call. */
record Embeddable(TheoryProgram program, ClassFiles classes, Facade facade) {
    static Embeddable compile(Sources sources, String className, Host host, Goal goal) {
        TheoryProgram program = new TheoryProgram(
                sources, new PieceLoader(new Goal(goal.optimize(), false, goal.limits())), host, false);
        Plan plan = Optimizer.plan(program.lowerForJava(goal.optimize()), goal);
        ClassFiles classes = Emitter.emit(plan, className.replace('.', '/') + Script.PROGRAM_SUFFIX, new Instance());
        String sourceName = String.valueOf(sources.files().get(0).getFileName());
        return new Embeddable(program, classes, Facade.of(className, sourceName, program.definitions()));
    }
}
