package org.theorylisp.compiler.lang.theory.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Text;

/** Looks at the parts of syntax trees. */
public final class Nodes {
    private Nodes() {}

    /** The node and all the expressions in it. A name that is captured or set counts as one; a name being bound does not. */
    public static List<Node> all(Node root) {
        List<Node> nodes = new ArrayList<>();
        nodes.add(root);
        for (int i = 0; i < nodes.size(); i++) {
            addChildren(nodes.get(i), nodes);
        }
        return nodes;
    }

    /** The expressions directly in the node. */
    public static List<Node> children(Node node) {
        List<Node> children = new ArrayList<>();
        addChildren(node, children);
        return children;
    }

    /** The {@code n} of {@code $n}; 0 for any other name. */
    public static int argumentNumber(String name) {
        if (name.length() < 2 || name.length() > 9 || name.charAt(0) != '$' || name.charAt(1) == '0') {
            return 0;
        }
        for (int i = 1; i < name.length(); i++) {
            if (name.charAt(i) < '0' || name.charAt(i) > '9') {
                return 0;
            }
        }
        return Integer.parseInt(name, 1, name.length(), 10);
    }

    public static List<String> texts(List<Node.Name> names) {
        List<String> texts = new ArrayList<>();
        for (Node.Name name : names) {
            texts.add(name.text());
        }
        return texts;
    }

    /** The name that this very node reads or asks about. */
    public static @Nullable String read(Node node) {
        return node instanceof Node.Name variable ? variable.text() : probed(node);
    }

    /** The name that this very node defines or sets. */
    public static @Nullable String written(Node node) {
        if (node instanceof Node.Define define) {
            return define.name().text();
        }
        return node instanceof Node.Set update ? update.name().text() : null;
    }

    /** The name that this very node asks about, if it is a call of {@code defined?} on a string literal. */
    public static @Nullable String probed(Node node) {
        return node instanceof Node.Apply call
                        && call.isCallOf("defined?")
                        && call.arguments().size() == 1
                        && call.arguments().get(0) instanceof Node.Literal literal
                        && literal.value() instanceof Text name
                ? name.toString()
                : null;
    }

    /** The value, if the node is a literal or {@code (void)}. */
    public static @Nullable Object constant(Node node) {
        if (node instanceof Node.Apply call
                && call.isCallOf("void")
                && call.arguments().isEmpty()) {
            return Atom.VOID;
        }
        return node instanceof Node.Literal literal ? literal.value() : null;
    }

    /** Of a {@code regex} or an argument {@code #"a"} that gives way at run time, the automaton or the string; else the node. */
    public static Node asWritten(Node node) {
        if (node instanceof Node.Splice splice
                && splice.list() instanceof Node.If choice
                && "#".equals(probed(choice.test()))
                && choice.otherwise() instanceof Node.Apply list
                && list.arguments().size() == 1
                && list.arguments().get(0) instanceof Node.Literal string
                && string.span().equals(splice.span())) {
            return string;
        }
        return node instanceof Node.If choice
                        && choice.then() instanceof Node.Apply call
                        && call.isCallOf("regex")
                        && choice.test() instanceof Node.If test
                        && "regex".equals(probed(test.test()))
                        && choice.otherwise() instanceof Node.Automaton automaton
                ? automaton
                : node;
    }

    /** Whether evaluating it can neither fail nor depend on anything. */
    public static boolean isSelfContained(Node node) {
        return constant(node) != null
                || (node instanceof Node.ProcedureExpr procedure
                        && procedure.captures().isEmpty());
    }

    private static void addChildren(Node node, List<Node> into) {
        if (node instanceof Node.Name || node instanceof Node.Literal) {
            return;
        }
        if (node instanceof Node.Apply call) {
            if (probed(call) == null) {
                into.add(call.operator());
                into.addAll(call.arguments());
            }
        } else if (node instanceof Node.Splice splice) {
            into.add(splice.list());
        } else if (node instanceof Node.Define define) {
            into.add(define.value());
        } else if (node instanceof Node.Set update) {
            Collections.addAll(into, update.name(), update.value());
        } else if (node instanceof Node.Let let) {
            into.addAll(let.values());
            into.add(let.body());
        } else if (node instanceof Node.If branch) {
            Collections.addAll(into, branch.test(), branch.then(), branch.otherwise());
        } else if (node instanceof Node.Cond cond) {
            into.addAll(cond.tests());
            into.addAll(cond.results());
        } else if (node instanceof Node.Try guarded) {
            Collections.addAll(into, guarded.body(), guarded.handler());
        } else if (node instanceof Node.While loop) {
            Collections.addAll(into, loop.test(), loop.body());
        } else if (node instanceof Node.ProcedureExpr procedure) {
            addParts(procedure, into);
        }
    }

    private static void addParts(Node.ProcedureExpr procedure, List<Node> into) {
        into.addAll(procedure.captures());
        if (procedure instanceof Node.Lambda lambda) {
            into.add(lambda.body());
        } else if (procedure instanceof Node.PolishExpr polish) {
            into.addAll(polish.items());
        } else if (procedure instanceof Node.Automaton automaton) {
            for (StateNode state : automaton.states()) {
                addIfPresent(state.base(), into);
                addIfPresent(state.output(), into);
                for (TransitionNode transition : state.transitions()) {
                    into.add(transition.condition());
                    into.addAll(transition.operations());
                    addIfPresent(transition.output(), into);
                }
            }
        }
    }

    private static void addIfPresent(@Nullable Node node, List<Node> into) {
        if (node != null) {
            into.add(node);
        }
    }
}
