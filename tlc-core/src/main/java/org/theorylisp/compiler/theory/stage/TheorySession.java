package org.theorylisp.compiler.theory.stage;

import java.util.List;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Program;

/** Compiles one text after another into an instance, each seeing the definitions and macros of those before. */
public final class TheorySession {
    private final LiveStage stage;

    public TheorySession(Context context, Loader loader) {
        stage = new LiveStage(
                new Reading(new SourceFinder(
                        List.of(), false, context.host().policy().files())),
                loader,
                context,
                false);
        context.instance().setEvaluator(stage);
    }

    /** The program has joined the instance, and gives the value of its last form each time that it is run. */
    public Program compile(Context context, SourceFile text) {
        return stage.compile(context, text);
    }
}
