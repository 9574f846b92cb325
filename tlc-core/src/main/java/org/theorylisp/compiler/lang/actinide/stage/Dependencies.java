package org.theorylisp.compiler.lang.actinide.stage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.frontend.tiers.Recompiler;
import org.theorylisp.compiler.lang.actinide.library.Builtin;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.actinide.LiveParts;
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

    /** Whether it can get at no other procedure, and at nothing in which one of its own could be left. */
    boolean isSealed() {
        for (Object value : data) {
            if (!LiveParts.in(value).isEmpty()) {
                return false;
            }
        }
        return !hidesBuiltin;
    }
}
