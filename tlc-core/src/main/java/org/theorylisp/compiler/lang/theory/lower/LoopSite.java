package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.tiers.Hooks;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.lang.theory.library.Builtin;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;

/** A place in general code that may run long in one call of its procedure, and so has versions of its own. */
final class LoopSite {
    private static final int MOST_SIZES = 4;

    final Node node;
    final Scope scope;

    /** The newest binding of its activation that a {@code catch} around it could see. */
    final @Nullable Binding outsideTry;

    int template;

    private LoopSite(Node node, Scope scope) {
        this.node = node;
        this.scope = scope;
        this.outsideTry = scope.activation().outsideTry;
    }

    /** Null where code is compiled only once. The variables in sight are kept in cells, where a version finds them. */
    static @Nullable LoopSite at(Node node, Scope scope, SymbolTable table) {
        if (!table.hasHooks || Library.holds(node.span())) {
            return null;
        }
        LoopSite loop = new LoopSite(node, scope);
        table.loops.add(loop);
        table.sites.add(new CallSite(scope, 0));
        return loop;
    }

    /** Whether it is a call of {@code map} or its like. */
    static boolean traverses(Node.Apply call) {
        Builtin builtin = call.operator() instanceof Node.Name name ? Library.builtin(name.text()) : null;
        // A call of `apply` may be a tail call, which a version's would not be.
        return builtin != null && builtin.callback() >= 0 && !builtin.name().equals("apply") && !setsInFrame(call);
    }

    /** Whether a top-level form has a loop or calls the program's own code, and may be made a procedure of. */
    static boolean mayRunLong(Node form) {
        boolean mayRunLong = false;
        for (Node part : outsideProcedures(form)) {
            if (part instanceof Node.Apply call) {
                String name = call.operator() instanceof Node.Name operator ? operator.text() : "";
                if (Reachability.leavesProgram(name)) {
                    return false;
                }
                mayRunLong |= traverses(call) || (Library.builtin(name) == null && Library.definition(name) == null);
            }
            mayRunLong |= part instanceof Node.While;
        }
        return mayRunLong && !setsInFrame(form);
    }

    /** Such a {@code set!} might make a variable in the frame around the node, which a version does not have. */
    private static boolean setsInFrame(Node node) {
        if (node instanceof Node.ProcedureExpr || node instanceof Node.Let || node instanceof Node.While) {
            return false;
        }
        for (Node child : Nodes.children(node)) {
            if (setsInFrame(child)) {
                return true;
            }
        }
        return node instanceof Node.Set;
    }

    private static List<Node> outsideProcedures(Node root) {
        List<Node> parts = new ArrayList<>(List.of(root));
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) instanceof Node.Apply call) {
                parts.addAll(call.arguments());
                parts.addAll(call.operator() instanceof Node.Name ? List.of() : List.of(call.operator()));
            } else if (!(parts.get(i) instanceof Node.ProcedureExpr)) {
                parts.addAll(Nodes.children(parts.get(i)));
            }
        }
        return parts;
    }

    Expr beforeForm(Expr form) {
        return Hooks.form(template, form);
    }

    Expr beforeTurn(Expr turn) {
        return Hooks.loop(template, Exprs.integer(1), turn);
    }

    /** The counts and lists that its operands name are all that is known, in time, of how long it will take. */
    Expr beforeTraversal(Expr call) {
        List<Expr> sizes = new ArrayList<>();
        for (Node part : outsideProcedures(node)) {
            if (sizes.size() == MOST_SIZES) {
                break;
            }
            if (part instanceof Node.Name name) {
                sizes.add(new Lookup(name.text(), Place.NEWEST, Expr.VOID));
            } else if (part instanceof Node.Literal literal && literal.value() instanceof Long count && count > 1) {
                sizes.add(Exprs.integer(count));
            }
        }
        return Hooks.loop(template, Hooks.extent(sizes), call);
    }
}
