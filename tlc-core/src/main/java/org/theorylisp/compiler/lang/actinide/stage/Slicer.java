package org.theorylisp.compiler.lang.actinide.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.actinide.expand.Macros;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.compiler.lang.actinide.lower.NameUsage;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;

/**
 * The steps of a program's top level that have been expanded, and which of them have to run before a macro can. A
 * macro is known by its global's name. A name is <em>invariant</em> if neither it nor any that it leads to has several
 * definitions or a builtin with state: its value is then the same whenever it is computed.
 */
final class Slicer {
    private final Builtins builtins;
    private final List<Step> steps = new ArrayList<>();
    private final Map<String, List<Step>> definitions = new HashMap<>();

    /** Names that were found invariant, and whose definitions have been given out. */
    private final Set<String> ready = new HashSet<>();

    private final Set<String> invariant = new HashSet<>();

    /** The steps before this one have been given out, or are invariant. */
    private int examined;

    /** Whether {@code eval} may have run, and defined what it likes. */
    private boolean unpredictable;

    /** Whether code can reach values that it does not name. */
    private boolean namesMislead;

    private boolean mentionsEval;
    private boolean ranEval;
    private boolean spellsDefinitions;

    /** A step, with the names that it reads and those that it may define. */
    private static final class Step implements Comparable<Step> {
        final Node node;
        final int number;
        final Set<String> read;
        final Set<String> defined;
        boolean given;

        Step(Node node, int number, NameUsage usage) {
            this.node = node;
            this.number = number;
            this.read = usage.read;
            this.defined = new HashSet<>(usage.defined);
            for (String macro : usage.macros) {
                defined.add(Macros.PREFIX + macro);
            }
        }

        @Override
        public int compareTo(Step other) {
            return Integer.compare(number, other.number);
        }
    }

    Slicer(Builtins builtins) {
        this.builtins = builtins;
    }

    void add(Node node) {
        NameUsage usage = NameUsage.in(List.of(node));
        Step step = new Step(node, steps.size(), usage);
        steps.add(step);
        if (!mentionsEval && (step.read.contains("eval") || step.read.contains("expand"))) {
            mentionsEval = true;
            examined = 0;
        }
        spellsDefinitions |= usage.canSpellDefinitions();
        ranEval = ranEval
                || (mentionsEval
                        && !definitions.containsKey("eval")
                        && !Nodes.isInert(node)
                        && reach(step.read, Set.of()).contains("eval"));
        if (ranEval && spellsDefinitions && !unpredictable) {
            unpredictable = true;
            examined = 0;
        }
        for (String name : step.defined) {
            if (invariant.contains(name)) {
                invariant.clear();
                ready.clear();
                examined = 0;
            }
            definitions.putIfAbsent(name, new ArrayList<>());
            Objects.requireNonNull(definitions.get(name)).add(step);
        }
    }

    /** To be called once a macro has put a procedure, a vector or a port into the program. */
    void distrustNames() {
        examined = namesMislead ? examined : 0;
        namesMislead = true;
    }

    boolean isUnpredictable() {
        return unpredictable;
    }

    /** The last step that may define the name. */
    @Nullable
    Node lastDefinition(String name) {
        List<Step> all = definitions.get(name);
        return all == null ? null : all.get(all.size() - 1).node;
    }

    boolean isInvariant(Set<String> names) {
        if (unpredictable || namesMislead) {
            return false;
        }
        Set<String> reached = reach(names, invariant);
        for (String name : reached) {
            if (changes(name)) {
                return false;
            }
        }
        invariant.addAll(reached);
        return true;
    }

    /** Gives out the definitions that invariant names need. */
    List<Node> definitionsFor(Set<String> names) {
        Set<String> reached = reach(names, ready);
        ready.addAll(reached);
        return giveOut(reached, new ArrayList<>());
    }

    /** Gives out all the steps whose time matters, with the definitions that they and these names need. */
    List<Node> everythingFor(Set<String> names) {
        List<Step> chosen = new ArrayList<>();
        Set<String> needed = new HashSet<>(names);
        for (; examined < steps.size(); examined++) {
            Step step = steps.get(examined);
            boolean visibleToEval = mentionsEval && !step.defined.isEmpty();
            if (!step.given && (visibleToEval || !isInvariant(step.read) || !isInvariant(step.defined))) {
                step.given = true;
                chosen.add(step);
                needed.addAll(step.read);
            }
        }
        return giveOut(reach(needed, ready), chosen);
    }

    private List<Node> giveOut(Set<String> names, List<Step> chosen) {
        for (String name : names) {
            for (Step step : definitions.getOrDefault(name, List.of())) {
                if (!step.given) {
                    step.given = true;
                    chosen.add(step);
                }
            }
        }
        Collections.sort(chosen);
        List<Node> nodes = new ArrayList<>();
        for (Step step : chosen) {
            nodes.add(step.node);
        }
        return nodes;
    }

    private boolean changes(String name) {
        int count = definitions.getOrDefault(name, List.of()).size();
        return Builtins.isStateful(name) || count + (builtins.has(name) ? 1 : 0) > 1;
    }

    /** The names, and all that their definitions read or define, short of those that are known already. */
    private Set<String> reach(Set<String> names, Set<String> known) {
        Set<String> reached = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(names);
        while (!pending.isEmpty()) {
            String name = pending.pop();
            if (!known.contains(name) && reached.add(name)) {
                for (Step step : definitions.getOrDefault(name, List.of())) {
                    pending.addAll(step.read);
                    pending.addAll(step.defined);
                }
            }
        }
        return reached;
    }
}
