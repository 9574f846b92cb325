package org.theorylisp.compiler.lang.lisp15;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.lisp15.expand.Expander;
import org.theorylisp.compiler.lang.lisp15.lower.Globals;
import org.theorylisp.compiler.lang.lisp15.lower.UnitBuilder;
import org.theorylisp.compiler.lang.lisp15.syntax.TopForm;
import org.theorylisp.compiler.source.Definition;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.lisp15.SexpPrinter;

/** A LISP 1.5 program. Its translation needs only its own text, so loads are followed when something else is asked. */
final class Lisp15Program implements SourceProgram {
    private final SourceFiles files;
    private final Expander expander;
    private final Diagnostics diagnostics;
    private @Nullable List<TopForm> forms;

    Lisp15Program(SourceFiles files, Diagnostics diagnostics) {
        this.files = files;
        this.expander = new Expander(files, diagnostics);
        this.diagnostics = diagnostics;
    }

    private List<TopForm> forms() {
        if (forms == null) {
            forms = expander.parse();
        }
        return forms;
    }

    @Override
    public List<String> expansion() {
        return expander.ownForms().stream()
                .map(form -> SexpPrinter.text(form.value()))
                .toList();
    }

    @Override
    public Unit lower(Report report, boolean analyse) {
        return builder(analyse).program(report, analyse);
    }

    @Override
    public Unit lowerForJava(boolean analyse) {
        return builder(analyse).forJava(analyse);
    }

    @Override
    public List<Finding> check() {
        lower(Report.NOTHING, true);
        return diagnostics.sorted();
    }

    private UnitBuilder builder(boolean analyse) {
        return new UnitBuilder(forms(), new Globals(forms(), null, analyse), files.origin(), diagnostics);
    }

    @Override
    public List<Definition> definitions() {
        Map<String, Definition> definitions = new LinkedHashMap<>();
        for (TopForm form : forms()) {
            for (TopForm.Entry entry : form.entries()) {
                List<String> parameters = entry.function().parameters();
                definitions.put(
                        entry.name(),
                        new Definition(entry.name(), Definition.Kind.PROCEDURE, parameters, commentOn(entry, form)));
            }
        }
        // Where EVAL and EVAL* both ask for the method eval, the first in this list gets it.
        return definitions.values().stream()
                .sorted(Comparator.comparing(definition -> definition.name().endsWith("*")))
                .toList();
    }

    private static List<String> commentOn(TopForm.Entry entry, TopForm define) {
        Span name = entry.span();
        String text = name.file().text();
        if (name.offset() == 0 || text.charAt(name.offset() - 1) != '(') {
            return SourceText.commentAbove(name, '#');
        }
        List<String> own = SourceText.commentAbove(new Span(name.file(), name.offset() - 1, ""), ';');
        return own.isEmpty() && define.entries().size() == 1
                ? SourceText.commentAbove(define.source().span(), ';')
                : own;
    }

    @Override
    public Set<Path> sources() {
        forms();
        return files.paths;
    }
}
