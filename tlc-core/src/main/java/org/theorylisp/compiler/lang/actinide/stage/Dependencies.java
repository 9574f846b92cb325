package org.theorylisp.compiler.lang.actinide.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.frontend.tiers.Recompiler;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.actinide.library.Builtin;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.actinide.Sequences;
import org.theorylisp.runtime.actinide.LiveParts;
import org.theorylisp.runtime.actinide.MutableVector;
import org.theorylisp.runtime.actinide.Notation;
import org.theorylisp.runtime.value.Symbol;

/** The definitions that hold now for the names that some code mentions, and for those that they lead to. */
final class Dependencies {
    final List<Node> definitions = new ArrayList<>();

    /** Definitions for the other names that builtins have been given. */
    final List<Node.Define> aliases = new ArrayList<>();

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
                } else if (value != null) {
                    noteValue(name, value, builtins, recompiler.instance());
                }
            }
        }
    }

    /** Another name for a builtin is no hindrance if that gives a single value, and runs no code but what it is given. */
    private void noteValue(Node.Name name, Object value, Builtins builtins, Instance instance) {
        String source = value instanceof Procedure procedure ? procedure.source() : "";
        String own = source.startsWith(Notation.BUILTIN)
                ? source.substring(Notation.BUILTIN.length(), source.length() - 1)
                : "";
        Builtin builtin = builtins.get(own);
        if (builtin == null || builtin.mayYieldSeveral() || own.equals("eval") || own.equals("expand")) {
            data.add(value);
        } else if (instance.global(own) == null) {
            aliases.add(
                    new Node.Define(Symbol.of(name.text()), new Node.Name(Symbol.of(own), name.span()), name.span()));
            assumed.addAll(List.of(name.text(), own));
        }
    }

    /** For a unit with the {@link #aliases}: puts each builtin where its other name is read, and leaves that global as it is. */
    void resolveAliases(Unit unit) {
        Map<String, Expr> values = new HashMap<>();
        for (Node.Define alias : aliases) {
            for (Expr node : unit.entry().nodes()) {
                if (node instanceof Expr.Store store
                        && store.name().equals(alias.name().name())) {
                    values.put(store.name(), store.value());
                }
            }
        }
        Rewriter resolver = new Rewriter() {
            @Override
            public Expr visit(Expr.Store store) {
                return values.containsKey(store.name()) ? Expr.VOID : super.visit(store);
            }

            @Override
            public Expr visit(Expr.Lookup lookup) {
                return values.get(lookup.name()) instanceof Expr.Closure builtin
                        ? new Expr.Closure(builtin.routine(), builtin.captured())
                        : super.visit(lookup);
            }
        };
        for (Routine routine : values.isEmpty() ? List.<Routine>of() : unit.routines()) {
            routine.setBody(resolver.rewrite(routine.body()));
        }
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
