package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;

/** Finds which definitions a program can use, and whether it can reach code that is not in sight. */
public final class Reachability {
    static final Set<String> REFLECTIVE = Set.of("eval", "load", "defined?");

    private final Map<String, List<Node>> waiting = new HashMap<>();
    private final Set<String> mentioned = new HashSet<>(Library.SHARED);

    public Reachability(List<TopForm> forms) {
        Deque<Node> live = new ArrayDeque<>();
        for (TopForm form : forms) {
            if (form.node() instanceof Node.Define define && isUnused(define)) {
                waiting.putIfAbsent(define.name().text(), new ArrayList<>());
                Objects.requireNonNull(waiting.get(define.name().text())).add(define);
            } else {
                live.add(form.node());
            }
        }
        while (!live.isEmpty()) {
            for (Node node : Nodes.all(live.pop())) {
                String name = Nodes.read(node);
                if (name != null && mentioned.add(name)) {
                    live.addAll(waiting.getOrDefault(name, List.of()));
                }
            }
        }
    }

    /** Whether the builtin of this name may run code that is out of sight, the host's too, or look at any variable. */
    static boolean leavesProgram(String name) {
        String builtin = Library.publicName(name);
        return REFLECTIVE.contains(builtin) || builtin.equals(">>");
    }

    /** Whether it can reach {@code eval} or {@code load}. */
    public boolean needsCompiler() {
        return mentions("eval") || mentions("load");
    }

    /** Whether any name at all may be looked at while it runs. */
    boolean isOpen() {
        return needsCompiler() || mentions("defined?");
    }

    /** In a program that is not open: whether the form can be left out. */
    boolean isUnused(Node form) {
        return form instanceof Node.Define define
                && Nodes.isSelfContained(define.value())
                && !mentioned.contains(define.name().text())
                && (Library.holds(define.span()) || !makesAutomaton(define));
    }

    private static boolean makesAutomaton(Node form) {
        for (Node node : Nodes.all(form)) {
            if (node instanceof Node.Automaton) {
                return true;
            }
        }
        return false;
    }

    private boolean mentions(String builtin) {
        return mentioned.contains(builtin) || mentioned.contains(Node.PRIVATE + builtin);
    }
}
