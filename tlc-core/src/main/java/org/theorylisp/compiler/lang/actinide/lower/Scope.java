package org.theorylisp.compiler.lang.actinide.lower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.DefinitionOrder;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;

/** The environment of one lambda's body. */
final class Scope {
    final Map<String, Binding> bindings = new LinkedHashMap<>();
    final DefinitionOrder order = new DefinitionOrder();
    final List<Node> steps;

    /** The scope of the procedure that its code is part of: another, or none, if the lambda is applied on the spot. */
    @Nullable
    Scope routine;

    /** The step that is being resolved. */
    int step;

    /** Whether a step mentions a name that it or a later step defines, other than a procedure that calls itself. */
    boolean looksAhead;

    /** Whether its procedure is sure to hold a variable of another, which makes each one a new object. */
    boolean captures;

    /** The variable that its procedure is known by. */
    @Nullable
    Binding holder;

    Scope(Node.Lambda lambda) {
        steps = Nodes.steps(lambda.body());
    }

    /** Whether the binding is made when the scope is entered, and assigned by its definitions. */
    boolean declaresFirst(Binding binding) {
        return binding.isEarly || (!binding.isFormal && binding.procedure != null && binding.isRead && looksAhead);
    }
}
