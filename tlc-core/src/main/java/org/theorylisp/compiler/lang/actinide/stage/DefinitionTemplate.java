package org.theorylisp.compiler.lang.actinide.stage;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.tiers.Assumptions;
import org.theorylisp.compiler.frontend.tiers.Hooks;
import org.theorylisp.compiler.frontend.tiers.Recompiler;
import org.theorylisp.compiler.frontend.tiers.Specialization;
import org.theorylisp.compiler.frontend.tiers.Template;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.compiler.lang.actinide.lower.Exposure;
import org.theorylisp.compiler.lang.actinide.lower.UnitBuilder;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;

/**
 * A procedure that a top-level {@code define} has made late. A version of it has the present definitions of all that it
 * calls compiled in. There is none if it makes procedures or calls values: those could meet other definitions.
 */
final class DefinitionTemplate extends Template {
    final Node.Define definition;
    private final Recompiler recompiler;
    private final Builtins builtins;
    private final Routine.Description description;

    private DefinitionTemplate(
            Node.Define definition, Builtins builtins, Routine.Description description, Recompiler recompiler) {
        this.recompiler = recompiler;
        this.definition = definition;
        this.builtins = builtins;
        this.description = description;
    }

    /** Loads the unit of a definition of a lambda, with a hook in its procedure. */
    static Program load(Node.Define definition, Unit unit, Builtins builtins, Recompiler recompiler) {
        Routine routine = unit.entry().mentioned().get(0);
        Template template =
                new DefinitionTemplate(definition, builtins, Objects.requireNonNull(routine.description()), recompiler);
        recompiler.add(template, false);
        routine.setBody(Hooks.procedure(template.number(), routine, routine.body()));
        Program program = recompiler.load(unit, recompiler.instance());
        recompiler.attach(program, List.of(template));
        return program;
    }

    String name() {
        return definition.name().name();
    }

    @Override
    protected String label() {
        return "`" + name() + "` at " + definition.span().position();
    }

    @Override
    protected boolean made(Procedure value) {
        return value.source().equals(description.source());
    }

    @Override
    protected @Nullable Specialization specialize(Assumptions assumptions) {
        Node own = new Node.Name(definition.name(), definition.span());
        Dependencies needed = new Dependencies(own, builtins, recompiler);
        List<Node> forms = needed.definitions;
        if (needed.hidesBuiltin || forms.isEmpty() || forms.get(0) != definition) {
            return null;
        }
        needed.assumed.forEach(assumptions::assumeValue);
        forms.add(own);
        UnitBuilder builder = new UnitBuilder(forms, definition.span(), builtins, Exposure.NONE, true);
        if (builder.needsCompiler()) {
            return null;
        }
        Unit unit = builder.increment(Report.NOTHING, assumptions.instance());
        for (Routine routine : unit.routines()) {
            for (Expr node : routine.nodes()) {
                boolean makesValue = node instanceof Closure && routine != unit.entry();
                if (makesValue || node instanceof Store || Effects.nodeMay(node, Effects.CALLS)) {
                    return null;
                }
            }
        }
        Expr entries = new Rewriter() {
            @Override
            public Expr visit(Closure closure) {
                return Exprs.list(List.of(new Closure(Hooks.entry(closure.routine()), List.of())), Expr.NULL);
            }
        }.rewrite(unit.entry().body());
        unit.entry().setBody(entries);
        return new Specialization(new Unit(unit.entry(), false, false, assumptions.names()), List.of(), List.of());
    }
}
