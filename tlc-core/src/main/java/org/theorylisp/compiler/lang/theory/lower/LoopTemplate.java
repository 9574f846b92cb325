package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.tiers.Assumptions;
import org.theorylisp.compiler.frontend.tiers.Hooks;
import org.theorylisp.compiler.frontend.tiers.Specialization;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.runtime.abi.Procedure;

/**
 * A {@code while} or {@code do} of general code, from the start of any turn on; a call of {@code map} or its like; or a top-level form. A
 * version copies variables from their cells into its own, and back when it has ended.
 */
final class LoopTemplate extends SyntaxTemplate<Node> {
    private static final int MOST_VARIABLES = 24;

    /** Those that it mentions, and that no code could look at after an error in it. */
    final List<String> variables = new ArrayList<>();

    LoopTemplate(Catalogue catalogue, LoopSite loop, Origin origin) {
        super(catalogue, loop.node, loop.scope.activation().routine().name(), origin);
        Set<String> mentioned = new HashSet<>();
        for (Node part : Nodes.all(node)) {
            if (part instanceof Node.Name variable && !ClosedScopes.isAlwaysDynamic(variable.text())) {
                mentioned.add(variable.text());
            }
        }
        for (Binding binding = loop.scope.innermost();
                binding != null && binding != loop.outsideTry && variables.size() < MOST_VARIABLES;
                binding = binding.previous) {
            if (mentioned.remove(binding.name)) {
                variables.add(binding.name);
            }
        }
    }

    @Override
    protected String label() {
        return (node instanceof Node.While || !name.isEmpty() ? "the loop at " : "the form at ")
                + node.span().position();
    }

    @Override
    protected boolean made(Procedure value) {
        return false;
    }

    @Override
    protected @Nullable Specialization specialize(Assumptions assumptions) {
        // A program's own `fold` may be a loop of tail calls, and this call one of them.
        boolean isOwn = !name.isEmpty()
                && node instanceof Node.Apply call
                && assumptions.valueOf(((Node.Name) call.operator()).text()) != null;
        return isOwn ? null : VersionBuilder.build(catalogue, this, assumptions);
    }

    /** A procedure of the variables, which gives the list of the loop's value and their last values. */
    Node.Lambda asProcedure(List<String> copied) {
        List<Node.Name> parameters = new ArrayList<>();
        for (String variable : copied) {
            parameters.add(new Node.Name(variable, node.span()));
        }
        List<Node> results = new ArrayList<>(List.of(node));
        results.addAll(parameters);
        Node body = new Node.Apply(new Node.Name("list", node.span()), results, node.span());
        return new Node.Lambda(parameters.size(), List.of(), parameters, false, body, node.span());
    }

    /** The entry that calls that procedure. */
    static Routine entry(Routine procedure, List<String> copied) {
        List<Expr> operands = new ArrayList<>();
        List<Expr> steps = new ArrayList<>();
        Variable results = new Variable("results");
        Variable rest = new Variable("rest");
        for (String variable : copied) {
            operands.add(new Lookup(variable, Place.BINDING, null));
            Expr next = new Assign(rest, Primitives.CDR.on(Site.NONE, rest.read()));
            steps.add(new Store(variable, Place.BINDING, Primitives.CAR.on(Site.NONE, next)));
        }
        steps.add(Primitives.CAR.on(Site.NONE, results.read()));
        Routine entry = Hooks.entry(0);
        entry.setBody(new Let(
                results,
                new DirectCall(procedure, operands, Site.NONE),
                new Let(rest, results.read(), Exprs.sequence(steps))));
        return entry;
    }
}
