package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Atom;

/** Walks the syntax tree once. It notes bindings, references and calls, and gives terms to be lowered later. */
final class Binder {
    final SymbolTable table;
    final NameLowering names;

    /** The activation whose call of {@code map} or its like is being bound. */
    @Nullable
    Activation traversing;

    Binder(SymbolTable table, NameLowering names) {
        this.table = table;
        this.names = names;
    }

    Global global(String name) {
        Global global = table.globals.get(name);
        if (global == null) {
            global = new Global(name);
            table.globals.put(name, global);
        }
        return global;
    }

    Reference refer(String name, Scope scope, Reference.Role role, Span span) {
        Reference reference =
                new Reference(Library.holds(span) ? ProcedureBinder.hidden(name) : name, scope, role, span);
        Global global = global(reference.name);
        global.references.add(reference);
        table.references.add(reference);
        if (reference.own == null) {
            scope.activation().highestArgument =
                    Math.max(scope.activation().highestArgument, Nodes.argumentNumber(name));
            Node definition = global.provided == null ? Library.definition(name) : null;
            if (definition != null) {
                global.provided =
                        staticValue(definition, Library.publicName(name), new Scope(table.root, null, null, -1));
            }
        }
        return reference;
    }

    /** The node must be self-contained. */
    StaticValue staticValue(Node node, String name, Scope scope) {
        Object value = Nodes.constant(node);
        return value != null
                ? new StaticValue.Data(value)
                : new StaticValue.OfProcedure(
                        new ProcedureBinder(this).bind((Node.ProcedureExpr) node, name, scope), List.of());
    }

    Binding declare(String name, Span span, Scope scope) {
        Binding binding = new Binding(name, span, scope.innermost(), Objects.requireNonNull(scope.extent()));
        global(name).bindings.add(binding);
        return binding;
    }

    List<BoundExpr> bindAll(List<? extends Node> nodes, Scope scope) {
        List<BoundExpr> boundExprs = new ArrayList<>();
        for (Node node : nodes) {
            boundExprs.add(bind(node, scope));
        }
        return boundExprs;
    }

    BoundExpr bind(Node node, Scope scope) {
        if (node instanceof Node.Literal literal) {
            return () -> new Constant(literal.value());
        }
        if (node instanceof Node.Name name) {
            Reference reference = refer(name.text(), scope, Reference.Role.READ, name.span());
            return () -> names.read(reference);
        }
        if (node instanceof Node.Apply call) {
            return new CallBinder(this, scope).call(call);
        }
        if (node instanceof Node.If branch) {
            return choose(List.of(branch.test()), List.of(branch.then()), branch.otherwise(), scope);
        }
        if (node instanceof Node.Cond cond) {
            return choose(cond.tests(), cond.results(), new Node.Literal(Atom.VOID, cond.span()), scope);
        }
        if (node instanceof Node.Let let) {
            return let(let, scope);
        }
        if (node instanceof Node.Define define) {
            global(define.name().text()).definitions++;
            global(define.name().text()).startsPlain |= PolishBinder.isPlain(define.value());
            int first = table.procedures.size();
            BoundExpr value = named(define.value(), define.name().text(), scope);
            if (define.value() instanceof Node.ProcedureExpr) {
                table.procedures.get(first).holder = define.name().text();
            }
            return () -> names.define(define.name().text(), value.lower());
        }
        if (node instanceof Node.Set update) {
            return update(update, scope);
        }
        if (node instanceof Node.Try guarded) {
            return guarded(guarded, scope);
        }
        if (node instanceof Node.While loop) {
            return loop(loop, scope);
        }
        if (node instanceof Node.ProcedureExpr procedureExpr) {
            return named(procedureExpr, procedureExpr.kind(), scope);
        }
        throw Errors.MISPLACED_SPLICE.at(node.span());
    }

    /** If the node makes a procedure, that goes by the name. */
    private BoundExpr named(Node node, String name, Scope scope) {
        if (!(node instanceof Node.ProcedureExpr procedureExpr)) {
            return bind(node, scope);
        }
        Activation procedure = new ProcedureBinder(this).bind(procedureExpr, name, scope);
        table.escaping.add(procedure);
        return closure(procedureExpr, procedure, scope);
    }

    BoundExpr closure(Node.ProcedureExpr procedureExpr, Activation procedure, Scope scope) {
        List<BoundExpr> captured = bindAll(procedureExpr.captures(), scope);
        return () -> new Closure(procedure.routine(), BoundExpr.lowerAll(captured));
    }

    private BoundExpr choose(List<Node> testNodes, List<Node> resultNodes, Node otherwise, Scope scope) {
        List<BoundExpr> tests = bindAll(testNodes, scope);
        List<BoundExpr> results = bindAll(resultNodes, scope);
        BoundExpr last = bind(otherwise, scope);
        return () -> {
            Expr expr = last.lower();
            for (int i = tests.size() - 1; i >= 0; i--) {
                expr = new If(
                        tests.get(i).lower(),
                        results.get(i).lower(),
                        expr,
                        scope.site(testNodes.get(i).span()));
            }
            return expr;
        };
    }

    private BoundExpr update(Node.Set update, Scope scope) {
        String name = update.name().text();
        Reference reference = refer(name, scope, Reference.Role.WRITE, update.span());
        reference.readsFirst = update.readsFirst();
        if (reference.own != null) {
            reference.own.assigned = true;
        }
        BoundExpr value = named(update.value(), name, scope);
        return () -> names.write(reference, value.lower());
    }

    private BoundExpr let(Node.Let let, Scope outer) {
        Extent extent = new Extent();
        List<Scope> scopes = new ArrayList<>(List.of(outer.within(extent)));
        List<Binding> bindings = new ArrayList<>();
        for (Node.Name name : let.names()) {
            Scope before = scopes.get(bindings.size());
            Binding binding = declare(name.text(), name.span(), before);
            bindings.add(binding);
            scopes.add(before.with(binding));
        }
        Scope inside = scopes.get(bindings.size());
        List<List<BoundExpr>> values = new ArrayList<>();
        for (Binding binding : bindings) {
            Node value = let.values().get(values.size());
            Scope scope = scopes.get(values.size());
            if (value instanceof Node.ProcedureExpr procedureExpr) {
                binding.procedure = new ProcedureBinder(this).bind(procedureExpr, binding.name, inside);
                binding.procedure.holder = binding.name;
                binding.captured.addAll(IrFactory.variables(Nodes.texts(procedureExpr.captures())));
                values.add(bindAll(procedureExpr.captures(), scope));
            } else {
                binding.startsPlain = PolishBinder.isPlain(value);
                values.add(List.of(bind(value, scope)));
            }
        }
        BoundExpr body = bind(let.body(), inside);
        return () -> {
            Expr expr = body.lower();
            for (int i = bindings.size() - 1; i >= 0; i--) {
                expr = lowerBinding(bindings.get(i), BoundExpr.lowerAll(values.get(i)), expr);
            }
            return extent.around(expr);
        };
    }

    /** A procedure that is known wherever it is mentioned needs no value, only what it captures. */
    private Expr lowerBinding(Binding binding, List<Expr> values, Expr body) {
        if (binding.procedure == null) {
            return binding.bind(values.get(0), body);
        }
        if (table.global(binding.name).demoted) {
            return binding.bind(new Closure(binding.procedure.routine(), values), body);
        }
        return Exprs.let(binding.captured, values, body);
    }

    private BoundExpr guarded(Node.Try guarded, Scope scope) {
        Binding outer = scope.activation().outsideTry;
        scope.activation().outsideTry = scope.innermost();
        BoundExpr body = bind(guarded.body(), scope);
        scope.activation().outsideTry = outer;
        Extent extent = new Extent();
        Binding message = declare(guarded.message().text(), guarded.message().span(), scope.within(extent));
        BoundExpr handler = bind(guarded.handler(), scope.within(extent).with(message));
        Variable caught = new Variable(message.name);
        return () -> new Try(body.lower(), caught, extent.around(message.bind(caught.read(), handler.lower())));
    }

    private BoundExpr loop(Node.While loop, Scope scope) {
        Extent extent = new Extent();
        LoopSite hook = LoopSite.at(loop, scope.within(extent), table);
        BoundExpr test = bind(loop.test(), scope.within(extent));
        BoundExpr body = bind(loop.body(), scope.within(extent));
        Site site = scope.site(loop.test().span());
        return () -> {
            LoopHead head = new LoopHead(List.of());
            Expr again = new Recur(head, List.of());
            Expr turn = loop.testsFirst()
                    ? new If(test.lower(), Exprs.then(body.lower(), again), Expr.VOID, site)
                    : Exprs.then(body.lower(), new If(test.lower(), again, Expr.VOID, site));
            return extent.around(new Loop(head, List.of(), hook == null ? turn : hook.beforeTurn(turn)));
        };
    }
}
