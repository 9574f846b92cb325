package org.theorylisp.compiler.lang.theory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.EfficiencyNote;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.frontend.Staging;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.theory.check.Checker;
import org.theorylisp.compiler.lang.theory.check.OpaqueCode;
import org.theorylisp.compiler.lang.theory.expand.RecoveryState;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.lower.Reachability;
import org.theorylisp.compiler.lang.theory.lower.ScopeNotes;
import org.theorylisp.compiler.lang.theory.lower.TopForm;
import org.theorylisp.compiler.lang.theory.lower.UnitBuilder;
import org.theorylisp.compiler.lang.theory.stage.EarlyStage;
import org.theorylisp.compiler.lang.theory.stage.InlinedLoads;
import org.theorylisp.compiler.lang.theory.stage.ReaderSnapshot;
import org.theorylisp.compiler.lang.theory.stage.ReaderState;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Unparser;
import org.theorylisp.compiler.source.Definition;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.InternalErrors;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.value.Atom;

/** A Theory Lisp program that has been read: the front end's face to the rest of the compiler. */
public final class TheoryProgram implements SourceProgram {
    private final ReaderState reader;
    private final EarlyStage stage;
    private final List<Path> runTimeFolders = new ArrayList<>();
    private final List<Node> forms = new ArrayList<>();
    private final List<Node> prelude;
    private final Span origin;
    private boolean needsCompiler;

    /**
     * Parses the files, running whatever they ask to have run at compile time.
     *
     * @param runsAtOnce whether the program is to run in this process, and not from a jar
     */
    public TheoryProgram(Sources sources, Loader loader, Host host, boolean runsAtOnce) {
        this(new SourceFiles(sources, !runsAtOnce, host), loader, host, new Diagnostics(false));
    }

    /** If the diagnostics recover, the forms that have errors are left out. */
    TheoryProgram(SourceFiles given, Loader loader, Host host, Diagnostics diagnostics) {
        List<Path> files = given.sources.files();
        SourceFile text = given.sources.text();
        boolean runsAtOnce = !given.portable && !diagnostics.recovers();
        loader.progress().collects(diagnostics.errors());
        reader = new ReaderState(given, diagnostics, loader.progress());
        stage = new EarlyStage(reader, loader, host, runsAtOnce);
        if (text != null) {
            forms.addAll(reader.parse(text, stage));
        }
        for (Path file : files) {
            reader.scanAhead(file);
        }
        for (Path file : files) {
            reader.take(file);
            try {
                forms.addAll(reader.parse(file, stage));
            } catch (Staging.FormFailed included) {
                throw included.failure;
            }
        }
        origin = given.origin();
        prelude = stage.prelude();
        if (runsAtOnce) {
            for (Path file : files) {
                runTimeFolders.add(file.toAbsolutePath().resolveSibling(""));
            }
            runTimeFolders.addAll(given.sources.includePath());
        }
    }

    /** The program after macros, a form to a line: what was included or computed early, then its own forms. */
    @Override
    public List<String> expansion() {
        List<String> lines = new ArrayList<>();
        for (String file : reader.taken) {
            if (Library.fileNames().contains(file)) {
                lines.add("(include \"" + file + "\")");
            }
        }
        for (Node form : prelude) {
            lines.add(form instanceof Node.Define ? Unparser.text(form) : "(void " + Unparser.text(form) + ")");
        }
        for (Node form : forms) {
            if (!(form instanceof Node.Literal literal && literal.value() == Atom.VOID)) {
                lines.add(Unparser.text(form));
            }
        }
        if (new Reachability(allForms(Report.NOTHING)).needsCompiler()) {
            lines.addAll(ReaderSnapshot.macroDefinitions(reader, stage, origin));
        }
        return lines;
    }

    /** Its top-level forms, after those of its included files. */
    public List<Node> syntax() {
        List<Node> all = new ArrayList<>(prelude);
        all.addAll(forms);
        return all;
    }

    @Override
    public List<Finding> check() {
        RecoveryState recoveryState = Objects.requireNonNull(reader.recoveryState);
        List<Node> all = new ArrayList<>(stage.evaluated);
        all.addAll(syntax());
        Checker.warnings(all, new OpaqueCode(all, recoveryState, this::loadedText))
                .forEach(recoveryState.diagnostics::warn);
        return recoveryState.diagnostics.findings();
    }

    /** The text that {@code load} would take, which is empty for a file of the library; null if it cannot be read. */
    private @Nullable String loadedText(String name, Span place) {
        Path found = reader.find(name, place.file());
        try {
            return found != null
                    ? SourceReader.read(found).text()
                    : Library.filesOf(name).isEmpty() ? null : "";
        } catch (UnreadableFile unreadable) {
            return null;
        }
    }

    private List<TopForm> allForms(Report report) {
        List<TopForm> all = new ArrayList<>();
        for (Node form : prelude) {
            all.add(new TopForm(form, Report.NOTHING));
        }
        for (Node form : forms) {
            all.add(new TopForm(form, report));
        }
        return all;
    }

    @Override
    public List<EfficiencyNote> dynamicVariables(boolean forJava) {
        return ScopeNotes.of(forJava ? formsForJava() : allForms(Report.NOTHING), origin, reader.taken);
    }

    @Override
    public List<Definition> definitions() {
        return Exports.in(syntax());
    }

    /** Java may read each definition when the top level has run, and do anything with its value. */
    private List<TopForm> formsForJava() {
        List<TopForm> all = allForms(Report.NOTHING);
        for (Definition definition : definitions()) {
            all.add(new TopForm(new Node.Name(definition.name(), origin), Report.NOTHING));
        }
        return all;
    }

    @Override
    public Unit lowerForJava(boolean analyse) {
        Unit unit = lower(formsForJava(), analyse, true);
        unit.reservedNames().addAll(SerialMarks.of(this));
        return unit;
    }

    @Override
    public Unit lower(Report report, boolean analyse) {
        return lower(allForms(report), analyse, false);
    }

    /** The same program with the files that it loads compiled in; null if it has to load any itself. */
    public @Nullable InlinedLoads withLoadedFiles(Report report) {
        return InlinedLoads.of(allForms(report), reader, stage, runTimeFolders, origin);
    }

    private Unit lower(List<TopForm> all, boolean analyse, boolean exports) {
        Reachability reachability = new Reachability(all);
        needsCompiler = reachability.needsCompiler();
        if (needsCompiler) {
            List<TopForm> first = new ArrayList<>();
            for (Node definition : ReaderSnapshot.definitions(reader, stage, runTimeFolders, origin)) {
                first.add(new TopForm(definition, Report.NOTHING));
            }
            all.addAll(0, first);
        }
        try {
            return UnitBuilder.program(all, reachability, origin, reader.taken, analyse, exports);
        } catch (RuntimeException thrown) {
            throw InternalErrors.on(origin, thrown);
        }
    }

    /** After {@link #lower}: whether the program can reach {@code eval} or {@code load}. */
    @Override
    public boolean needsCompiler() {
        return needsCompiler;
    }

    @Override
    public void handOver(Context running) {
        running.continueRandom(stage.context);
    }

    @Override
    public Set<Path> sources() {
        Set<Path> paths = new TreeSet<>();
        for (String file : reader.taken) {
            if (!Library.fileNames().contains(file)) {
                paths.add(Path.of(file));
            }
        }
        return paths;
    }
}
