package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.frontend.tiers.Assumptions;
import org.theorylisp.compiler.frontend.tiers.Hooks;
import org.theorylisp.compiler.frontend.tiers.Specialization;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.lang.theory.library.Builtin;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Procedure;

/**
 * Top-level forms that are run once, with their definitions. Their version stands in for their general code, so the procedures
 * that it leaves in globals get theirs only when other code first calls them.
 */
final class TextTemplate extends SyntaxTemplate<Node> {
    /** With the parts of a {@code begin} in its place. */
    final List<Node> forms = new ArrayList<>();

    TextTemplate(Catalogue catalogue, List<Node> text, Span place, Origin origin) {
        super(catalogue, new Node.Apply(new Node.Name("begin", place), text, place), "", origin);
        add(node);
    }

    private void add(Node form) {
        if (form instanceof Node.Apply call
                && call.isCallOf("begin")
                && !call.splices()
                && !call.arguments().isEmpty()) {
            for (Node part : call.arguments()) {
                add(part);
            }
        } else {
            forms.add(form);
        }
    }

    /**
     * Whether a form may run long, and nothing in it is bound to need general code, or gains by running first. Java reads a machine's table from its
     * general code, so {@code forJava} rules out those too.
     */
    boolean isWorthVersion(boolean forJava) {
        boolean mayRunLong = false;
        for (Node form : forms) {
            if (LoopSite.mayRunLong(form)) {
                mayRunLong = true;
            } else if (definesComputedNumber(form)) {
                return false;
            }
        }
        for (Node part : mayRunLong ? Nodes.all(node) : List.<Node>of()) {
            if (part instanceof Node.Name read
                    ? Reachability.leavesProgram(read.text())
                    : forJava && part instanceof Node.Automaton) {
                return false;
            }
        }
        return mayRunLong;
    }

    /** To a version of a later form alone, that number is a constant. */
    private static boolean definesComputedNumber(Node form) {
        Builtin builtin = form instanceof Node.Define define
                        && define.value() instanceof Node.Apply call
                        && call.operator() instanceof Node.Name operator
                ? Library.builtin(operator.text())
                : null;
        return builtin != null
                && builtin.primitive() != null
                && Type.only(builtin.primitive().result(), Type.NUMBER);
    }

    @Override
    protected String label() {
        return "the text at " + forms.get(0).span().position();
    }

    @Override
    protected boolean made(Procedure value) {
        return false;
    }

    @Override
    protected @Nullable Specialization specialize(Assumptions assumptions) {
        return VersionBuilder.build(catalogue, this, assumptions);
    }

    /** The entry that runs the forms, and gives a list of the last one's value: its call is no tail call at top level. */
    Routine entry(VersionScopes scopes) {
        List<Expr> steps = new ArrayList<>();
        for (int i = 0; i < forms.size(); i++) {
            Expr step = scopes.steps.get(i).lower();
            if (forms.get(i) instanceof Node.Define define && Nodes.isSelfContained(define.value())) {
                StaticValue constant = scopes.table.global(define.name().text()).constant();
                step = constant == null
                        ? step
                        : scopes.builder.names.define(define.name().text(), value(constant));
            }
            steps.add(step);
        }
        steps.add(Exprs.list(List.of(steps.remove(steps.size() - 1)), Expr.NULL));
        Routine entry = Hooks.entry(0);
        entry.setBody(Exprs.sequence(steps));
        return entry;
    }

    /** A procedure that the version only calls by name stays its own, with all that is known of the arguments. */
    private Expr value(StaticValue constant) {
        if (constant instanceof StaticValue.Data data) {
            return new Constant(data.value());
        }
        Activation procedure = ((StaticValue.OfProcedure) constant).activation();
        Routine routine = procedure.routine();
        if (!procedure.escapes) {
            routine = routine.withoutCode();
            routine.parameters()
                    .addAll(IrFactory.variables(procedure.routine().parameters().size(), "input"));
            routine.setBody(Hooks.outside(catalogue.templateOf(procedure).number(), routine));
        }
        return new Closure(routine, List.of());
    }
}
