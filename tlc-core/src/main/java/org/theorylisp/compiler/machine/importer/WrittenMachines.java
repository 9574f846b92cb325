package org.theorylisp.compiler.machine.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.Problem;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.Span;

/** The automata in a Theory Lisp program, each under the name of the nearest definition or {@code let} around it. */
public final class WrittenMachines {
    private final @Nullable Path path;
    private final IdentityHashMap<Node, Span> commented = new IdentityHashMap<>();
    private final List<Found> found = new ArrayList<>();
    private final Map<String, Node> definitions = new HashMap<>();
    private final Set<String> bound = new HashSet<>();

    /** With {@code whole} it is the value of a global, and not a part of a procedure or of another machine. */
    private record Found(String name, Node.Automaton automaton, boolean whole) {}

    public WrittenMachines(@Nullable Path path, List<Node> forms) {
        this.path = path;
        forms.forEach(form -> search(form, "automaton", false));
    }

    /** Without a name, the program's one machine. Parts, and machines of included files, count only if they are all. */
    public StateMachine machine(@Nullable String name) {
        Map<String, Found> named = named();
        if (name != null) {
            Node.Automaton automaton = behind(name, named);
            if (automaton == null) {
                throw missing(path, name, named.keySet());
            }
            return read(name, automaton);
        }
        Map<String, Found> likely = preferring(
                preferring(named, machine -> isOwn(machine.automaton().span().file())), Found::whole);
        if (likely.size() != 1) {
            throw missing(path, null, named.keySet());
        }
        Found only = likely.values().iterator().next();
        return read(only.name(), only.automaton());
    }

    static Refusal missing(@Nullable Path file, @Nullable String wanted, Set<String> names) {
        Object source = file == null ? "the machine" : file;
        Problem unnamed = names.isEmpty() ? MachineProblems.NO_AUTOMATON : MachineProblems.SEVERAL_AUTOMATA;
        String report =
                wanted == null ? unnamed.report(source) : MachineProblems.NO_SUCH_AUTOMATON.report(source, wanted);
        return Refusal.offering(report, wanted, names);
    }

    private StateMachine read(String name, Node.Automaton automaton) {
        StateMachine written = AutomatonReader.read(name, automaton, bound);
        Span definition = commented.get(automaton);
        return definition == null
                ? written
                : ImportedFileReader.original(written, SourceText.commentAbove(definition, ';'));
    }

    private boolean isOwn(SourceFile file) {
        return file.path() == null || file.path().equals(path);
    }

    private void search(Node node, String name, boolean whole) {
        if (Nodes.written(node) != null) {
            bound.add(Nodes.written(node));
        }
        if (node instanceof Node.Lambda lambda) {
            lambda.parameters().forEach(parameter -> bound.add(parameter.text()));
        }
        if (node instanceof Node.Define define) {
            definitions.put(define.name().text(), define.value());
            commented.put(define.value(), define.span());
            search(define.value(), define.name().text(), true);
        } else if (node instanceof Node.Let let) {
            for (int i = 0; i < let.names().size(); i++) {
                bound.add(let.names().get(i).text());
                search(let.values().get(i), let.names().get(i).text(), false);
            }
            search(let.body(), name, whole);
        } else {
            if (node instanceof Node.Automaton automaton) {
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
    private Node.@Nullable Automaton behind(String name, Map<String, Found> named) {
        Set<String> seen = new HashSet<>();
        String current = name;
        while (seen.add(current)) {
            Found machine = named.get(current);
            if (machine != null) {
                return machine.automaton();
            }
            Node value = definitions.containsKey(current) ? definitions.get(current) : Library.definition(current);
            value = value instanceof Node.Lambda maker ? maker.body() : value;
            if (value instanceof Node.Automaton automaton) {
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
}
