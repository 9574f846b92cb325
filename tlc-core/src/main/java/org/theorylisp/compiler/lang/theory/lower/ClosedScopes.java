package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;

/**
 * Resolves the names of a program that no other code can join. It assumes that each name means what it would under
 * lexical scope, builds the call graph on that, checks the assumptions, and starts again without those that failed.
 */
final class ClosedScopes {
    private static final int LEAST_BUDGET = 1_000_000;
    private static final int BUDGET_PER_CALL = 20;

    private final SymbolTable table;

    private ClosedScopes(SymbolTable table) {
        this.table = table;
    }

    static void resolve(SymbolTable table) {
        ClosedScopes scopes = new ClosedScopes(table);
        for (Global global : table.globals.values()) {
            global.demoted = isAlwaysDynamic(global.name) || (!table.reflections.isEmpty() && isSetFreely(global));
        }
        for (boolean settled = false; !settled; ) {
            CallGraph.build(table);
            table.flowBudget = LEAST_BUDGET + (long) BUDGET_PER_CALL * table.sites.size();
            List<Global> failed = new ArrayList<>();
            for (Global global : table.globals.values()) {
                List<Reference> free = freeReferences(global);
                scopes.resolve(global, free);
                if (!global.demoted && !scopes.assumptionsHold(global, free)) {
                    failed.add(global);
                }
            }
            for (Global global : failed) {
                global.demoted = true;
            }
            settled = failed.isEmpty();
        }
    }

    /** These are bound or stored in ways that have no {@link Binding}. */
    static boolean isAlwaysDynamic(String name) {
        return Nodes.argumentNumber(name) > 0 || name.equals(Library.DRAW);
    }

    /** Called from an {@code eval}, such a {@code set!} could find any variable of the name. */
    private static boolean isSetFreely(Global global) {
        for (Reference reference : global.references) {
            if (reference.own == null && reference.role == Reference.Role.WRITE) {
                return true;
            }
        }
        return false;
    }

    private static List<Reference> freeReferences(Global global) {
        List<Reference> free = new ArrayList<>();
        for (Reference reference : global.references) {
            if (reference.own == null && reference.scope.activation().isLive()) {
                free.add(reference);
            }
        }
        return free;
    }

    private void resolve(Global global, List<Reference> free) {
        Map<Activation, NameFlow.Entry> entries =
                global.bindings.isEmpty() ? Map.of() : new NameFlow(table, global.name, free).entries();
        List<Reference> dynamic = new ArrayList<>();
        List<Reference> dynamicWrites = new ArrayList<>();
        for (Reference reference : free) {
            settle(
                    reference,
                    entries == null ? null : entries.get(reference.scope.activation()),
                    entries == null || isAlwaysDynamic(global.name));
            if (reference.dynamic) {
                dynamic.add(reference);
            }
            if (reference.role == Reference.Role.WRITE && reference.single != null) {
                reference.single.assigned = true;
            } else if (reference.role == Reference.Role.WRITE && reference.dynamic) {
                dynamicWrites.add(reference);
            }
        }
        if (!dynamic.isEmpty()) {
            for (Binding binding : new NameFlow(table, global.name, dynamic).bindings()) {
                binding.expose();
            }
            for (Binding binding : new NameFlow(table, global.name, dynamicWrites).bindings()) {
                binding.assigned = true;
            }
        }
    }

    private static void settle(Reference reference, NameFlow.@Nullable Entry entry, boolean alwaysDynamic) {
        if (entry == null || entry.single == null || alwaysDynamic) {
            reference.mayBeGlobal = true;
            reference.dynamic = alwaysDynamic;
            reference.single = null;
        } else {
            reference.mayBeGlobal = entry.unbound;
            reference.dynamic = entry.several || entry.unbound || reference.role == Reference.Role.PROBE;
            reference.single = reference.dynamic ? null : entry.single;
        }
    }

    private boolean assumptionsHold(Global global, List<Reference> free) {
        for (Binding binding : global.bindings) {
            if (binding.procedure != null && (binding.assigned || binding.exposed)) {
                return false;
            }
        }
        for (Reference reference : free) {
            if (!assumptionHolds(global, reference)) {
                return false;
            }
        }
        return true;
    }

    private boolean assumptionHolds(Global global, Reference reference) {
        if (table.assume(reference) == null) {
            return !(reference.mayBeGlobal && global.constant() != null)
                    && (reference.single == null || reference.single.procedure == null);
        }
        if (reference.lexical != null) {
            return reference.single == reference.lexical;
        }
        boolean mayBeEarly = global.definitions > 0 && !global.isDefinedBefore(reference);
        global.observed |= mayBeEarly || reference.role == Reference.Role.PROBE;
        return !reference.dynamic
                && reference.single == null
                && reference.role != Reference.Role.WRITE
                && !(mayBeEarly && global.provided != null);
    }
}
