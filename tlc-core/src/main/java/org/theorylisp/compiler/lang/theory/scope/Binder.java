package org.theorylisp.compiler.lang.theory.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
import org.theorylisp.compiler.lang.theory.library.BuiltinCalls;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Atom;

/** Walks the syntax tree once. It notes bindings, references and calls, and gives terms to be lowered later. */
final class Binder {
    final Facts facts;
    final NameLowering names;
    final BuiltinCalls builtins;

    Binder(Facts facts, NameLowering names, BuiltinCalls builtins) {
        this.facts = facts;
        this.names = names;
        this.builtins = builtins;
    }

    Global global(String name) {
        Global global = facts.globals.get(name);
        if (global == null) {
            global = new Global(name);
            facts.globals.put(name, global);
        }
        return global;
    }

    Reference refer(String name, Scope scope, Reference.Role role, Span span) {
        Reference reference =
                new Reference(Library.holds(span) ? ProcedureBinder.hidden(name) : name, scope, role, span);
        Global global = global(reference.name);
        global.references.add(reference);
        if (reference.own == null) {
            scope.activation().highestArgument =
                    Math.max(scope.activation().highestArgument, Reference.argumentNumber(name));
            Node definition = global.provided == null ? Library.definition(name) : null;
            if (definition != null) {
                global.provided = meaning(definition, Library.publicName(name), new Scope(facts.root, null, null, -1));
            }
        }
        return reference;
    }

    /** The node must be self-contained. */
    Meaning meaning(Node node, String name, Scope scope) {
        Object value = Nodes.constant(node);
        return value != null
                ? new Meaning.Data(value)
                : new Meaning.Known(new ProcedureBinder(this).bind((Node.Maker) node, name, scope), List.of());
    }

    Binding declare(String name, Scope scope) {
        Binding binding = new Binding(name, scope.innermost(), Objects.requireNonNull(scope.extent()));
        global(name).bindings.add(binding);
        return binding;
    }

    List<Term> bindAll(List<? extends Node> nodes, Scope scope) {
        List<Term> terms = new ArrayList<>();
        for (Node node : nodes) {
            terms.add(bind(node, scope));
        }
        return terms;
    }

    Term bind(Node node, Scope scope) {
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
        if (node instanceof Node.Branch branch) {
            return choose(List.of(branch.test()), List.of(branch.then()), branch.otherwise(), scope);
        }
        if (node instanceof Node.Cond cond) {
            return choose(cond.tests(), cond.results(), new Node.Literal(Atom.VOID, cond.span()), scope);
        }
        if (node instanceof Node.Bind let) {
            return let(let, scope);
        }
        if (node instanceof Node.Define define) {
            global(define.name().text()).definitions++;
            Term value = named(define.value(), define.name().text(), scope);
            return () -> names.define(define.name().text(), value.lower());
        }
        if (node instanceof Node.Update update) {
            return update(update, scope);
        }
        if (node instanceof Node.Attempt attempt) {
            return attempt(attempt, scope);
        }
        if (node instanceof Node.Repeat repeat) {
            return repeat(repeat, scope);
        }
        if (node instanceof Node.Maker maker) {
            return named(maker, ProcedureBinder.anonymous(maker), scope);
        }
        throw Errors.MISPLACED_SPLICE.at(node.span());
    }

    /** If the node makes a procedure, that goes by the name. */
    private Term named(Node node, String name, Scope scope) {
        if (!(node instanceof Node.Maker maker)) {
            return bind(node, scope);
        }
        Activation procedure = new ProcedureBinder(this).bind(maker, name, scope);
        facts.loose.add(procedure);
        return closure(maker, procedure, scope);
    }

    Term closure(Node.Maker maker, Activation procedure, Scope scope) {
        List<Term> captured = bindAll(maker.captures(), scope);
        return () -> new Closure(procedure.routine(), Term.lowerAll(captured));
    }

    private Term choose(List<Node> testNodes, List<Node> resultNodes, Node otherwise, Scope scope) {
        List<Term> tests = bindAll(testNodes, scope);
        List<Term> results = bindAll(resultNodes, scope);
        Term last = bind(otherwise, scope);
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

    private Term update(Node.Update update, Scope scope) {
        String name = update.name().text();
        Reference reference = refer(name, scope, Reference.Role.WRITE, update.span());
        if (update.value() instanceof Node.Apply call) {
            for (Node argument : call.arguments()) {
                reference.readsFirst |=
                        argument instanceof Node.Name read && read.text().equals(name);
            }
        }
        if (reference.own != null) {
            reference.own.assigned = true;
        }
        Term value = named(update.value(), name, scope);
        return () -> names.write(reference, value.lower());
    }

    private Term let(Node.Bind let, Scope outer) {
        Extent extent = new Extent();
        List<Scope> scopes = new ArrayList<>(List.of(outer.within(extent)));
        List<Binding> bindings = new ArrayList<>();
        for (Node.Name name : let.names()) {
            Scope before = scopes.get(bindings.size());
            Binding binding = declare(name.text(), before);
            bindings.add(binding);
            scopes.add(before.with(binding));
        }
        Scope inside = scopes.get(bindings.size());
        List<List<Term>> values = new ArrayList<>();
        for (Binding binding : bindings) {
            Node value = let.values().get(values.size());
            Scope scope = scopes.get(values.size());
            if (value instanceof Node.Maker maker) {
                binding.procedure = new ProcedureBinder(this).bind(maker, binding.name, inside);
                for (Node.Name capture : maker.captures()) {
                    binding.captured.add(new Variable(capture.text()));
                }
                values.add(bindAll(maker.captures(), scope));
            } else {
                values.add(List.of(bind(value, scope)));
            }
        }
        Term body = bind(let.body(), inside);
        return () -> {
            Expr expr = body.lower();
            for (int i = bindings.size() - 1; i >= 0; i--) {
                expr = lowerBinding(bindings.get(i), Term.lowerAll(values.get(i)), expr);
            }
            return extent.around(expr);
        };
    }

    /** A procedure that is known wherever it is mentioned needs no value, only what it captures. */
    private Expr lowerBinding(Binding binding, List<Expr> values, Expr body) {
        if (binding.procedure == null) {
            return binding.bind(values.get(0), body);
        }
        if (facts.global(binding.name).demoted) {
            return binding.bind(new Closure(binding.procedure.routine(), values), body);
        }
        return Exprs.let(binding.captured, values, body);
    }

    private Term attempt(Node.Attempt attempt, Scope scope) {
        Term body = bind(attempt.body(), scope);
        Extent extent = new Extent();
        Binding message = declare(attempt.message().text(), scope.within(extent));
        Term handler = bind(attempt.handler(), scope.within(extent).with(message));
        Variable caught = new Variable(message.name);
        return () -> new Try(body.lower(), caught, extent.around(message.bind(caught.read(), handler.lower())));
    }

    private Term repeat(Node.Repeat repeat, Scope scope) {
        Extent extent = new Extent();
        Term test = bind(repeat.test(), scope.within(extent));
        Term body = bind(repeat.body(), scope.within(extent));
        Site site = scope.site(repeat.test().span());
        return () -> {
            LoopHead head = new LoopHead(List.of());
            Expr again = new Recur(head, List.of());
            Expr turn = repeat.testsFirst()
                    ? new If(test.lower(), Exprs.then(body.lower(), again), Expr.VOID, site)
                    : Exprs.then(body.lower(), new If(test.lower(), again, Expr.VOID, site));
            return extent.around(new Loop(head, List.of(), turn));
        };
    }
}
