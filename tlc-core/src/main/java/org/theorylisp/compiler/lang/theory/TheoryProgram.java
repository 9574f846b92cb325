package org.theorylisp.compiler.lang.theory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.theory.expand.RecoveryState;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.lower.Reachability;
import org.theorylisp.compiler.lang.theory.lower.TopForm;
import org.theorylisp.compiler.lang.theory.lower.UnitBuilder;
import org.theorylisp.compiler.lang.theory.stage.EarlyStage;
import org.theorylisp.compiler.lang.theory.stage.LiveStage;
import org.theorylisp.compiler.lang.theory.stage.ReaderSnapshot;
import org.theorylisp.compiler.lang.theory.stage.ReaderState;
import org.theorylisp.compiler.lang.theory.stage.SourceFinder;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Unparser;
import org.theorylisp.compiler.source.Definition;
import org.theorylisp.compiler.source.InternalErrors;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Evaluator;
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
        this(sources, loader, host, runsAtOnce, null);
    }

    /** With {@code faults}, errors go there, and the forms that have them are left out. */
    TheoryProgram(Sources sources, Loader loader, Host host, boolean runsAtOnce, @Nullable RecoveryState faults) {
        List<Path> files = sources.files();
        List<Path> includePath = sources.includePath();
        SourceFile text = sources.text();
        reader = new ReaderState(
                new SourceFinder(sources, !runsAtOnce, host.policy().files()), loader.progress());
        if (faults != null) {
            reader.finder.collect(faults);
        }
        stage = new EarlyStage(reader, loader, host, runsAtOnce);
        origin = new Span(
                text != null
                        ? text
                        : reader.finder.tokens(files.get(0)).get(0).span().file(),
                0,
                "");
        if (text != null) {
            forms.addAll(reader.parse(text, stage));
        }
        for (Path file : files) {
            reader.scanAhead(file);
        }
        for (Path file : files) {
            reader.finder.take(file);
            try {
                forms.addAll(reader.parse(file, stage));
            } catch (EarlyStage.IncludeFailure included) {
                throw included.failure;
            }
        }
        prelude = stage.prelude();
        if (runsAtOnce) {
            for (Path file : files) {
                runTimeFolders.add(file.toAbsolutePath().resolveSibling(""));
            }
            runTimeFolders.addAll(includePath);
        }
    }

    /** What compiles the text that a running program gives to {@code eval} or {@code load}. */
    public static Evaluator evaluator(Context context, Loader loader) {
        return new LiveStage(
                ReaderSnapshot.restore(
                        context.instance(), context.host().policy().files()),
                loader,
                context,
                false);
    }

    /** The program after macros, a form to a line: what was included or computed early, then its own forms. */
    @Override
    public List<String> expansion() {
        List<String> lines = new ArrayList<>();
        for (String file : reader.finder.taken()) {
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

    /** The code that has run at compile time, if faults were collected. */
    List<Node> earlySyntax() {
        return stage.evaluated();
    }

    /** The text that {@code load} would take, which is empty for a file of the library; null if it cannot be read. */
    @Nullable
    String loadedText(String name, Span place) {
        Path found = reader.finder.find(name, place.file());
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
    public List<Definition> definitions() {
        return Exports.in(allForms(Report.NOTHING));
    }

    /** Java may read each definition when the top level has run, and do anything with its value. */
    @Override
    public Unit lowerForJava(boolean analyse) {
        List<TopForm> all = allForms(Report.NOTHING);
        for (Definition definition : definitions()) {
            all.add(new TopForm(new Node.Name(definition.name(), origin), Report.NOTHING));
        }
        Unit unit = lower(all, analyse, true);
        unit.reservedNames().addAll(SerialMarks.of(this));
        return unit;
    }

    @Override
    public Unit lower(Report report, boolean analyse) {
        return lower(allForms(report), analyse, false);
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
            return UnitBuilder.program(all, reachability, origin, reader.finder.taken(), analyse, exports);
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
        running.continueRandom(stage.context());
    }

    @Override
    public Set<Path> sources() {
        Set<Path> paths = new TreeSet<>();
        for (String file : reader.finder.taken()) {
            if (!Library.fileNames().contains(file)) {
                paths.add(Path.of(file));
            }
        }
        return paths;
    }
}
