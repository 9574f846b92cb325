package org.theorylisp.compiler.lang.theory.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;

/** What a whole program does with each name. */
final class NameUsage {
    private final Map<String, List<Node>> definitions = new HashMap<>();
    private final Map<String, Integer> bindings = new HashMap<>();
    private final Set<String> assigned = new HashSet<>();
    private final Set<String> made = new HashSet<>();
    private final Set<String> called = new HashSet<>();
    private final Set<String> probed = new HashSet<>();
    private boolean hasPolish;

    NameUsage(List<Node> forms) {
        Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        forms.stream()
                .flatMap(form -> Nodes.all(form).stream())
                .filter(seen::add)
                .forEach(this::add);
    }

    /** Whether every PN expression binds it. */
    static boolean isArgument(String name) {
        return name.equals("nargs") || Nodes.argumentNumber(name) > 0;
    }

    /** The expressions that {@code define} gives it. */
    List<Node> definitions(String name) {
        return definitions.getOrDefault(name, List.of());
    }

    /** How many parameters and variables of {@code let} or {@code catch} have the name. */
    int bindings(String name) {
        return bindings.getOrDefault(name, 0) + (hasPolish && isArgument(name) ? 1 : 0);
    }

    boolean isAssigned(String name) {
        return assigned.contains(name);
    }

    boolean isCalled(String name) {
        return called.contains(name);
    }

    /** Whether a {@code set!} may make the variable, or the program asks if it is there. */
    boolean mayAppear(String name) {
        return made.contains(name) || probed.contains(name);
    }

    Stream<String> knownNames() {
        return Stream.of(definitions.keySet(), bindings.keySet(), made).flatMap(Set::stream);
    }

    private void add(Node node) {
        if (node instanceof Node.Define define) {
            List<Node> values = definitions.computeIfAbsent(define.name().text(), name -> new ArrayList<>());
            // A procedure that is defined at compile time is defined again for the program.
            if (values.isEmpty() || values.get(values.size() - 1) != define.value()) {
                values.add(define.value());
            }
        } else if (node instanceof Node.Set update) {
            String name = update.name().text();
            assigned.add(name);
            if (!update.readsFirst()) {
                made.add(name);
            }
        } else if (node instanceof Node.Apply call) {
            Optional.ofNullable(Nodes.probed(call)).ifPresent(probed::add);
            if (call.operator() instanceof Node.Name name) {
                called.add(name.text());
            }
        }
        hasPolish |= node instanceof Node.PolishExpr;
        boundBy(node).forEach(name -> bindings.merge(name, 1, Integer::sum));
    }

    /** The variables that the node makes, other than copies that it captures. */
    static List<String> boundBy(Node node) {
        if (node instanceof Node.Lambda lambda) {
            return Stream.concat(
                            lambda.parameters().stream().map(Node.Name::text),
                            lambda.variadic() ? Stream.of("va_args") : Stream.empty())
                    .toList();
        }
        if (node instanceof Node.Let let) {
            return Nodes.texts(let.names());
        }
        return node instanceof Node.Try guarded ? List.of(guarded.message().text()) : List.of();
    }
}
