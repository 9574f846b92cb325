package org.theorylisp.compiler.lang.actinide.stage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;

/**
 * A procedure that a top-level {@code define} has made late. A version of it has the present definitions of all that it
 * calls compiled in. There is none if it makes procedures or calls values: those could meet other definitions.
 */
final class DefinitionTemplate extends Template {
    private final Node.Define definition;
    private final Builtins builtins;
    private final Routine.Description description;

    private DefinitionTemplate(Node.Define definition, Builtins builtins, Routine.Description description) {
        this.definition = definition;
        this.builtins = builtins;
        this.description = description;
    }

    /** Loads the unit of a definition of a lambda, with a hook in its procedure. */
    static Program load(Node.Define definition, Unit unit, Builtins builtins, Recompiler recompiler) {
        Routine routine = unit.entry().mentioned().get(0);
        Template template = new DefinitionTemplate(definition, builtins, Objects.requireNonNull(routine.description()));
        recompiler.add(template, false);
        routine.setBody(Hooks.procedure(template.number(), routine, routine.body()));
        Program program = recompiler.load(unit, recompiler.instance());
        recompiler.attach(program, List.of(template));
        return program;
    }

    private String name() {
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
        List<Node> forms = definitions(assumptions);
        if (forms.isEmpty() || forms.get(0) != definition) {
            return null;
        }
        forms.add(new Node.Name(definition.name(), definition.span()));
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

    /** Those that hold now for its own name, and for the names that it leads to. None if a builtin's is no procedure's. */
    private List<Node> definitions(Assumptions assumptions) {
        List<Node> forms = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        List<Node> nodes = new ArrayList<>(List.of(new Node.Name(definition.name(), definition.span())));
        for (int i = 0; i < nodes.size(); i++) {
            nodes.addAll(Nodes.children(nodes.get(i)));
            if (nodes.get(i) instanceof Node.Name name && seen.add(name.text())) {
                Object value = assumptions.valueOf(name.text());
                if (assumptions.templateOf(value) instanceof DefinitionTemplate other
                        && other.name().equals(name.text())) {
                    forms.add(other.definition);
                    nodes.add(other.definition);
                    assumptions.assumeValue(name.text());
                } else if (builtins.has(name.text())) {
                    if (value != null) {
                        return List.of();
                    }
                    assumptions.assumeValue(name.text());
                }
            }
        }
        return forms;
    }
}
