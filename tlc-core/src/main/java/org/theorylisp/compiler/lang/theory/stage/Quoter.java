package org.theorylisp.compiler.lang.theory.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.lang.theory.expand.MacroTable;
import org.theorylisp.compiler.lang.theory.expand.Parser;
import org.theorylisp.compiler.lang.theory.expand.Stage;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.lang.theory.syntax.Unparser;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.TokenStream;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Container;
import org.theorylisp.runtime.value.Described;
import org.theorylisp.runtime.value.Pair;

/** Turns values that exist at compile time back into expressions, so that they can cross to the program. */
final class Quoter {
    private final Map<String, Node> procedures = new HashMap<>();
    private final Stage stage;

    final SharedContainers containers;

    Quoter(Stage stage, Instance instance) {
        this.containers = new SharedContainers(instance);
        this.stage = stage;
    }

    /** Notes the procedures in code that is about to run, so that they keep their positions when they cross. */
    void remember(Node code) {
        for (Node node : Nodes.all(code)) {
            if (node instanceof Node.ProcedureExpr) {
                procedures.put(Unparser.shown(node), node);
            }
        }
    }

    Node quote(Object value, Span place) {
        if (value instanceof Described procedure) {
            return procedure(procedure, place);
        }
        if (value instanceof Container container) {
            return containers.name(container, place);
        }
        if (value instanceof TokenStream) {
            return new Node.Literal(Atom.VOID, place);
        }
        if (isData(value, Collections.newSetFromMap(new IdentityHashMap<>()))) {
            return new Node.Literal(value, place);
        }
        List<Node> items = new ArrayList<>();
        Object rest = value;
        for (; rest instanceof Pair pair; rest = pair.cdr()) {
            items.add(quote(pair.car(), place));
        }
        Node list = quote(rest, place);
        if (rest == Atom.NULL) {
            return new Node.Apply(new Node.Name("list", place), items, place);
        }
        for (int i = items.size() - 1; i >= 0; i--) {
            list = new Node.Apply(new Node.Name("cons", place), List.of(items.get(i), list), place);
        }
        return list;
    }

    private static boolean isData(Object value, Set<Pair> seen) {
        Object rest = value;
        for (; rest instanceof Pair pair && seen.add(pair); rest = pair.cdr()) {
            if (!isData(pair.car(), seen)) {
                return false;
            }
        }
        return !(rest instanceof Described || rest instanceof Container || rest instanceof TokenStream);
    }

    private Node procedure(Described procedure, Span place) {
        String source = procedure.source();
        Node expression = procedures.get(source);
        if (expression == null) {
            boolean written = source.startsWith("(") || source.startsWith("{");
            expression = written
                    ? new Parser(Lexer.tokens(source, place), new MacroTable(), stage).only()
                    : new Node.Name(Node.PRIVATE + source, place);
        }
        Object[] captures = procedure.captures();
        List<Node.Name> names = new ArrayList<>();
        List<Node> values = new ArrayList<>();
        for (int i = 0; i < captures.length; i += 2) {
            names.add(new Node.Name((String) captures[i], place));
            values.add(quote(captures[i + 1], place));
        }
        return names.isEmpty() ? expression : new Node.Let(names, values, expression, place);
    }
}
