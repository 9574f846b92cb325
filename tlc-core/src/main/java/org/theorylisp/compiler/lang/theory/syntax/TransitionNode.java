package org.theorylisp.compiler.lang.theory.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A transition, as written.
 *
 * @param operations each is an expression to write, or a name whose text is an arrow or a dot
 */
public record TransitionNode(
        Node condition,
        List<Node> operations,
        Node.Name target,
        @Nullable Node output) {
    public static boolean isMovement(Node operation) {
        return operation instanceof Node.Name name
                && (name.text().equals("->")
                        || name.text().equals("<-")
                        || name.text().equals("."));
    }
}
