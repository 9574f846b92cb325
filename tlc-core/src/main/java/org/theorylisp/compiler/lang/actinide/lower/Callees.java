package org.theorylisp.compiler.lang.actinide.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.actinide.library.Builtin;
import org.theorylisp.compiler.lang.actinide.syntax.Node;

/** Tells what an operator calls, and which nodes may yield other than one value. */
final class Callees {
    private final Scopes scopes;
    private final Globals globals;
    private final IdentityHashMap<Node.Lambda, Boolean> yieldingSeveral = new IdentityHashMap<>();

    /** Whether a procedure that is not known at the call may. */
    private boolean unknownMay;

    Callees(Scopes scopes, Globals globals) {
        this.scopes = scopes;
        this.globals = globals;
        unknownMay = globals.isOpen || globals.isExported || globals.reflects;
        for (Node.Name name : scopes.globalUses) {
            Builtin builtin = globals.builtins.get(name.text());
            unknownMay |= builtin != null
                    && builtin.mayYieldSeveral()
                    && (!scopes.of(name).isOperator() || builtin(name) == null);
        }
        List<Node.Lambda> procedures = new ArrayList<>(scopes.procedures);
        for (int known = -1; known < yieldingSeveral.size(); Collections.reverse(procedures)) {
            known = yieldingSeveral.size();
            for (Node.Lambda lambda : procedures) {
                if (!yieldingSeveral.containsKey(lambda) && mayYieldSeveral(lambda.body())) {
                    yieldingSeveral.put(lambda, true);
                    unknownMay = true;
                }
            }
        }
    }

    /** The lambda whose procedure the operator gives, unless it is unbound. */
    Node.@Nullable Lambda procedure(Node operator) {
        if (!(operator instanceof Node.Name name) || !scopes.of(name).unsure().isEmpty()) {
            return null;
        }
        Scopes.Use use = scopes.of(name);
        if (use.sure() != null) {
            return use.sure().procedure;
        }
        return globals.constant(name.text(), use.step()) instanceof Node.Lambda lambda
                ? lambda
                : globals.onlyProcedure(name.text());
    }

    /** The builtin that the operator is sure to give. */
    @Nullable
    Builtin builtin(Node operator) {
        Builtin likely = likelyBuiltin(operator);
        return likely != null && globals.isUntouched(likely.name()) ? likely : null;
    }

    /** The builtin that the operator gives as long as its global is unbound. */
    @Nullable
    Builtin likelyBuiltin(Node operator) {
        return operator instanceof Node.Name name
                        && scopes.of(name).sure() == null
                        && scopes.of(name).unsure().isEmpty()
                ? globals.builtins.get(name.text())
                : null;
    }

    boolean mayYieldSeveral(Node node) {
        if (node instanceof Node.If choice) {
            return mayYieldSeveral(choice.then()) || mayYieldSeveral(choice.otherwise());
        }
        if (node instanceof Node.Begin begin) {
            return !begin.steps().isEmpty()
                    && mayYieldSeveral(begin.steps().get(begin.steps().size() - 1));
        }
        if (node instanceof Node.Values values) {
            return values.parts().size() != 1 || mayYieldSeveral(values.parts().get(0));
        }
        if (!(node instanceof Node.Apply call)) {
            return !(node instanceof Node.Literal || node instanceof Node.Name || node instanceof Node.Lambda);
        }
        if (call.operator() instanceof Node.Lambda lambda) {
            return mayYieldSeveral(lambda.body());
        }
        Node.Lambda procedure = procedure(call.operator());
        Builtin builtin = builtin(call.operator());
        return procedure != null
                ? yieldingSeveral.containsKey(procedure)
                : builtin != null ? builtin.mayYieldSeveral() : unknownMay;
    }
}
