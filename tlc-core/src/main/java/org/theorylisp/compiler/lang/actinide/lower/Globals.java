package org.theorylisp.compiler.lang.actinide.lower;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.DefinitionOrder;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;

/** What is known of a unit's top-level environment. */
final class Globals {
    final Builtins builtins;

    /** Whether the code can call {@code eval} or {@code expand}. */
    final boolean reflects;

    /** Whether code that is out of sight may define any name. */
    final boolean isOpen;

    /** Whether the host may have bound names, and may read them. */
    final boolean isExported;

    private final DefinitionOrder order = new DefinitionOrder();
    private final Set<String> defined;

    /** The lambda or the literal of each name that has no other definition. */
    private final Map<String, Node> constants = new HashMap<>();

    private final Set<String> readFromCells = new HashSet<>();

    Globals(List<Node> steps, Scopes scopes, Builtins builtins, Exposure exposure) {
        this.builtins = builtins;
        this.isExported = exposure != Exposure.NONE;
        this.defined = Scopes.noteDefinitions(steps, order);
        for (int i = 0; i < steps.size(); i++) {
            if (!Nodes.isInert(steps.get(i))) {
                order.runsCode(i);
            } else if (steps.get(i) instanceof Node.Define define
                    && order.isDefinedOnce(define.name().name())) {
                constants.put(define.name().name(), define.value());
            }
        }
        for (Node.Name name : scopes.globalUses) {
            if (!order.isSettledIn(scopes.of(name).step(), name.text())) {
                readFromCells.add(name.text());
            }
        }
        boolean evaluates = readFromCells.contains("eval");
        this.reflects = evaluates || readFromCells.contains("expand");
        this.isOpen = exposure == Exposure.ALL
                || (evaluates && (isExported || NameUsage.in(steps).canSpellDefinitions()));
    }

    /** The lambda or literal that the name is sure to stand for, in this step of the top level. */
    @Nullable
    Node constant(String name, int step) {
        return isOpen || !order.isSettledIn(step, name) ? null : constants.get(name);
    }

    /** The lambda that the name stands for if it is bound at all. */
    Node.@Nullable Lambda onlyProcedure(String name) {
        return !isOpen && !isExported && !builtins.has(name) && constants.get(name) instanceof Node.Lambda lambda
                ? lambda
                : null;
    }

    /** Whether it is evaluated once, as the only value of a global. */
    boolean isConstant(Node.Lambda lambda, String name) {
        return constants.get(name) == lambda;
    }

    /** Whether nothing that the unit or {@code eval} does can bind the name. */
    boolean isUntouched(String name) {
        return !isOpen && !order.isDefined(name);
    }

    boolean isSettled(String name, int step) {
        return order.isSettledIn(step, name);
    }

    boolean needsCell(String name) {
        return isOpen || isExported || reflects || readFromCells.contains(name) || !constants.containsKey(name);
    }

    Set<String> definedNames() {
        return defined;
    }
}
