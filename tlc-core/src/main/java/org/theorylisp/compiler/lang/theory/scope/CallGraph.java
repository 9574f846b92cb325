package org.theorylisp.compiler.lang.theory.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Signature;

/** Connects activations by the calls that may be made, under the current assumptions about names. */
final class CallGraph {
    /** Calls with up to this many arguments have a hub for each count. */
    private static final int COUNTED_HUBS = 5;

    private final Facts facts;
    private final List<Activation> hubs = new ArrayList<>();
    private final Activation anyCountHub = new Activation(null, 0);
    private final Activation itemHub = new Activation(null, 0);

    private CallGraph(Facts facts) {
        this.facts = facts;
    }

    /** Sets the edges and the first run of every activation. */
    static void build(Facts facts) {
        for (Activation activation : facts.procedures) {
            activation.escapes = false;
            activation.incoming.clear();
            activation.outgoing.clear();
            activation.firstRun = Activation.NEVER;
        }
        facts.root.outgoing.clear();
        new CallGraph(facts).connect();
    }

    private void connect() {
        while (hubs.size() < COUNTED_HUBS) {
            hubs.add(new Activation(null, 0));
        }
        hubs.addAll(List.of(anyCountHub, itemHub));

        for (Activation procedure : facts.loose) {
            escape(procedure);
        }
        for (CallSite site : facts.sites) {
            call(site);
        }
        for (Global global : facts.globals.values()) {
            findEscapes(global);
        }
        for (Activation hub : hubs) {
            link(afterAllForms(), hub, 0);
        }
        facts.root.firstRun = 0;
        for (Activation.Edge edge : facts.root.outgoing) {
            run(edge.callee(), edge.site().scope.form());
        }
        for (Global global : facts.reflections.isEmpty() ? List.<Global>of() : facts.globals.values()) {
            // What no form calls, an eval still may.
            if (global.defined instanceof Meaning.Known known
                    && !known.activation().isLive()) {
                link(afterAllForms(), known.activation(), 0);
                run(known.activation(), Activation.NEVER - 1);
            }
        }
    }

    /** A call that may come when all bindings have ended, but that no form is sure to make. */
    private CallSite afterAllForms() {
        return new CallSite(new Scope(facts.root, null, null, Activation.NEVER - 1), 0);
    }

    private static void run(Activation activation, int form) {
        int first = Math.max(form, activation.born);
        if (first < activation.firstRun) {
            activation.firstRun = first;
            for (Activation.Edge edge : activation.outgoing) {
                run(edge.callee(), first);
            }
        }
    }

    private void call(CallSite site) {
        Meaning meaning = site.via == null ? null : facts.assume(site.via);
        Activation callee = meaning instanceof Meaning.Known known ? known.activation() : site.written;
        if (!facts.onlyCalls(site.through)) {
            if (callee != null) {
                escape(callee);
            }
        } else if (callee != null) {
            link(
                    site,
                    callee,
                    site.count == CallSite.PREFIX_ARITY
                            ? callee.routine().signature().prefixArity()
                            : site.count);
        } else if (meaning == null) {
            link(site, hub(site.count), site.count);
        } else if (meaning instanceof Meaning.Provided provided
                && provided.builtin().callback() >= 0
                && !site.showsCallback) {
            link(
                    site,
                    hub(provided.builtin().callbackArity()),
                    provided.builtin().callbackArity());
        }
    }

    private Activation hub(int count) {
        return count == CallSite.PREFIX_ARITY
                ? itemHub
                : count < 0 || count >= COUNTED_HUBS ? anyCountHub : hubs.get(count);
    }

    private void findEscapes(Global global) {
        if (global.constant() == null) {
            escape(global.defined);
            escape(global.provided);
        }
        for (Binding binding : global.demoted ? global.bindings : List.<Binding>of()) {
            if (binding.procedure != null) {
                escape(binding.procedure);
            }
        }
        for (Reference reference : global.references) {
            if (reference.role == Reference.Role.READ || !facts.onlyCalls(reference.through)) {
                escape(facts.assume(reference));
            }
        }
    }

    private void escape(@Nullable Meaning meaning) {
        if (meaning instanceof Meaning.Known known) {
            escape(known.activation());
        } else if (meaning instanceof Meaning.Provided provided
                && provided.builtin().callback() >= 0) {
            int count = provided.builtin().callbackArity();
            for (Activation hub : List.of(hub(provided.builtin().prefixArity()), anyCountHub, itemHub)) {
                link(fromHub(hub), hub(count), count);
            }
        }
    }

    private void escape(Activation procedure) {
        if (procedure.escapes) {
            return;
        }
        procedure.escapes = true;
        Signature signature = procedure.routine().signature();
        for (int count = 0; count < COUNTED_HUBS; count++) {
            if (signature.accepts(count)) {
                link(fromHub(hubs.get(count)), procedure, count);
            }
        }
        link(fromHub(anyCountHub), procedure, 0);
        link(fromHub(itemHub), procedure, signature.prefixArity());
    }

    private static CallSite fromHub(Activation hub) {
        return new CallSite(new Scope(hub, null, null, 0), 0);
    }

    private static void link(CallSite site, Activation callee, int count) {
        Activation.Edge edge = new Activation.Edge(site, callee, count);
        site.scope.activation().outgoing.add(edge);
        callee.incoming.add(edge);
    }
}
