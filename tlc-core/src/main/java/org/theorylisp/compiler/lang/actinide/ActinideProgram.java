package org.theorylisp.compiler.lang.actinide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Staging;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.actinide.lower.Exposure;
import org.theorylisp.compiler.lang.actinide.lower.UnitBuilder;
import org.theorylisp.compiler.lang.actinide.stage.EarlyStage;
import org.theorylisp.compiler.lang.actinide.stage.Speculation;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;
import org.theorylisp.compiler.lang.actinide.syntax.SourceFormReader;
import org.theorylisp.compiler.lang.actinide.syntax.SpanTable;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Definition;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.InternalErrors;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.runtime.actinide.FormReader;
import org.theorylisp.runtime.actinide.Notation;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.value.Symbol;

/** An Actinide program that has been read and expanded. */
final class ActinideProgram implements SourceProgram {
    private final SpanTable spans = new SpanTable();
    private final EarlyStage stage;
    private final SourceFiles files;
    private final Diagnostics diagnostics;

    /** In a run at once, the forms before a faulty one are run before it is reported. */
    private @Nullable CompileError firstError;

    /** Set if a form that a macro needs has failed: the program will never get further than that. */
    private @Nullable CompileError cutShort;

    private boolean needsCompiler;

    ActinideProgram(SourceFiles files, Loader loader, Host host, Diagnostics diagnostics) {
        this.files = files;
        this.diagnostics = diagnostics;
        stage = new EarlyStage(loader, host, spans);
        loader.progress().collects(diagnostics.errors());
        for (SourceFile text : files.readGiven()) {
            try {
                read(text);
            } catch (CompileError error) {
                if (!files.portable && !diagnostics.recovers()) {
                    firstError = error;
                    return;
                }
                diagnostics.error(error);
            }
        }
    }

    @Override
    public List<Finding> check() {
        if (cutShort != null) {
            diagnostics.error(cutShort);
        } else if (diagnostics.errors().isEmpty()) {
            UnitBuilder builder = builder(Exposure.NONE);
            builder.program(Report.NOTHING);
            builder.warnings().forEach(diagnostics::warn);
        }
        return diagnostics.findings();
    }

    private void read(SourceFile text) {
        SourceFormReader forms = new SourceFormReader(text, spans);
        while (cutShort == null) {
            Object form = forms.read();
            if (form == FormReader.END) {
                return;
            }
            try {
                stage.add(form, forms.place());
            } catch (CompileError error) {
                diagnostics.error(error);
            } catch (Staging.FormFailed earlier) {
                cutShort = CompileError.caused(forms.place(), "a form that this one's macros need", earlier.failure);
                stage.forms.add(new Node.Failing(cutShort.getMessage(), forms.place()));
            } catch (RuntimeException other) {
                throw InternalErrors.on(forms.place(), other);
            }
        }
    }

    private List<Node> wholeProgram() {
        if (cutShort != null) {
            throw cutShort;
        }
        return stage.forms;
    }

    @Override
    public List<String> expansion() {
        List<String> lines = new ArrayList<>();
        for (Node form : wholeProgram()) {
            if (!(form instanceof Node.Replay)) {
                lines.add(Notation.of(Nodes.form(form)));
            }
        }
        return lines;
    }

    @Override
    public Unit lower(Report report, boolean analyse) {
        Unit unit = builder(analyse ? Exposure.NONE : Exposure.ALL).program(report);
        if (analyse && needsCompiler) {
            Speculation.addTwins(unit, stage.forms, files.origin(), stage.builtins());
        }
        return unit;
    }

    @Override
    public Unit lowerForJava(boolean analyse) {
        wholeProgram();
        return builder(analyse ? Exposure.TO_JAVA : Exposure.ALL).program(Report.NOTHING);
    }

    private UnitBuilder builder(Exposure exposure) {
        UnitBuilder builder = new UnitBuilder(stage.forms, files.origin(), stage.builtins(), exposure, false);
        needsCompiler = builder.needsCompiler();
        return builder;
    }

    @Override
    public List<Definition> definitions() {
        Map<String, Definition> found = new LinkedHashMap<>();
        for (Node step : Nodes.steps(new Node.Begin(stage.forms, files.origin()))) {
            if (step instanceof Node.Define define) {
                Definition.Kind kind = Definition.Kind.VALUE;
                List<String> parameters = new ArrayList<>();
                if (define.value() instanceof Node.Lambda lambda) {
                    kind = lambda.rest() ? Definition.Kind.VARIADIC_PROCEDURE : Definition.Kind.PROCEDURE;
                    for (Symbol formal : lambda.formals().subList(0, lambda.required())) {
                        parameters.add(formal.name());
                    }
                }
                String name = define.name().name();
                found.put(name, new Definition(name, kind, parameters, SourceText.commentAbove(define.span(), ';')));
            }
        }
        return List.copyOf(found.values());
    }

    @Override
    public Set<Path> sources() {
        return files.paths;
    }

    @Override
    public boolean needsCompiler() {
        return needsCompiler;
    }

    @Override
    public void afterRun() {
        if (firstError != null) {
            throw firstError;
        }
    }
}
