package org.theorylisp.compiler;

import java.nio.file.Path;
import org.theorylisp.compiler.analysis.Goal;
import org.theorylisp.compiler.analysis.Optimizer;
import org.theorylisp.compiler.analysis.Plan;
import org.theorylisp.compiler.emit.ClassFiles;
import org.theorylisp.compiler.emit.Emitter;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.link.Facade;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.host.Host;

/** A program compiled for Java to call. */
record Embeddable(SourceProgram program, ClassFiles classes) {
    /** Reads the program with {@code early} as the goal of compile-time code. */
    static Embeddable compile(Language language, Sources sources, String className, Host host, Goal early, Goal goal) {
        SourceProgram program = language.frontEnd().read(sources, new PieceLoader(early), host, false);
        Plan plan = Optimizer.plan(program.lowerForJava(goal.optimize()), goal);
        return new Embeddable(
                program, Emitter.emit(plan, className.replace('.', '/') + Script.PROGRAM_SUFFIX, new Instance()));
    }

    static Embeddable compile(Language language, Sources sources, String className, Host host, Goal goal) {
        return compile(language, sources, className, host, new Goal(goal.optimize(), false, goal.limits()), goal);
    }

    Facade facade(String className, Path source) {
        return Facade.of(className, String.valueOf(source.getFileName()), program.definitions());
    }
}
