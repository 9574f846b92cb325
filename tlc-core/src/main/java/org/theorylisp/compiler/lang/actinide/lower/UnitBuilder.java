package org.theorylisp.compiler.lang.actinide.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.InternalErrors;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.abi.actinide.Evaluation;
import org.theorylisp.runtime.abi.actinide.Results;
import org.theorylisp.runtime.actinide.Notation;

/** Lowers top-level forms to a unit. */
public final class UnitBuilder {
    private static final Primitive SHOW = new Primitive(Results.class, "show", Type.OTHER, Effects.STATEFUL);

    private final List<Node> forms;
    private final Globals globals;
    private final Literals literals;
    private final Lowering lowering;
    private final Routine entry;

    /** With {@code incremental}, the code joins a running instance, and its literals are objects of that instance. */
    public UnitBuilder(List<Node> forms, Span origin, Builtins builtins, Exposure exposure, boolean incremental) {
        this.forms = forms;
        List<Node> steps = Nodes.steps(new Node.Begin(forms, origin));
        Scopes scopes = new Scopes(steps);
        globals = new Globals(steps, scopes, builtins, exposure);
        literals = new Literals(incremental);
        lowering = new Lowering(steps, scopes, globals, literals);
        entry = new Routine(
                "",
                Routine.Kind.PART,
                origin.file().text().isEmpty() && incremental ? Site.NONE : new Site(origin, "", null));
    }

    public Unit program(Report report) {
        entry.setBody(topLevel(report));
        List<String> reserved = new ArrayList<>(List.of(Program.ACTINIDE));
        for (String builtin : globals.isExported ? lowering.names.compiledIn : Set.<String>of()) {
            reserved.add(Evaluation.COMPILED_IN + builtin);
        }
        return new Unit(entry, true, !globals.isOpen && !globals.isExported, reserved);
    }

    /** It gives the result of the last form, and has to be the next code that runs in the instance. */
    public Unit increment(Report report, Instance instance) {
        entry.setBody(literals.handOver(topLevel(report), instance));
        return new Unit(entry, false, false, List.of());
    }

    public boolean needsCompiler() {
        return globals.reflects;
    }

    /** After lowering. */
    public List<Finding> warnings() {
        return lowering.warnings;
    }

    private Expr topLevel(Report report) {
        List<Expr> steps = new ArrayList<>();
        for (Node form : forms) {
            boolean written = !(form instanceof Node.Replay || form instanceof Node.Failing);
            if (report == Report.VERBOSE && written) {
                steps.add(IrFactory.announce(Notation.of(Nodes.form(form))));
            }
            Expr result;
            try {
                result = lowering.lower(form);
            } catch (RuntimeException thrown) {
                throw InternalErrors.on(form.span(), thrown);
            }
            boolean silent = report == Report.NOTHING || !written || form instanceof Node.Define;
            steps.add(
                    silent
                            ? result
                            : SHOW.on(Site.NONE, Exprs.text(report == Report.VERBOSE ? "Result: " : ""), result));
        }
        return Exprs.sequence(steps);
    }
}
