package org.theorylisp.compiler.machine.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.machine.importer.Convention;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.source.NearName;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.Span;

/** The automata in a Theory Lisp program, each under the name of the nearest definition or {@code let} around it. */
public final class WrittenMachines {
    private static final int MOST_LISTED = 20;

    private final String source;
    private final @Nullable Path path;
    private final IdentityHashMap<Node, Span> commented = new IdentityHashMap<>();
    private final List<Found> found = new ArrayList<>();
    private final Map<String, Node> definitions = new HashMap<>();

    /** With {@code whole} it is the value of a global, and not a part of a procedure or of another machine. */
    private record Found(String name, Node.Diagram automaton, boolean whole) {}

    public WrittenMachines(MachineSource source, List<Node> forms) {
        this.source = source.file() == null ? "the machine" : source.file().toString();
        this.path = source.file();
        forms.forEach(form -> search(form, "automaton", false));
    }

    /** The graph of a source that has a {@linkplain MachineSource#sketch sketch}. */
    public static StateGraph sketched(MachineSource source, @Nullable String name) {
        MachineSource.Translation translation = Objects.requireNonNull(source.translation());
        if (name != null && !name.equals(translation.name())) {
            throw new CannotDraw(
                    source.original().name() + " has no automaton called `" + name + "`",
                    "--machine takes one of: " + translation.name());
        }
        return JflapGraph.of(translation.name(), Objects.requireNonNull(source.sketch()));
    }

    /** Without a name, the program's one machine. Parts, and machines of included files, count only if they are all. */
    public StateGraph graph(@Nullable String name) {
        Map<String, Found> named = named();
        if (name != null) {
            Node.Diagram automaton = named.containsKey(name) ? named.get(name).automaton() : behind(name, named);
            if (automaton == null) {
                String near = NearName.hint(name, named.keySet());
                throw new CannotDraw(
                        source + " has no automaton called `" + name + "`", near != null ? near : choices(named));
            }
            return graph(name, automaton);
        }
        Map<String, Found> likely = preferring(
                preferring(named, machine -> isOwn(machine.automaton().span().file())), Found::whole);
        if (likely.size() != 1) {
            throw new CannotDraw(
                    source + (likely.isEmpty() ? " has no automaton" : " has several automata"), choices(named));
        }
        Found only = likely.values().iterator().next();
        return graph(only.name(), only.automaton());
    }

    private StateGraph graph(String name, Node.Diagram automaton) {
        Span definition = commented.get(automaton);
        Convention convention = definition == null ? null : Convention.in(SourceText.commentAbove(definition, ';'));
        return convention == null ? WrittenGraph.of(name, automaton) : ImportedGraph.of(name, automaton, convention);
    }

    private boolean isOwn(SourceFile file) {
        return file.path() == null || file.path().equals(path);
    }

    private void search(Node node, String name, boolean whole) {
        if (node instanceof Node.Define define) {
            definitions.put(define.name().text(), define.value());
            commented.put(define.value(), define.span());
            search(define.value(), define.name().text(), true);
        } else if (node instanceof Node.Bind let) {
            for (int i = 0; i < let.names().size(); i++) {
                search(let.values().get(i), let.names().get(i).text(), false);
            }
            search(let.body(), name, whole);
        } else {
            if (node instanceof Node.Diagram automaton) {
                found.add(new Found(name, automaton, whole));
            }
            Nodes.children(node).forEach(child -> search(child, name, false));
        }
    }

    /** A global's last definition has its plain name. Others that share a name are numbered: {@code m.2}. */
    private Map<String, Found> named() {
        Map<String, Found> named = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        found.stream().filter(Found::whole).forEach(machine -> named.put(machine.name(), machine));
        for (Found machine : found) {
            if (!machine.whole() && named.putIfAbsent(machine.name(), machine) != null) {
                named.putIfAbsent(machine.name() + "." + (counts.merge(machine.name(), 1, Integer::sum) + 1), machine);
            }
        }
        return named;
    }

    /** Follows {@code (define m other)} and {@code (define m (maker ...))}, also into the library. */
    private Node.@Nullable Diagram behind(String name, Map<String, Found> named) {
        Set<String> seen = new HashSet<>();
        String current = name;
        while (seen.add(current)) {
            Found machine = named.get(current);
            if (machine != null) {
                return machine.automaton();
            }
            Node value = definitions.containsKey(current) ? definitions.get(current) : Library.definition(current);
            value = value instanceof Node.Lambda maker ? maker.body() : value;
            if (value instanceof Node.Diagram automaton) {
                return automaton;
            }
            if ((value instanceof Node.Apply call ? call.operator() : value) instanceof Node.Name next) {
                current = next.text();
            }
        }
        return null;
    }

    private static Map<String, Found> preferring(Map<String, Found> machines, Predicate<Found> preferred) {
        Map<String, Found> kept = new LinkedHashMap<>(machines);
        kept.values().removeIf(preferred.negate());
        return kept.isEmpty() ? machines : kept;
    }

    private static String choices(Map<String, Found> named) {
        if (named.isEmpty()) {
            return "a diagram is drawn from an (automaton\\N ...) form";
        }
        return named.keySet().stream()
                .limit(MOST_LISTED)
                .collect(Collectors.joining(
                        ", ", "--machine takes one of: ", named.size() > MOST_LISTED ? ", ..." : ""));
    }
}
