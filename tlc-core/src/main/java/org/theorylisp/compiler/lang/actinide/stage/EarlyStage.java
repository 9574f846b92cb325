package org.theorylisp.compiler.lang.actinide.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Progress;
import org.theorylisp.compiler.frontend.Staging.FormFailed;
import org.theorylisp.compiler.lang.actinide.expand.Expander;
import org.theorylisp.compiler.lang.actinide.expand.Macros;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;
import org.theorylisp.compiler.lang.actinide.syntax.SpanTable;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.actinide.LiveParts;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.value.Failure;

/**
 * Expands a whole program before it runs. A macro sees what earlier forms have done, so those that it may depend on
 * are run here as well; and a macro call that may leave something behind is made again when the program runs. Actinide
 * has no input or output, so both runs go the same way.
 */
public final class EarlyStage implements Macros {
    private final LiveStage live;
    private final Slicer slicer;
    private final Progress progress;
    private final Expander expander;
    public final List<Node> forms = new ArrayList<>();

    private boolean followsEval = true;

    public EarlyStage(Loader loader, Host host, SpanTable spans) {
        live = new LiveStage(new Context(new Instance(), host), loader, false);
        slicer = new Slicer(live.builtins);
        progress = loader.progress();
        expander = new Expander(this, spans, true);
    }

    public Builtins builtins() {
        return live.builtins;
    }

    public void add(Object form, Span place) {
        progress.reaches(place);
        if (followsEval && slicer.isUnpredictable()) {
            try {
                run(slicer.everythingFor(Set.of()));
            } catch (FormFailed perhapsForWantOfTheHost) {
                followsEval = false;
            }
        }
        Node node = expander.topLevel(form, place);
        forms.add(node);
        for (Node step : Nodes.steps(node)) {
            slicer.add(step);
        }
    }

    @Override
    public @Nullable Object find(String name) {
        Node last = slicer.lastDefinition(PREFIX + name);
        if (last instanceof Node.DefineRule rule && !slicer.isUnpredictable()) {
            return rule.form();
        }
        if (last != null) {
            Set<String> macro = Set.of(PREFIX + name);
            run(isInvariant(name) ? slicer.definitionsFor(macro) : slicer.everythingFor(macro));
        }
        return live.find(name);
    }

    @Override
    public Object call(String name, Procedure transformer, Object arguments, Span place) {
        boolean invariant = isInvariant(name);
        Object output = live.call(name, transformer, arguments, place);
        List<Object> liveParts = LiveParts.in(output);
        if (!invariant || !liveParts.isEmpty()) {
            forms.add(new Node.Replay(name, arguments, liveParts, place));
        }
        if (!liveParts.isEmpty()) {
            slicer.distrustNames();
        }
        return output;
    }

    @Override
    public void step() {
        live.step();
    }

    private boolean isInvariant(String macro) {
        return slicer.isInvariant(Set.of(PREFIX + macro));
    }

    private void run(List<Node> steps) {
        try {
            if (!steps.isEmpty()) {
                live.evaluate(steps, Report.NOTHING);
            }
        } catch (Failure | StackOverflowError thrown) {
            throw new FormFailed(thrown);
        }
    }
}
