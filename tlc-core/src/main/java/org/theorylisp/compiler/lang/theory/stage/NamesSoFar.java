package org.theorylisp.compiler.lang.theory.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.lang.theory.library.Builtin;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.runtime.abi.Io;
import org.theorylisp.runtime.abi.Outside;

/** Follows a top level form by form, and knows which names the code that has run so far may have read. */
final class NamesSoFar {
    /** The builtins that reach the host, but neither change a file nor wait for something that could. */
    private static final Set<String> HARMLESS = Set.of(
            "display",
            "println",
            "putchar",
            "display-error",
            "command-line",
            "get-environment-variable",
            "current-seconds",
            "start-clock",
            "stop-clock");

    private final Set<String> read = new HashSet<>();
    private final Set<String> defined = new HashSet<>();

    /** By name, the procedures that are defined, and that nothing has asked for yet. */
    private final Map<String, List<Node>> waiting = new HashMap<>();

    /** Whether the files may no longer be as they were at the start. */
    boolean mayHaveChangedFiles;

    /** Whether the library's meaning of a name may have been used, before the program gave it one of its own. */
    boolean mayUseLibraryFirst;

    void add(Node form) {
        if (form instanceof Node.Define define
                && Nodes.isSelfContained(define.value())
                && !read.contains(define.name().text())) {
            waiting.putIfAbsent(define.name().text(), new ArrayList<>());
            Objects.requireNonNull(waiting.get(define.name().text())).add(form);
        } else {
            run(form);
        }
        for (Node node : Nodes.all(form)) {
            if (node instanceof Node.Define define
                    && Library.givesWay(define.name().text())) {
                String name = define.name().text();
                mayUseLibraryFirst |= defined.add(name) && (node != form || read.contains(name));
            }
        }
    }

    private void run(Node form) {
        Deque<Node> running = new ArrayDeque<>(List.of(form));
        while (!running.isEmpty()) {
            for (Node node : Nodes.all(running.pop())) {
                String name = Nodes.read(node);
                if (name != null && read.add(name)) {
                    running.addAll(waiting.getOrDefault(name, List.of()));
                    mayHaveChangedFiles |= mayChangeFiles(Library.builtin(name));
                }
            }
        }
    }

    private static boolean mayChangeFiles(@Nullable Builtin builtin) {
        Primitive primitive = builtin == null || HARMLESS.contains(builtin.name()) ? null : builtin.primitive();
        return primitive != null && (primitive.owner() == Io.class || primitive.owner() == Outside.class);
    }
}
