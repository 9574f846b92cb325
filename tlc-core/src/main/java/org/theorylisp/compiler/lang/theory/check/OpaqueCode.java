package org.theorylisp.compiler.lang.theory.check;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.expand.RecoveryState;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Text;

/** What may be done to names by code that is not in the syntax trees: by {@code eval} and {@code load}, or in a form with an error. */
public final class OpaqueCode {
    private static final Set<String> BRINGS_CODE = Set.of("eval", "load", "include", "define-syntax");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s()\\[\\]{}%\\\\:;\"]+");

    private final Set<String> names = new HashSet<>();
    private boolean anyName;

    /** {@code loaded} gives the text of the file that a {@code load} names, or null if there is none. */
    public OpaqueCode(
            List<Node> forms, RecoveryState recoveryState, BiFunction<String, Span, @Nullable String> loaded) {
        names.addAll(recoveryState.doubtfulNames);
        anyName = recoveryState.diagnostics.mayLackDefinitions();
        List<Node> nodes =
                forms.stream().flatMap(form -> Nodes.all(form).stream()).toList();
        Set<Node> understood = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Node node : nodes) {
            if (node instanceof Node.Apply call
                    && (call.isCallOf("eval") || call.isCallOf("load"))
                    && call.arguments().size() == 1
                    && Nodes.constant(call.arguments().get(0)) instanceof Text given) {
                understood.add(call.operator());
                add(call.isCallOf("eval") ? given.toString() : loaded.apply(given.toString(), call.span()));
            }
        }
        if (nodes.stream().anyMatch(node -> isReflective(node) && !understood.contains(node))) {
            anyName = true;
            for (Node node : nodes) {
                if (Nodes.constant(node) instanceof Text text) {
                    add(text.toString());
                }
            }
        }
    }

    /** Whether such code mentions the name. */
    boolean mentions(String name) {
        return names.contains(name);
    }

    boolean mayBind(String name) {
        return anyName || mentions(name);
    }

    private void add(@Nullable String code) {
        List<String> words =
                code == null ? List.of() : BETWEEN_WORDS.splitAsStream(code).toList();
        names.addAll(words);
        anyName |= code == null || words.stream().anyMatch(BRINGS_CODE::contains);
    }

    private static boolean isReflective(Node node) {
        return node instanceof Node.Name name
                && (name.text().equals("eval") || name.text().equals("load"));
    }
}
