package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;

/** Finds which bindings of one name can be the newest when each of its free references is evaluated. */
final class NameFlow {
    /** Following each name back through every call would be quadratic. A flow this long draws on a common budget. */
    private static final int FREE_STEPS = 200;

    private final SymbolTable table;
    private final String name;
    private final int argumentNumber;
    private final Set<Binding> bindings = new HashSet<>();
    private final Map<Activation, Entry> entries = new LinkedHashMap<>();

    private int steps;
    private boolean givenUp;

    /** How things may stand with the name when an activation is entered. */
    static final class Entry {
        boolean unbound;
        boolean several;

        @Nullable
        Binding single;

        /** Those that it calls without having bound the name. */
        private final List<Activation> callees = new ArrayList<>();

        private boolean absorb(boolean noBinding, boolean many, @Nullable Binding one) {
            boolean more = many || (one != null && single != null && one != single);
            boolean changed = (noBinding && !unbound) || (more && !several) || (one != null && single == null);
            unbound |= noBinding;
            several |= more;
            single = single == null ? one : single;
            return changed;
        }
    }

    /** Follows the calls back from the references, as far as the nearest bindings. */
    NameFlow(SymbolTable table, String name, List<Reference> references) {
        this.table = table;
        this.name = name;
        this.argumentNumber = Nodes.argumentNumber(name);
        for (Reference reference : references) {
            want(reference.scope.activation());
        }
    }

    /** The bindings that some reference may mean. */
    Collection<Binding> bindings() {
        return givenUp ? table.global(name).bindings : bindings;
    }

    /** Null if the budget has run out, so that any binding may be meant, or none. */
    @Nullable
    Map<Activation, Entry> entries() {
        if (givenUp) {
            return null;
        }
        for (Activation activation : entries.keySet()) {
            passOn(activation);
        }
        return entries;
    }

    private Entry want(Activation activation) {
        Entry entry = entries.get(activation);
        if (entry == null) {
            entry = new Entry();
            entries.put(activation, entry);
            entry.unbound = activation == table.root;
            for (Activation.Edge edge : activation.incoming) {
                givenUp = givenUp || (argumentNumber == 0 && ++steps > FREE_STEPS && --table.flowBudget < 0);
                if (givenUp) {
                    break;
                }
                boolean givesArgument = argumentNumber > 0 && activation.isPolish() && edge.count() >= argumentNumber;
                if (edge.site().scope.activation().isLive() && !givesArgument) {
                    follow(edge, entry);
                }
            }
        }
        return entry;
    }

    private void follow(Activation.Edge edge, Entry entry) {
        Binding binding = edge.site().scope.find(name);
        if (binding != null) {
            bindings.add(binding);
            entry.absorb(false, false, binding);
            return;
        }
        Activation caller = edge.site().scope.activation();
        if (argumentNumber > 0 && caller.isPolish()) {
            boolean unknownItem = edge.site().count == CallSite.PREFIX_ARITY && edge.callee().routine == null;
            caller.bindsArgumentsForItems |= unknownItem;
            caller.bindsArguments |= !unknownItem;
        }
        want(caller).callees.add(edge.callee());
    }

    /** A variable cannot be handed to a procedure value, so what goes through an unknown callee counts as several. */
    private void passOn(Activation caller) {
        Entry from = want(caller);
        for (Activation callee : from.callees) {
            if (want(callee)
                    .absorb(
                            from.unbound,
                            from.several || (caller.routine == null && from.single != null),
                            from.single)) {
                passOn(callee);
            }
        }
    }
}
