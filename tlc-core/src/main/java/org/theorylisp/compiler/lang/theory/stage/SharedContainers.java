package org.theorylisp.compiler.lang.theory.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.theorylisp.compiler.lang.theory.expand.Stage;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.value.Container;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/**
 * Takes the vectors, hash tables and records of compile time over to the program. Each gets a private global, so that
 * what was shared stays shared, and a value may hold itself.
 */
final class SharedContainers {
    private static final String PREFIX = Node.PRIVATE + "container-";

    private final Instance instance;
    private final IdentityHashMap<Container, Node.Name> names = new IdentityHashMap<>();
    private final List<Container> containers = new ArrayList<>();

    SharedContainers(Instance instance) {
        this.instance = instance;
    }

    static boolean isName(String global) {
        return global.startsWith(PREFIX);
    }

    /** The global holds the container in the running instance at once. */
    Node name(Container container, Span place) {
        Node.Name name = names.get(container);
        if (name == null) {
            name = new Node.Name(PREFIX + instance.names().size(), place);
            names.put(container, name);
            containers.add(container);
            instance.define(name.text(), container);
        }
        return name;
    }

    /** The forms that make them again in another instance, as they are now. Tables are filled last, when their keys are whole. */
    List<Node> definitions(Stage stage) {
        List<Node> empty = new ArrayList<>();
        List<Node> filling = new ArrayList<>();
        Deque<Node> tables = new ArrayDeque<>();
        for (int i = 0; i < containers.size(); i++) { // Quoting the parts of one may add others.
            Container container = containers.get(i);
            Node.Name name = Objects.requireNonNull(names.get(container));
            Span place = name.span();
            Object[] parts = container.parts();
            if (container.kind() == Container.Kind.RECORD) {
                Node shape = new Node.Literal(Text.of(container.shape()), place);
                empty.add(new Node.Define(name, call("record", place, shape), place));
                for (int index = 0; index < parts.length; index++) {
                    filling.add(call(
                            "record-set!",
                            place,
                            new Node.Literal((long) index, place),
                            shape,
                            shape,
                            name,
                            stage.quote(parts[index], place)));
                }
                continue;
            }
            boolean isVector = container.kind() == Container.Kind.VECTOR;
            empty.add(new Node.Define(name, call(isVector ? "vector" : "hash-table", place), place));
            Node fill = call("fill!", place, name, stage.quote(Pair.list(parts), place));
            if (isVector) {
                filling.add(fill);
            } else {
                tables.push(fill);
            }
        }
        empty.addAll(filling);
        empty.addAll(tables);
        return empty;
    }

    private static Node call(String builtin, Span place, Node... arguments) {
        return new Node.Apply(new Node.Name(Node.PRIVATE + builtin, place), List.of(arguments), place);
    }
}
