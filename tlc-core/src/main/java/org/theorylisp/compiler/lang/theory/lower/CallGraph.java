package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.lang.theory.library.Builtin;

/** Connects activations by the calls that may be made, under the current assumptions about names. */
final class CallGraph {
    /** Calls with up to this many arguments have an unknown callee for each count. */
    private static final int COUNTED_CALLEES = 5;

    private final SymbolTable table;
    private final List<Activation> unknownCallees = new ArrayList<>();
    private final Activation anyCountCallee = new Activation(null, 0);
    private final Activation itemCallee = new Activation(null, 0);

    private CallGraph(SymbolTable table) {
        this.table = table;
    }

    /** Sets the edges and the first run of every activation. */
    static void build(SymbolTable table) {
        for (Activation activation : table.procedures) {
            activation.escapes = false;
            activation.incoming.clear();
            activation.outgoing.clear();
            activation.firstRun = Activation.NEVER;
        }
        table.root.outgoing.clear();
        new CallGraph(table).connect();
    }

    private void connect() {
        while (unknownCallees.size() < COUNTED_CALLEES) {
            unknownCallees.add(new Activation(null, 0));
        }
        unknownCallees.addAll(List.of(anyCountCallee, itemCallee));

        for (Activation procedure : table.escaping) {
            escape(procedure);
        }
        for (CallSite site : table.sites) {
            call(site);
        }
        for (Global global : table.globals.values()) {
            findEscapes(global);
        }
        for (Activation unknownCallee : unknownCallees) {
            link(afterAllForms(), unknownCallee, 0);
        }
        table.root.firstRun = 0;
        for (Activation.Edge edge : table.root.outgoing) {
            run(edge.callee(), edge.site().scope.form());
        }
        for (Global global : table.reflections.isEmpty() ? List.<Global>of() : table.globals.values()) {
            // What no form calls, an eval still may.
            if (global.defined instanceof StaticValue.OfProcedure known
                    && !known.activation().isLive()) {
                link(afterAllForms(), known.activation(), 0);
                run(known.activation(), Activation.NEVER - 1);
            }
        }
    }

    /** A call that may come when all bindings have ended, but that no form is sure to make. */
    private CallSite afterAllForms() {
        return new CallSite(new Scope(table.root, null, null, Activation.NEVER - 1), 0);
    }

    private static void run(Activation activation, int form) {
        int first = Math.max(form, activation.createdIn);
        if (first < activation.firstRun) {
            activation.firstRun = first;
            for (Activation.Edge edge : activation.outgoing) {
                run(edge.callee(), first);
            }
        }
    }

    private void call(CallSite site) {
        StaticValue staticValue = site.via == null ? null : table.assume(site.via);
        Activation callee = staticValue instanceof StaticValue.OfProcedure known ? known.activation() : site.written;
        if (!table.onlyCalls(site.through)) {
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
        } else if (staticValue == null) {
            link(site, unknownCallee(site.count), site.count);
        } else if (staticValue instanceof StaticValue.OfBuiltin provided
                && provided.builtin().callback() >= 0
                && !site.showsCallback) {
            callBack(site, provided.builtin(), site.count);
        }
    }

    /** For a call, with so many arguments, of a builtin whose callback is not known. */
    private void callBack(CallSite site, Builtin builtin, int count) {
        int passed = builtin.callbackArity(count == CallSite.PREFIX_ARITY ? builtin.prefixArity() : count);
        link(site, unknownCallee(passed), passed);
    }

    private Activation unknownCallee(int count) {
        return count == CallSite.PREFIX_ARITY
                ? itemCallee
                : count < 0 || count >= COUNTED_CALLEES ? anyCountCallee : unknownCallees.get(count);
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
            if (reference.role == Reference.Role.READ || !table.onlyCalls(reference.through)) {
                escape(table.assume(reference));
            }
        }
    }

    private void escape(@Nullable StaticValue staticValue) {
        if (staticValue instanceof StaticValue.OfProcedure known) {
            escape(known.activation());
        } else if (staticValue instanceof StaticValue.OfBuiltin provided
                && provided.builtin().callback() >= 0) {
            for (int count = CallSite.PREFIX_ARITY; count < COUNTED_CALLEES; count++) {
                if (count < 0 || provided.builtin().accepts(count)) {
                    callBack(callFrom(unknownCallee(count)), provided.builtin(), count);
                }
            }
        }
    }

    private void escape(Activation procedure) {
        if (procedure.escapes) {
            return;
        }
        procedure.escapes = true;
        Signature signature = procedure.routine().signature();
        for (int count = 0; count < COUNTED_CALLEES; count++) {
            if (signature.accepts(count)) {
                link(callFrom(unknownCallees.get(count)), procedure, count);
            }
        }
        link(callFrom(anyCountCallee), procedure, 0);
        link(callFrom(itemCallee), procedure, signature.prefixArity());
    }

    private static CallSite callFrom(Activation unknownCallee) {
        return new CallSite(new Scope(unknownCallee, null, null, 0), 0);
    }

    private static void link(CallSite site, Activation callee, int count) {
        Activation.Edge edge = new Activation.Edge(site, callee, count);
        site.scope.activation().outgoing.add(edge);
        callee.incoming.add(edge);
    }
}
