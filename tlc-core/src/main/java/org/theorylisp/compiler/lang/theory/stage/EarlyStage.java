package org.theorylisp.compiler.lang.theory.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Progress;
import org.theorylisp.compiler.frontend.Staging;
import org.theorylisp.compiler.lang.theory.expand.RecoveryState;
import org.theorylisp.compiler.lang.theory.expand.Stage;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Limits;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.TokenStream;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.value.Failure;

/**
 * The stage of a program that is being compiled. What is included, and what macros leave in globals, goes into a
 * prelude that the program runs first; so a program without procedural macros runs nothing at compile time.
 */
public final class EarlyStage implements Stage {
    private final ReaderState reader;
    private final Host host;
    private final Progress progress;
    private final boolean runsAtOnce;
    public final Context context;
    private final LiveStage live;
    private final List<Node> prelude = new ArrayList<>();

    /** Included forms that have not been run here. */
    private final List<Node> queued = new ArrayList<>();

    private final NameUse queuedUse = new NameUse();
    private final NameUse earlyUse = new NameUse();

    /** The expressions that have been run here, if errors are being collected. */
    public final List<Node> evaluated = new ArrayList<>();
    /** The globals as the prelude leaves them. */
    private final Map<String, Object> recorded = new HashMap<>();

    /** Where compile-time code last ran, which is where recorded values are said to come from. */
    private @Nullable Span lastRun;

    /** The names that some code reads and writes. */
    private static final class NameUse {
        final Set<String> mentioned = new HashSet<>(Library.SHARED);
        final Set<String> written = new HashSet<>();

        void add(Node code) {
            for (Node node : Nodes.all(code)) {
                String read = Nodes.read(node);
                if (read != null) {
                    mentioned.add(read);
                }
                String target = Nodes.written(node);
                if (target != null) {
                    mentioned.add(target);
                    written.add(target);
                }
            }
        }

        boolean mayRead(NameUse other) {
            boolean readsAnything =
                    mentioned.contains("eval") || mentioned.contains("load") || mentioned.contains("defined?");
            return readsAnything || other.mentioned.contains("load") || !Collections.disjoint(mentioned, other.written);
        }
    }

    /** With {@code runsAtOnce} the program follows in this process, so an included file that has run need not again. */
    public EarlyStage(ReaderState reader, Loader loader, Host host, boolean runsAtOnce) {
        this.reader = reader;
        this.host = host;
        this.progress = loader.progress();
        this.runsAtOnce = runsAtOnce;
        this.context = new Context(new Instance(), host);
        this.live = LiveStage.atCompileTime(reader, loader, context);
        context.instance().setEvaluator(live);
    }

    /** Call it when parsing is over. */
    public List<Node> prelude() {
        record();
        prelude.addAll(0, live.quoter.containers.definitions(live));
        if (runsAtOnce) {
            prelude.addAll(queued);
        }
        return prelude;
    }

    @Override
    public Object evaluate(Node expression) {
        progress.reaches(expression.span());
        earlyUse.add(expression);
        catchUp();
        lastRun = expression.span();
        // A jar's included files may leave another value than they did here, so a sure write counts even if it changes
        // nothing.
        recorded.remove(Nodes.written(expression));
        Object value = live.evaluate(expression);
        if (recoveryState() != null) {
            evaluated.add(expression);
        }
        return value;
    }

    @Override
    public @Nullable RecoveryState recoveryState() {
        return reader.recoveryState;
    }

    @Override
    public void step() {
        progress.reaches(reader.macroCall());
        Limits.step(context);
    }

    @Override
    public Object callMacro(Procedure macro, TokenStream tokens) {
        catchUp();

        return live.callMacro(macro, tokens);
    }

    @Override
    public void include(String file, Span place) {
        List<Node> forms = reader.include(file, place, this);
        record();
        queued.addAll(forms);
        for (Node form : forms) {
            queuedUse.add(form);
        }
        if (!runsAtOnce) {
            prelude.addAll(forms);
        }
    }

    @Override
    public Node quote(Object value, Span place) {
        return live.quote(value, place);
    }

    /** Runs the queued forms, before code that may depend on them. */
    private void catchUp() {
        if (queued.isEmpty() || !(runsAtOnce || earlyUse.mayRead(queuedUse) || queuedUse.mayRead(earlyUse))) {
            return;
        }
        List<Node> forms = List.copyOf(queued);
        queued.clear();
        if (runsAtOnce) {
            lastRun = forms.get(0).span();
            try {
                live.run(forms, false);
            } catch (Failure failure) {
                throw new Staging.FormFailed(failure);
            }
            return;
        }
        record();
        for (Node form : forms) {
            earlyUse.add(form);
        }
        context.setHost(host.silenced());
        try {
            live.run(forms, false);
        } finally {
            context.setHost(host);
        }
        changedGlobals();
    }

    /** Adds to the prelude what compile-time code has done to the globals. */
    private void record() {
        Span place = lastRun;
        if (place != null) {
            for (Map.Entry<String, Object> global : changedGlobals().entrySet()) {
                prelude.add(
                        new Node.Define(new Node.Name(global.getKey(), place), quote(global.getValue(), place), place));
            }
        }
    }

    private Map<String, Object> changedGlobals() {
        Map<String, Object> changed = new LinkedHashMap<>();
        for (String name : context.instance().names()) {
            Object value = context.instance().global(name);
            if (value != null && !SharedContainers.isName(name) && !value.equals(recorded.put(name, value))) {
                changed.put(name, value);
            }
        }
        return changed;
    }
}
