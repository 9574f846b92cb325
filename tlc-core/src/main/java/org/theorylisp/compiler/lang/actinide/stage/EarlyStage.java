package org.theorylisp.compiler.lang.actinide.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Progress;
import org.theorylisp.compiler.lang.actinide.lower.Builtins;
import org.theorylisp.compiler.lang.actinide.syntax.Expander;
import org.theorylisp.compiler.lang.actinide.syntax.Macros;
import org.theorylisp.compiler.lang.actinide.syntax.Places;
import org.theorylisp.compiler.lang.actinide.syntax.Term;
import org.theorylisp.compiler.lang.actinide.syntax.Terms;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.actinide.LiveParts;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.report.Trace;
import org.theorylisp.runtime.value.Failure;

/**
 * Expands a whole program before it runs. A macro sees what earlier forms have done, so those that it may depend on
 * are run here as well; and a macro call that may leave something behind is made again when the program runs. Actinide
 * has no input or output, so both runs go the same way.
 */
final class EarlyStage implements Macros {
    private final LiveStage live;
    private final Backlog backlog;
    private final Progress progress;
    private final Expander expander;
    private final List<Term> forms = new ArrayList<>();

    private boolean followsEval = true;

    /** An earlier form has failed here, as it will when the program runs. */
    static final class FormFailed extends RuntimeException {
        private static final long serialVersionUID = 1;
        final Failure failure;

        FormFailed(Failure failure) {
            super(null, null, false, false);
            this.failure = failure;
        }
    }

    EarlyStage(Loader loader, Host host, Places places) {
        live = new LiveStage(new Context(new Instance(), host), loader, false);
        backlog = new Backlog(live.builtins());
        progress = loader.progress();
        expander = new Expander(this, places, true);
    }

    Builtins builtins() {
        return live.builtins();
    }

    List<Term> forms() {
        return forms;
    }

    void add(Object form, Span place) {
        progress.reaches(place);
        if (followsEval && backlog.isUnpredictable()) {
            try {
                run(backlog.everythingFor(Set.of()));
            } catch (FormFailed perhapsForWantOfTheHost) {
                followsEval = false;
            }
        }
        Term term = expander.topLevel(form, place);
        forms.add(term);
        for (Term step : Terms.steps(term)) {
            backlog.add(step);
        }
    }

    @Override
    public @Nullable Object find(String name) {
        Term last = backlog.lastDefinition(PREFIX + name);
        if (last instanceof Term.DefineRule rule && !backlog.isUnpredictable()) {
            return rule.form();
        }
        if (last != null) {
            Set<String> macro = Set.of(PREFIX + name);
            run(isTimeless(name) ? backlog.definitionsFor(macro) : backlog.everythingFor(macro));
        }
        return live.find(name);
    }

    @Override
    public Object call(String name, Procedure transformer, Object arguments, Span place) {
        boolean timeless = isTimeless(name);
        Object output = live.call(name, transformer, arguments, place);
        List<Object> liveParts = LiveParts.in(output);
        if (!timeless || !liveParts.isEmpty()) {
            forms.add(new Term.Replay(name, arguments, liveParts, place));
        }
        if (!liveParts.isEmpty()) {
            backlog.distrustNames();
        }
        return output;
    }

    @Override
    public void step() {
        live.step();
    }

    private boolean isTimeless(String macro) {
        return backlog.isTimeless(Set.of(PREFIX + macro));
    }

    private void run(List<Term> steps) {
        try {
            if (!steps.isEmpty()) {
                live.evaluate(steps, Report.NOTHING);
            }
        } catch (Failure failure) {
            throw new FormFailed(failure);
        } catch (StackOverflowError overflow) {
            throw new FormFailed(Failure.tooDeep(Trace.NONE));
        }
    }
}
