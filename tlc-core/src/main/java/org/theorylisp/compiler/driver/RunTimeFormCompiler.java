package org.theorylisp.compiler.driver;

import org.theorylisp.compiler.lang.actinide.stage.LiveStage;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.actinide.FormEvaluator;

/** The service through which a running Actinide program finds the compiler. */
public final class RunTimeFormCompiler implements FormEvaluator {
    /** For the service loader. */
    public RunTimeFormCompiler() {}

    @Override
    public Object expand(Context context, Object form) {
        return install(context).expand(context, form);
    }

    @Override
    public Object eval(Context context, Object form) {
        return install(context).eval(context, form);
    }

    private static FormEvaluator install(Context context) {
        return new LiveStage(
                context,
                Tiering.loader(
                        context.instance(),
                        Target.PROGRAM.withLimits(context.instance().checksLimits())),
                false);
    }
}
