package org.theorylisp.compiler.machine.importer;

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
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.Problem;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.Span;

/** The automata in a Theory Lisp program, each under the name of the nearest definition or {@code let} around it. */
public final class WrittenMachines {
    private static final Set<String> REFLECTIVE = Set.of("eval", "load", Node.PRIVATE + "eval", Node.PRIVATE + "load");

    private final @Nullable Path path;
    private final IdentityHashMap<Node, Span> commented = new IdentityHashMap<>();
    private final List<Found> found = new ArrayList<>();
    private final Map<String, Node> definitions = new HashMap<>();
    private final Set<String> bound = new HashSet<>();
    private final Map<String, Integer> writes = new HashMap<>();

    /** The globals that are defined once, at the top level, and never set. No value is the name of another. */
    private final Map<String, Node> constants = new HashMap<>();

    /** Whether code that is not in sight may run. */
    private boolean evaluates;

    /** With {@code whole} it is the value of a global, and not a part of a procedure or of another machine. */
    private record Found(String name, Node.Automaton automaton, boolean whole) {}

    public WrittenMachines(@Nullable Path path, List<Node> forms) {
        this.path = path;
        forms.forEach(form -> search(form, "automaton", false));
        for (Node form : forms) {
            if (form instanceof Node.Define define && isConstant(define.name().text())) {
                Node value = define.value();
                constants.put(
                        define.name().text(),
                        value instanceof Node.Name other ? constants.getOrDefault(other.text(), value) : value);
            }
        }
    }

    /** Tapes have their own use for a blank and a left end, and calls bind the others. */
    private boolean isConstant(String name) {
        return writes.getOrDefault(name, 0) == 1
                && !name.startsWith("$")
                && !Set.of("blank", "left-end", "nargs", "va_args").contains(name);
    }

    /**
     * The machine that this global is sure to hold once the top level has run, if its model says all that it does. A
     * proof may rest on it.
     */
    public @Nullable StateMachine certain(String name) {
        if (evaluates
                || writes.containsKey("blank")
                || writes.containsKey("left-end")
                || !(constants.get(name) instanceof Node.Automaton automaton)) {
            return null;
        }
        StateMachine written = AutomatonReader.rules(name, automaton, writes.keySet(), constants);
        List<String> comment =
                SourceText.commentAbove(Objects.requireNonNull(commented.get(definitions.get(name))), ';');
        if (written == null) {
            return null;
        }
        StateMachine counted = withoutEmptyStates(written, automaton);
        if (!ImportedFileReader.legend(comment).convention().isImported()) {
            return counted;
        }
        // A file that has been edited may count its steps in a way that no model has.
        StateMachine original = ImportedFileReader.original(written, comment);
        return original != written && counted.states().equals(written.states()) ? original : null;
    }

    /** A state with no transitions goes on without a step, so here it does what the next one does. */
    private static StateMachine withoutEmptyStates(StateMachine machine, Node.Automaton automaton) {
        List<State> states = new ArrayList<>(machine.states());
        for (int i = automaton.states().size() - 1; i >= 0; i--) {
            if (automaton.states().get(i).transitions().isEmpty()) {
                State empty = states.get(i);
                State next = states.get(empty.transitions().get(0).target());
                String output = empty.output().concat(next.output());
                states.set(
                        i,
                        new State(
                                empty.name(), next.verdict(), output, next.transitions(), "", "", empty.span(), null));
            }
        }
        return new StateMachine(
                machine.name(), machine.kind(), machine.tapes(), states, machine.convention(), machine.span());
    }

    /** Without a name, the program's one machine. Parts, and machines of included files, count only if they are all. */
    public StateMachine machine(@Nullable String name) {
        Found chosen = choose(name);
        return read(chosen.name(), chosen.automaton());
    }

    /** The name of that machine, which it takes no reading to tell. */
    public String nameOf(@Nullable String name) {
        return choose(name).name();
    }

    /** Whether its author wrote it as a {@code regex}. */
    public boolean isRegex(String name) {
        return AutomatonReader.isRegex(choose(name).automaton());
    }

    private Found choose(@Nullable String name) {
        Map<String, Found> named = named();
        if (name != null) {
            Node.Automaton automaton = behind(name, named);
            if (automaton == null) {
                throw missing(path, name, named.keySet());
            }
            return new Found(name, automaton, true);
        }
        Map<String, Found> likely = preferring(
                preferring(named, machine -> isOwn(machine.automaton().span().file())), Found::whole);
        if (likely.size() != 1) {
            throw missing(path, null, named.keySet());
        }
        return likely.values().iterator().next();
    }

    static Refusal missing(@Nullable Path file, @Nullable String wanted, Set<String> names) {
        Object source = file == null ? "the machine" : file;
        Problem unnamed = names.isEmpty() ? MachineProblems.NO_AUTOMATON : MachineProblems.SEVERAL_AUTOMATA;
        String report =
                wanted == null ? unnamed.report(source) : MachineProblems.NO_SUCH_AUTOMATON.report(source, wanted);
        return Refusal.offering(report, wanted, names);
    }

    private StateMachine read(String name, Node.Automaton automaton) {
        StateMachine written = AutomatonReader.read(name, automaton, bound, constants);
        Span definition = commented.get(automaton);
        return definition == null
                ? written
                : ImportedFileReader.original(written, SourceText.commentAbove(definition, ';'));
    }

    private boolean isOwn(SourceFile file) {
        return file.path() == null || file.path().equals(path);
    }

    private void search(Node node, String name, boolean whole) {
        if (node instanceof Node.Name used) {
            evaluates |= REFLECTIVE.contains(used.text());
            return;
        }
        if (node instanceof Node.Literal) {
            return;
        }
        String written = Nodes.written(node);
        if (written != null) {
            bound.add(written);
            writes.merge(written, 1, Integer::sum);
        }
        if (node instanceof Node.Lambda lambda) {
            lambda.parameters().forEach(parameter -> bound.add(parameter.text()));
        }
        if (node instanceof Node.Define define) {
            Node value = Nodes.asWritten(define.value());
            definitions.put(define.name().text(), value);
            commented.put(value, define.span());
            search(value, define.name().text(), true);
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
            for (Node child : Nodes.children(node)) {
                search(child, name, false);
            }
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
