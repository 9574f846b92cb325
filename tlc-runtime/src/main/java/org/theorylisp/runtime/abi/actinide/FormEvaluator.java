package org.theorylisp.runtime.abi.actinide;

import org.theorylisp.runtime.abi.Context;

/** The compiler, as a running Actinide program sees it. It is found as a service. */
public interface FormEvaluator {
    Object expand(Context context, Object form);

    Object eval(Context context, Object form);
}
