package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.tiers.Assumptions;
import org.theorylisp.compiler.lang.theory.syntax.Node;

/**
 * What the code of one version's procedure values takes for granted. A later version that may call such values has analysed
 * the same source. If it finds nothing that this code does not allow for, it <em>adopts</em> the values: they then run their own
 * fast code while it runs, as they did in the version that made them.
 */
final class ValueCode {
    private static final Object OF_LIBRARY = new Object();
    private static final int BINDS = 1;
    private static final int BINDS_FOR_ITEMS = 2;

    final int version;

    /** Each name's datum, its procedure's node, or {@link #OF_LIBRARY}. */
    private final Map<String, Object> constants = new HashMap<>();

    /** The globals that it uses without a look for a binding. */
    private final Set<String> unbound = new HashSet<>();

    /** The globals that it takes to exist. */
    private final Set<String> defined = new HashSet<>();

    /** The variables that the version binds, perhaps out of other code's sight. */
    private final Set<String> bound = new HashSet<>();

    /** How its PN expressions bind their arguments, by their offsets; where those coincide, the least. */
    private final Map<Integer, Integer> polish = new HashMap<>();

    /** The table has been lowered. The {@code values} are its procedures that have a guard. */
    ValueCode(int version, SymbolTable table, Collection<Activation> values) {
        this.version = version;
        Set<Activation> code = new HashSet<>();
        for (List<Activation> waiting = new ArrayList<>(values); !waiting.isEmpty(); ) {
            Activation next = waiting.remove(waiting.size() - 1);
            if (next.routine != null && code.add(next)) {
                for (Activation.Edge edge : next.outgoing) {
                    waiting.add(edge.callee());
                }
                if (next.isPolish()) {
                    polish.put(offset(next), binds(next) & polish.getOrDefault(offset(next), binds(next)));
                }
            }
        }
        for (Global global : table.globals.values()) {
            if (!global.bindings.isEmpty()) {
                bound.add(global.name);
            }
            for (Reference reference : global.references) {
                if (reference.own == null && reference.mayBeGlobal && code.contains(reference.scope.activation())) {
                    note(global, reference);
                }
            }
        }
    }

    private void note(Global global, Reference reference) {
        Object constant = constant(global);
        if (constant != null && reference.lexical == null) {
            constants.put(global.name, constant);
            return;
        }
        if (!reference.dynamic) {
            unbound.add(global.name);
        }
        if (global.isDefinedBefore(reference)) {
            defined.add(global.name);
        }
    }

    private static @Nullable Object constant(Global global) {
        StaticValue value = global.constant();
        if (value == null || global.definitions == 0) {
            return value == null ? null : OF_LIBRARY;
        }
        return value instanceof StaticValue.Data data
                ? data.value()
                : ((StaticValue.OfProcedure) value).activation().node;
    }

    private static int offset(Activation procedure) {
        return Objects.requireNonNull(procedure.node).span().offset();
    }

    private static int binds(Activation polish) {
        return polish.bindsArguments ? BINDS | BINDS_FOR_ITEMS : polish.bindsArgumentsForItems ? BINDS_FOR_ITEMS : 0;
    }

    /** Adopts it, if it is right for as long as the version runs whose lowered table this is. */
    void offerTo(SymbolTable later, Assumptions facts) {
        if (!polish.isEmpty() && !argumentsSuit(later)) {
            return;
        }
        List<String> shared = new ArrayList<>();
        for (Global global : later.globals.values()) {
            boolean isFree = false;
            for (Reference reference : global.references) {
                if (reference.own == null && !suits(global, reference)) {
                    return;
                }
                isFree |= reference.own == null && reference.mayBeGlobal;
            }
            if (isFree && (unbound.contains(global.name) || defined.contains(global.name))) {
                shared.add(global.name);
            }
        }
        for (String name : shared) {
            if ((unbound.contains(name) && facts.isBound(name))
                    || (defined.contains(name) && !facts.isAlwaysDefined(name))) {
                return;
            }
        }
        for (String name : shared) {
            facts.assumeVariable(name, defined.contains(name));
            if (unbound.contains(name)) {
                facts.assumeGlobal(name);
            }
        }
        facts.adopt(version);
    }

    private boolean argumentsSuit(SymbolTable later) {
        for (Activation procedure : later.procedures) {
            if (procedure.isPolish() && (binds(procedure) & ~polish.getOrDefault(offset(procedure), ~0)) != 0) {
                return false;
            }
        }
        return !later.mayAssignArguments();
    }

    /** For a free reference of the later version's. */
    private boolean suits(Global global, Reference reference) {
        String name = global.name;
        Object expected = constants.get(name);
        boolean seesCallers = reference.dynamic || (reference.single != null && reference.single != reference.lexical);
        if (seesCallers) {
            return expected == null && !unbound.contains(name) && !bound.contains(name);
        }
        Object found = constant(global);
        return expected == null
                || !reference.mayBeGlobal
                || expected == found
                || (!(expected instanceof Node) && expected.equals(found));
    }
}
