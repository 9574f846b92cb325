package org.theorylisp.compiler.lang.muon;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.muon.check.TestForm;
import org.theorylisp.compiler.lang.muon.check.TestRun;
import org.theorylisp.compiler.lang.muon.expand.Definitions;
import org.theorylisp.compiler.lang.muon.expand.Defun;
import org.theorylisp.compiler.lang.muon.expand.Modules;
import org.theorylisp.compiler.lang.muon.expand.Operator;
import org.theorylisp.compiler.lang.muon.lower.Unfolder;
import org.theorylisp.compiler.lang.muon.lower.UnitBuilder;
import org.theorylisp.compiler.lang.muon.lower.UnitBuilder.Purpose;
import org.theorylisp.compiler.lang.muon.syntax.FormWriter;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Definition;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.runtime.host.Host;

/** A Muon program that has been read. */
final class MuonProgram implements SourceProgram {
    private final Host host;
    private final Diagnostics diagnostics;
    private final Modules modules;
    private final List<Term> forms = new ArrayList<>();
    private final Definitions definitions;
    private final SourceFiles files;

    MuonProgram(SourceFiles files, Loader loader, Host host, Diagnostics diagnostics) {
        this.files = files;
        this.host = host;
        this.diagnostics = diagnostics;
        modules = new Modules(files, diagnostics);
        for (SourceFile file : files.readGiven()) {
            forms.addAll(modules.readProgram(file));
        }
        definitions = new Definitions(modules, forms, diagnostics);
        // Expansion has limits of its own on each form, so the watch is only on the program as a whole.
        for (Term form : forms) {
            loader.progress().reads(form.span.file());
        }
        loader.progress().reaches(files.origin());
    }

    @Override
    public List<String> expansion() {
        builder(Purpose.RUN).program(Report.NOTHING, true);
        Unfolder unfolder = new Unfolder(definitions);
        List<String> lines = new ArrayList<>();
        for (Term form : modules.headers) {
            lines.add(FormWriter.text(form));
        }
        for (Term form : forms) {
            lines.add(unfolder.text(form));
        }
        return lines;
    }

    @Override
    public Unit lower(Report report, boolean analyse) {
        UnitBuilder builder = builder(Purpose.RUN);
        return warn(builder, builder.program(report, true), host);
    }

    @Override
    public Unit lowerForJava(boolean analyse) {
        UnitBuilder builder = builder(analyse ? Purpose.JAVA : Purpose.HOSTED);
        return warn(builder, builder.library(exported().values()), host);
    }

    /** Runs its tests and prints how they went. Gives whether none failed. */
    boolean test(Loader loader) {
        List<TestForm> tests =
                forms(Definitions.Role.TEST).stream().map(TestForm::of).toList();
        UnitBuilder builder = builder(Purpose.HOSTED);
        Unit unit = warn(
                builder, builder.tests(tests.stream().map(TestForm::expression).toList()), host);
        return new TestRun(host).run(tests, forms(Definitions.Role.SKIPPED_TEST).size(), unit, loader);
    }

    private List<Term> forms(Definitions.Role role) {
        return forms.stream().filter(form -> definitions.role(form) == role).toList();
    }

    @Override
    public List<Finding> check() {
        UnitBuilder builder = builder(Purpose.RUN);
        for (Term test : forms(Definitions.Role.TEST)) {
            try {
                builder.check(TestForm.of(test).expression());
            } catch (CompileError error) {
                diagnostics.error(error);
            }
        }
        builder.program(Report.NOTHING, true);
        builder.unmentionedFacts().forEach(diagnostics::warn);
        return diagnostics.sorted();
    }

    @Override
    public List<Definition> definitions() {
        List<Definition> all = new ArrayList<>();
        for (Operator operator : exported().values()) {
            Defun first = operator.functions.get(0);
            boolean variadic = operator.functions.size() > 1 || operator.isLeftAssociative();
            List<String> parameters = new ArrayList<>();
            for (Term.Name parameter : variadic ? List.<Term.Name>of() : first.parameters) {
                parameters.add(parameter.bare());
            }
            all.add(new Definition(
                    operator.name,
                    variadic ? Definition.Kind.VARIADIC_PROCEDURE : Definition.Kind.PROCEDURE,
                    parameters,
                    SourceText.commentAbove(first.form.span, ';')));
        }
        return all;
    }

    @Override
    public Set<Path> sources() {
        return files.paths;
    }

    /** The functions of the program's own files, by name. */
    private Map<String, Operator> exported() {
        Map<String, Operator> operators = new LinkedHashMap<>();
        for (Term form : forms) {
            for (Defun function : definitions.functionsOf(form)) {
                operators.putIfAbsent(
                        function.name.bare(), Objects.requireNonNull(definitions.operator(function.name)));
            }
        }
        return operators;
    }

    private UnitBuilder builder(Purpose purpose) {
        return new UnitBuilder(definitions, forms, files.origin(), diagnostics, host, purpose);
    }

    /** Says which facts may be misspelt calls, once the unit has been made. */
    static Unit warn(UnitBuilder builder, Unit unit, Host host) {
        for (Finding finding : builder.unmentionedFacts()) {
            host.printError(finding.asWarning());
        }
        return unit;
    }
}
