package org.theorylisp.compiler.lang.actinide.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.DefinitionOrder;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;
import org.theorylisp.runtime.value.Symbol;

/** Finds what each name in a unit can mean. */
final class Scopes {
    private final IdentityHashMap<Node.Lambda, Scope> scopes = new IdentityHashMap<>();
    private final IdentityHashMap<Node.Name, Use> uses = new IdentityHashMap<>();
    private final Map<String, @Nullable Binding> visible = new HashMap<>();

    /** The lambdas that become procedures. */
    final List<Node.Lambda> procedures = new ArrayList<>();

    /** The uses that can mean a global. */
    final List<Node.Name> globalUses = new ArrayList<>();

    final Set<String> localNames = new HashSet<>();
    private @Nullable Scope routine;
    private int topLevelStep;

    /**
     * One mention of a name.
     *
     * @param unsure the bindings whose definitions may not have run yet, innermost first
     * @param sure what it means if none has; null for the global
     * @param step of the top level
     */
    record Use(List<Binding> unsure, @Nullable Binding sure, int step, boolean isOperator) {}

    Scopes(List<Node> steps) {
        for (Node step : steps) {
            visit(step);
            topLevelStep++;
        }
    }

    Scope of(Node.Lambda lambda) {
        return Objects.requireNonNull(scopes.get(lambda));
    }

    Use of(Node.Name name) {
        return Objects.requireNonNull(uses.get(name));
    }

    /** Notes the definitions that these steps make in their own environment, and gives their names. */
    static Set<String> noteDefinitions(List<Node> steps, DefinitionOrder order) {
        Set<String> names = new LinkedHashSet<>();
        for (int i = 0; i < steps.size(); i++) {
            Node step = steps.get(i);
            if (step instanceof Node.Define define) {
                order.defines(i, define.name().name());
                names.add(define.name().name());
            }
            noteInner(step instanceof Node.Define define ? define.value() : step, order, names);
        }
        return names;
    }

    private static void noteInner(Node node, DefinitionOrder order, Set<String> names) {
        if (node instanceof Node.Define define) {
            order.mayChange(define.name().name());
            names.add(define.name().name());
        }
        for (Node child : node instanceof Node.Lambda ? List.<Node>of() : Nodes.children(node)) {
            noteInner(child, order, names);
        }
    }

    private void visit(Node node) {
        if (node instanceof Node.Name name) {
            resolve(name, false);
        } else if (node instanceof Node.Lambda lambda) {
            procedures.add(lambda);
            enter(lambda, null);
        } else if (node instanceof Node.Apply call) {
            for (Node operand : call.operands()) {
                visit(operand);
            }
            if (call.operator() instanceof Node.Lambda lambda) {
                enter(lambda, call.operands());
            } else if (call.operator() instanceof Node.Name name) {
                resolve(name, true);
            } else {
                visit(call.operator());
            }
        } else {
            for (Node child : Nodes.children(node)) {
                visit(child);
            }
        }
    }

    /** There are operands if the lambda is applied on the spot. */
    private void enter(Node.Lambda lambda, @Nullable List<Node> operands) {
        Scope scope = new Scope(lambda);
        scopes.put(lambda, scope);
        Scope outerRoutine = routine;
        routine = operands == null ? scope : routine;
        scope.routine = routine;
        declare(lambda, scope, operands);
        for (Node step : scope.steps) {
            visit(step);
            scope.step++;
        }
        for (Binding binding : scope.bindings.values()) {
            visible.put(binding.name, binding.outer);
            if (binding.procedure != null) {
                of(binding.procedure).holder = binding;
            }
        }
        routine = outerRoutine;
    }

    private void declare(Node.Lambda lambda, Scope scope, @Nullable List<Node> operands) {
        for (Symbol formal : lambda.formals()) {
            bind(formal.name(), scope, true);
        }
        for (String name : noteDefinitions(scope.steps, scope.order)) {
            Binding binding = bind(name, scope, false);
            binding.isEarly = binding.isFormal || !scope.order.isDefinedOnce(name);
        }
        for (int i = 0; i < scope.steps.size(); i++) {
            if (scope.steps.get(i) instanceof Node.Define define && define.value() instanceof Node.Lambda value) {
                hold(bind(define.name().name(), scope, false), value);
            } else {
                scope.order.runsCode(i);
            }
        }
        if (operands != null
                && operands.size() == 1
                && lambda.formals().size() == 1
                && !lambda.rest()
                && operands.get(0) instanceof Node.Lambda value) {
            hold(bind(lambda.formals().get(0).name(), scope, true), value);
        }
    }

    private static void hold(Binding binding, Node.Lambda value) {
        binding.procedure = binding.isEarly ? null : value;
    }

    private Binding bind(String name, Scope scope, boolean isFormal) {
        Binding binding = scope.bindings.get(name);
        if (binding == null) {
            binding = new Binding(name, scope, isFormal, visible.get(name));
            scope.bindings.put(name, binding);
            visible.put(name, binding);
            localNames.add(name);
        }
        return binding;
    }

    private void resolve(Node.Name name, boolean isOperator) {
        List<Binding> unsure = List.of();
        Binding binding = visible.get(name.text());
        for (; binding != null && !isBound(binding); binding = binding.outer) {
            unsure = unsure.isEmpty() ? new ArrayList<>() : unsure;
            unsure.add(binding);
            binding.isEarly = true;
            binding.isRead = true;
        }
        uses.put(name, new Use(unsure, binding, topLevelStep, isOperator));
        if (binding == null) {
            globalUses.add(name);
            return;
        }
        boolean callsDirectly = isOperator && unsure.isEmpty() && binding.procedure != null;
        binding.isRead |= !callsDirectly;
        Scope owner = binding.scope;
        if (!binding.isFormal && !owner.order.precedes(binding.name, owner.step)) {
            owner.looksAhead |= !callsDirectly || !owner.order.precedes(binding.name, owner.step + 1);
        }
        if (routine != null && owner.routine != routine && !callsDirectly) {
            routine.captures = true;
        }
    }

    private static boolean isBound(Binding binding) {
        return binding.isFormal || binding.scope.order.isSettledIn(binding.scope.step, binding.name);
    }
}
