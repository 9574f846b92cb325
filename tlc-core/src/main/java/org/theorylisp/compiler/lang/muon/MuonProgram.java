package org.theorylisp.compiler.lang.muon;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.theorylisp.compiler.frontend.Progress;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.muon.lower.TopLevel;
import org.theorylisp.compiler.lang.muon.lower.TopLevel.Purpose;
import org.theorylisp.compiler.lang.muon.lower.Unfolder;
import org.theorylisp.compiler.lang.muon.module.Definitions;
import org.theorylisp.compiler.lang.muon.module.Defun;
import org.theorylisp.compiler.lang.muon.module.Modules;
import org.theorylisp.compiler.lang.muon.module.Operator;
import org.theorylisp.compiler.lang.muon.syntax.Faults;
import org.theorylisp.compiler.lang.muon.syntax.FormWriter;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Definition;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.host.Host;

/** A Muon program that has been read. */
final class MuonProgram implements SourceProgram {
    private final Host host;
    private final Faults faults;
    private final Modules modules;
    private final List<Term> forms = new ArrayList<>();
    private final Definitions definitions;
    private final Span origin;

    MuonProgram(Sources sources, Host host, boolean portable, Faults faults) {
        this.host = host;
        this.faults = faults;
        modules = new Modules(sources, portable, host.policy().files(), faults);
        List<SourceFile> files = new ArrayList<>();
        if (sources.text() != null) {
            files.add(sources.text());
        }
        for (Path path : sources.files()) {
            files.add(sources.read(path, portable));
        }
        for (SourceFile file : files) {
            forms.addAll(modules.readProgram(file));
        }
        origin = new Span(files.get(0), 0, "");
        definitions = new Definitions(modules, forms, faults);
    }

    /** Expansion has limits of its own on each form, so the watch is only on the program as a whole. */
    MuonProgram watchedBy(Progress progress) {
        for (Term form : forms) {
            progress.reads(form.span.file());
        }
        progress.reaches(origin);
        return this;
    }

    @Override
    public List<String> expansion() {
        topLevel(Purpose.RUN).program(Report.NOTHING, true);
        Unfolder unfolder = new Unfolder(definitions);
        List<String> lines = new ArrayList<>();
        for (Term form : modules.headers()) {
            lines.add(FormWriter.text(form));
        }
        for (Term form : forms) {
            lines.add(unfolder.text(form));
        }
        return lines;
    }

    @Override
    public Unit lower(Report report, boolean analyse) {
        TopLevel topLevel = topLevel(Purpose.RUN);
        return warn(topLevel, topLevel.program(report, true), host);
    }

    @Override
    public Unit lowerForJava(boolean analyse) {
        TopLevel topLevel = topLevel(analyse ? Purpose.JAVA : Purpose.HOSTED);
        return warn(topLevel, topLevel.library(exported().values()), host);
    }

    /** As {@link TopLevel#tests} describes. */
    Unit lowerTests(List<Term> tested) {
        TopLevel topLevel = topLevel(Purpose.HOSTED);
        return warn(topLevel, topLevel.tests(tested), host);
    }

    List<Term> forms(Definitions.Role role) {
        List<Term> found = new ArrayList<>();
        for (Term form : forms) {
            if (definitions.role(form) == role) {
                found.add(form);
            }
        }
        return found;
    }

    List<Finding> findings() {
        TopLevel topLevel = topLevel(Purpose.RUN);
        for (Term test : forms(Definitions.Role.TEST)) {
            try {
                topLevel.check(TestForm.of(test).expression());
            } catch (CompileError error) {
                faults.error(error);
            }
        }
        topLevel.program(Report.NOTHING, true);
        for (Finding finding : topLevel.unmentionedFacts()) {
            faults.warn(finding);
        }
        return faults.findings();
    }

    @Override
    public List<Definition> definitions() {
        List<Definition> all = new ArrayList<>();
        for (Operator operator : exported().values()) {
            Defun first = operator.functions().get(0);
            boolean variadic = operator.functions().size() > 1 || operator.isLeftAssociative();
            List<String> parameters = new ArrayList<>();
            for (Term.Name parameter : variadic ? List.<Term.Name>of() : first.parameters) {
                parameters.add(parameter.bare());
            }
            all.add(new Definition(
                    operator.name(),
                    variadic ? Definition.Kind.VARIADIC_PROCEDURE : Definition.Kind.PROCEDURE,
                    parameters,
                    SourceText.commentAbove(first.form.span, ';')));
        }
        return all;
    }

    @Override
    public Set<Path> sources() {
        return modules.paths();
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

    private TopLevel topLevel(Purpose purpose) {
        return new TopLevel(definitions, forms, origin, faults, host, purpose);
    }

    /** Says which facts may be misspelt calls, once the unit has been made. */
    static Unit warn(TopLevel topLevel, Unit unit, Host host) {
        for (Finding finding : topLevel.unmentionedFacts()) {
            host.complain(finding.asWarning());
        }
        return unit;
    }
}
