package org.theorylisp.compiler.driver;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.stage.LiveStage;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Evaluator;
import org.theorylisp.runtime.abi.Program;

/** The service through which a running program finds the compiler. Each instance has one of its own. */
public final class RunTimeCompiler implements Evaluator {
    private @Nullable Target target;
    private @Nullable Evaluator evaluator;

    /** For the service loader. */
    public RunTimeCompiler() {}

    /** For late code that needs another target than its program had. */
    public RunTimeCompiler(Target target) {
        this.target = target;
    }

    @Override
    public Object eval(Context context, String code, boolean inFrame) {
        return evaluator(context).eval(context, code, inFrame);
    }

    @Override
    public void load(Context context, String file, boolean inFrame, String callingFile) {
        evaluator(context).load(context, file, inFrame, callingFile);
    }

    private Evaluator evaluator(Context context) {
        if (evaluator == null) {
            Program first = context.instance().firstProgram();
            boolean runsAlone = first != null && first.uses().isEmpty();
            Target usual = (runsAlone ? Target.PROGRAM : Target.EMBEDDED)
                    .withLimits(context.instance().checksLimits());
            evaluator =
                    LiveStage.evaluator(context, Tiering.loader(context.instance(), target != null ? target : usual));
        }
        return evaluator;
    }
}
