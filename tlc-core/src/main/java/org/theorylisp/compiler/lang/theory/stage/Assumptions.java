package org.theorylisp.compiler.lang.theory.stage;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.lang.theory.lower.Speculation;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.runtime.abi.Instance;

/** Tells the running program whether its {@link Speculation} still holds, as code joins it. */
final class Assumptions {
    private final Instance instance;
    private final Set<String> assumed;
    private boolean broken;
    private int running;

    Assumptions(Instance instance) {
        this.instance = instance;
        this.assumed = new HashSet<>(ReaderSnapshot.strings(instance, Speculation.ASSUMED));
        this.broken = instance.global(Speculation.VALID) == null;
    }

    /** New code may call the program's procedures among bindings that its analysis never saw. */
    void suspend() {
        running++;
        instance.update(Speculation.VALID, false);
    }

    void check(List<Node> forms) {
        for (Node form : forms) {
            broken = broken || !Speculation.isHarmless(form, assumed, instance);
        }
    }

    void resume() {
        instance.update(Speculation.VALID, --running == 0 && !broken);
    }
}
