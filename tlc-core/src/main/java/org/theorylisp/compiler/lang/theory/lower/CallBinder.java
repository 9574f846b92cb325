package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.lang.theory.library.Builtin;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;

/** Binds calls. */
final class CallBinder {

    private final Binder binder;
    private final Scope scope;

    CallBinder(Binder binder, Scope scope) {
        this.binder = binder;
        this.scope = scope;
    }

    Callee callee(Node node, int count, @Nullable Reference through) {
        CallSite site = new CallSite(scope, count);
        site.span = node.span();
        site.through = through;
        binder.table.sites.add(site);
        BoundExpr value;
        if (node instanceof Node.Name name) {
            Reference reference = binder.refer(name.text(), scope, Reference.Role.CALL, name.span());
            reference.through = through;
            site.via = reference;
            value = () -> binder.names.read(reference);
        } else if (node instanceof Node.ProcedureExpr procedureExpr) {
            Activation procedure = new ProcedureBinder(binder).bind(procedureExpr, procedureExpr.kind(), scope);
            site.written = procedure;
            procedure.isAppliedInPlace = through == null;
            value = binder.closure(procedureExpr, procedure, scope);
        } else {
            value = binder.bind(node, scope);
        }
        return new Callee(value, site, binder.names);
    }

    BoundExpr call(Node.Apply call) {
        Site site = scope.site(call.span());
        Builtin builtin = Library.reserved(call.operator());
        if (builtin != null) {
            return builtinCall(builtin, call, call.splices());
        }
        if (!binder.table.hasHooks || binder.traversing == scope.activation() || !LoopSite.traverses(call)) {
            return procedureCall(call, site);
        }
        // A chain of such calls is one loop, so that a version can fuse them.
        Activation outer = binder.traversing;
        LoopSite loop = LoopSite.at(call, scope, binder.table);
        binder.traversing = scope.activation();
        BoundExpr general = procedureCall(call, site);
        binder.traversing = outer;
        return loop == null ? general : () -> loop.beforeTraversal(general.lower());
    }

    private BoundExpr procedureCall(Node.Apply call, Site site) {
        List<Node> nodes = call.arguments();
        boolean splices = call.splices();
        Callee callee = callee(call.operator(), splices ? CallSite.ANY_COUNT : nodes.size(), null);
        List<BoundExpr> arguments = arguments(nodes, splices ? null : callee.call());
        return splices
                ? () -> callee.apply(list(nodes, arguments), site)
                : () -> callee.call(BoundExpr.lowerAll(arguments), site);
    }

    private BoundExpr builtinCall(Builtin builtin, Node.Apply call, boolean splices) {
        Site site = scope.site(call.span());
        String probed = Nodes.probed(call);
        if (probed != null && binder.refer(probed, scope, Reference.Role.PROBE, call.span()).own != null) {
            return () -> Expr.TRUE;
        }
        if (probed == null && Reachability.REFLECTIVE.contains(Library.publicName(builtin.name()))) {
            CallSite reflection = new CallSite(scope, CallSite.ANY_COUNT);
            reflection.span = call.span();
            binder.table.reflections.add(reflection);
        }
        List<BoundExpr> arguments = arguments(call.arguments(), null);
        if (splices) {
            return () -> binder.names.builtins.apply(builtin, list(call.arguments(), arguments), site);
        }
        return () ->
                binder.names.builtins.call(builtin, BoundExpr.lowerAll(arguments), site, binder.names.isInFrame(scope));
    }

    /** A procedure that is passed to the library's {@code map} or its like counts as called here. */
    private List<BoundExpr> arguments(List<Node> nodes, @Nullable CallSite call) {
        Reference operator = call == null ? null : call.via;
        Builtin builtin = operator == null ? null : binder.global(operator.name).builtin;
        List<BoundExpr> boundExprs = new ArrayList<>();
        for (Node node : nodes) {
            if (call != null && builtin != null && builtin.callback() == boundExprs.size()) {
                call.showsCallback = true;
                boundExprs.add(callee(node, builtin.callbackArity(nodes.size()), operator));
            } else {
                boundExprs.add(binder.bind(node instanceof Node.Splice splice ? splice.list() : node, scope));
            }
        }
        return boundExprs;
    }

    private Expr list(List<Node> nodes, List<BoundExpr> boundExprs) {
        List<Expr> values = BoundExpr.lowerAll(boundExprs);
        Expr list = Expr.NULL;
        int end = nodes.size();
        for (int i = end - 1; i >= 0; i--) {
            if (nodes.get(i) instanceof Node.Splice splice) {
                Site site = scope.site(splice.span());
                list = i == nodes.size() - 1
                        ? Primitives.REQUIRE_SPLICED.on(site, values.get(i))
                        : Primitives.SPLICE.on(site, values.get(i), Exprs.list(values.subList(i + 1, end), list));
                end = i;
            }
        }
        return Exprs.list(values.subList(0, end), list);
    }
}
