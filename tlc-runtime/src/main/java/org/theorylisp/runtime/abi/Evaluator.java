package org.theorylisp.runtime.abi;

/**
 * The compiler, as a running program sees it. In both methods {@code inFrame} says whether a {@code let}, {@code catch}
 * or call is running, which is where {@code set!} puts a new variable.
 */
public interface Evaluator {
    Object eval(Context context, String code, boolean inFrame);

    void load(Context context, String file, boolean inFrame, String callingFile);
}
