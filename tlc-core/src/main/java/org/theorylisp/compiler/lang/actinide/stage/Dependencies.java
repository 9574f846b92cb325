package org.theorylisp.compiler.lang.actinide.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.frontend.tiers.Recompiler;
import org.theorylisp.compiler.lang.actinide.library.Builtin;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.actinide.Sequences;
import org.theorylisp.runtime.actinide.LiveParts;
import org.theorylisp.runtime.actinide.MutableVector;
import org.theorylisp.runtime.actinide.Notation;

/** The definitions that hold now for the names that some code mentions, and for those that they lead to. */
final class Dependencies {
    final List<Node> definitions = new ArrayList<>();

    /** The names of those, and of the builtins that would be compiled in. */
    final List<String> assumed = new ArrayList<>();

    /** Whether a builtin's name means something that has no known definition. */
    boolean hidesBuiltin;

    /** The other values from outside that the code can get at. */
    private final List<Object> data = new ArrayList<>();

    Dependencies(Node code, Builtins builtins, Recompiler recompiler) {
        Set<String> seen = new HashSet<>();
        List<Node> nodes = new ArrayList<>(List.of(code));
        for (int i = 0; i < nodes.size(); i++) {
            nodes.addAll(Nodes.children(nodes.get(i)));
            if (nodes.get(i) instanceof Node.Literal literal) {
                data.add(literal.value());
            } else if (nodes.get(i) instanceof Node.Name name && seen.add(name.text())) {
                Object value = recompiler.instance().global(name.text());
                if (recompiler.templateOf(value) instanceof DefinitionTemplate known
                        && known.name().equals(name.text())) {
                    definitions.add(known.definition);
                    nodes.add(known.definition);
                    assumed.add(name.text());
                } else if (builtins.has(name.text())) {
                    hidesBuiltin |= value != null;
                    assumed.add(name.text());
                } else if (value != null && !isPlainBuiltin(value, builtins)) {
                    data.add(value);
                }
            }
        }
    }

    /** Another name for one that gives a single value, and runs no code but what it is given. */
    private static boolean isPlainBuiltin(Object value, Builtins builtins) {
        String source = value instanceof Procedure procedure ? procedure.source() : "";
        String name = source.startsWith(Notation.BUILTIN)
                ? source.substring(Notation.BUILTIN.length(), source.length() - 1)
                : "";
        Builtin builtin = builtins.get(name);
        return builtin != null && !builtin.mayYieldSeveral() && !name.equals("eval") && !name.equals("expand");
    }

    /** What the code can get at outside itself. */
    enum Reach {
        /** Nothing in which one of its own procedures could be left. */
        CONSTANTS,
        VECTORS,
        /** Procedures whose definitions are not known, or things of the host's. */
        ANYTHING
    }

    Reach reach() {
        Set<Object> vectors = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Object> values = new ArrayList<>(data);
        for (int i = 0; i < values.size(); i++) {
            for (Object part : LiveParts.in(values.get(i))) {
                if (!(part instanceof MutableVector vector)) {
                    return Reach.ANYTHING;
                }
                if (vectors.add(vector)) {
                    values.add(Sequences.vectorToList(vector));
                }
            }
        }
        return hidesBuiltin ? Reach.ANYTHING : vectors.isEmpty() ? Reach.CONSTANTS : Reach.VECTORS;
    }
}
