package org.theorylisp.compiler.lang.actinide.stage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.tiers.Recompiler;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.actinide.expand.Expander;
import org.theorylisp.compiler.lang.actinide.expand.Macros;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.compiler.lang.actinide.lower.Exposure;
import org.theorylisp.compiler.lang.actinide.lower.UnitBuilder;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;
import org.theorylisp.compiler.lang.actinide.syntax.SourceFormReader;
import org.theorylisp.compiler.lang.actinide.syntax.SpanTable;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Limits;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.actinide.Evaluation;
import org.theorylisp.runtime.abi.actinide.FormEvaluator;
import org.theorylisp.runtime.actinide.FormReader;
import org.theorylisp.runtime.actinide.Several;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;

/** Expands and evaluates one form after another in an instance that is already there, each as a unit of its own. */
public final class LiveStage implements FormEvaluator, Macros {
    /** The place of a form that was never in a file. */
    static final Span NOWHERE = new Span(new SourceFile("(eval)", ""), 0, "");

    private final Loader loader;
    public final Builtins builtins;
    private final SpanTable spans = new SpanTable();
    private final Expander expander;
    private final Speculation.Twins twins;
    private Context context;

    /** It becomes what the instance's {@code eval} calls. */
    public LiveStage(Context context, Loader loader, boolean minimal) {
        this.context = context;
        this.loader = loader;
        this.builtins = new Builtins(minimal);
        this.expander = new Expander(this, spans, !minimal);
        this.twins = new Speculation.Twins(context.instance());
        context.instance().define(Evaluation.EVALUATOR, this);
        if (loader instanceof Recompiler recompiler) {
            recompiler.start(context);
        }
    }

    /** Runs no more than so many forms, and gives the result of the last. */
    public Object run(Context caller, SourceFile text, Report report, int mostForms) {
        SourceFormReader forms = new SourceFormReader(text, spans);
        Object result = Several.NONE;
        for (int i = 0; i < mostForms; i++) {
            Object form = forms.read();
            if (form == FormReader.END) {
                break;
            }
            context = caller;
            Node node = expander.topLevel(form, forms.place());
            Unit whole = report == Report.ECHO ? asWholeProgram(node) : null;
            result = whole != null ? loader.run(whole, context) : evaluate(List.of(node), report);
        }
        return result;
    }

    /**
     * For a form whose value is only printed, or a definition by a call. Null if a procedure that it makes could outlast it,
     * since that would keep the definitions of today.
     */
    private @Nullable Unit asWholeProgram(Node form) {
        Node code = form instanceof Node.Define define && define.value() instanceof Node.Apply ? define.value() : form;
        if (!(loader instanceof Recompiler recompiler) || defines(code)) {
            return null;
        }
        Dependencies needed = new Dependencies(code, builtins, recompiler);
        Dependencies.Reach reach = needed.reach();
        if (reach == Dependencies.Reach.ANYTHING
                || (form instanceof Node.Define define
                        && needed.assumed.contains(define.name().name()))) {
            return null;
        }
        needed.definitions.addAll(needed.aliases);
        needed.definitions.add(form);
        UnitBuilder builder = new UnitBuilder(needed.definitions, form.span(), builtins, Exposure.NONE, true);
        if (builder.needsCompiler()) {
            return null;
        }
        Unit unit = builder.increment(Report.ECHO, context.instance());
        needed.resolveAliases(unit);
        boolean leavesNothing = code == form && reach == Dependencies.Reach.CONSTANTS;
        return leavesNothing || ProcedureFlow.staysWithin(unit) ? unit : null;
    }

    private static boolean defines(Node node) {
        for (Node child : node instanceof Node.Lambda ? List.<Node>of() : Nodes.children(node)) {
            if (defines(child)) {
                return true;
            }
        }
        return node instanceof Node.Define || node instanceof Node.DefineMacro || node instanceof Node.DefineRule;
    }

    Object evaluate(List<Node> forms, Report report) {
        Unit unit = new UnitBuilder(forms, forms.get(0).span(), builtins, Exposure.ALL, true)
                .increment(report, context.instance());
        if (loader instanceof Recompiler recompiler
                && forms.size() == 1
                && forms.get(0) instanceof Node.Define define
                && define.value() instanceof Node.Lambda) {
            return context.run(DefinitionTemplate.load(define, unit, builtins, recompiler));
        }
        return loader.run(unit, context);
    }

    @Override
    public Object expand(Context caller, Object form) {
        return Nodes.form(expanded(caller, form, "expand"));
    }

    @Override
    public Object eval(Context caller, Object form) {
        Node node = expanded(caller, form, "eval");
        twins.prepareFor(node);
        Object known = node instanceof Node.Name name ? caller.instance().global(name.text()) : null;
        return node instanceof Node.Literal literal
                ? literal.value()
                : known != null ? known : evaluate(List.of(node), Report.NOTHING);
    }

    private Node expanded(Context caller, Object form, String builtin) {
        context = caller;
        try {
            return expander.topLevel(form, NOWHERE);
        } catch (CompileError error) {
            throw Failure.causedBy(error.getCause(), RuntimeErrors.CANNOT_EXPAND, builtin, error.getMessage());
        }
    }

    @Override
    public @Nullable Object find(String name) {
        return context.instance().global(PREFIX + name);
    }

    @Override
    public Object call(String name, Procedure transformer, Object arguments, Span place) {
        context.seeAllNames();
        return transformer.invoke(context, Pair.items(arguments, name));
    }

    @Override
    public void step() {
        Limits.step(context);
    }
}
