package org.theorylisp.compiler.lang.theory.stage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.EfficiencyNote;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.theory.expand.Stage;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.lower.Reachability;
import org.theorylisp.compiler.lang.theory.lower.ScopeNotes;
import org.theorylisp.compiler.lang.theory.lower.TopForm;
import org.theorylisp.compiler.lang.theory.lower.UnitBuilder;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.source.InternalErrors;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.LoadedFiles;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.TokenStream;
import org.theorylisp.runtime.value.Text;

/**
 * A program in which each top-level {@code load} of a literal name has given way to the forms that it would run. The files
 * are read as the running program would read them. There is none unless the result means the same, and needs no compiler.
 */
public final class InlinedLoads implements Stage {
    private final ReaderState reader;
    private final Span origin;
    private final FileSearches searches = new FileSearches();
    private final NamesSoFar names = new NamesSoFar();
    private final List<TopForm> forms = new ArrayList<>();

    private InlinedLoads(ReaderState reader, Span origin) {
        this.reader = reader;
        this.origin = origin;
        reader.searches = searches;
    }

    /** {@code read} has read the program, and {@code folders} are those of {@link ReaderSnapshot#definitions}. */
    public static @Nullable InlinedLoads of(
            List<TopForm> program, ReaderState read, EarlyStage stage, List<Path> folders, Span origin) {
        boolean loads = false;
        for (TopForm form : program) {
            if (form.report() == Report.VERBOSE) {
                return null;
            }
            loads |= loadedName(form.node()) != null;
        }
        if (!loads) {
            return null;
        }
        InlinedLoads inlined = new InlinedLoads(ReaderSnapshot.foresee(read, folders, stage.context.host()), origin);
        try {
            for (TopForm form : program) {
                inlined.add(form);
            }
        } catch (RuntimeException leftToRunTime) {
            // A fault in a file is an error of the `load`, and so has to wait for it.
            return null;
        }
        boolean same = !inlined.names.mayUseLibraryFirst && !inlined.seesLibraryFilesCome(read.taken);
        return same && !new Reachability(inlined.forms).needsCompiler() ? inlined : null;
    }

    private static @Nullable String loadedName(Node form) {
        return form instanceof Node.Apply call
                        && call.isCallOf("load")
                        && call.arguments().size() == 1
                        && call.arguments().get(0) instanceof Node.Literal literal
                        && literal.value() instanceof Text name
                ? name.toString()
                : null;
    }

    private void add(TopForm form) {
        String name = loadedName(form.node());
        if (name == null) {
            forms.add(form);
            names.add(form.node());
        } else {
            SourceFile caller = form.node().span().file();
            searches.callers.add(Path.of(caller.storedName()));
            include(name, new Span(new SourceFile(caller.loadingName(), ""), 0, ""));
        }
    }

    @Override
    public void include(String file, Span place) {
        if (names.mayHaveChangedFiles) {
            throw new NeedsRunTime();
        }
        for (Node form : reader.include(file, place, this)) {
            add(new TopForm(form, Report.NOTHING));
        }
    }

    /** {@code defined?} and {@code set!} can tell whether one of the library's files has been taken yet. */
    private boolean seesLibraryFilesCome(Set<String> takenAtStart) {
        Set<String> latecomers = new HashSet<>();
        for (String name : Library.names()) {
            if (Library.isPredefined(name, reader.taken) && !Library.isPredefined(name, takenAtStart)) {
                latecomers.add(name);
            }
        }
        for (TopForm form : latecomers.isEmpty() ? List.<TopForm>of() : forms) {
            for (Node node : Nodes.all(form.node())) {
                String asked = node instanceof Node.Set ? Nodes.written(node) : Nodes.probed(node);
                boolean asksAny = node instanceof Node.Name name
                        && Library.publicName(name.text()).equals("defined?");
                if (asksAny || latecomers.contains(asked)) {
                    return true;
                }
            }
        }
        return false;
    }

    public Unit lower() {
        try {
            return UnitBuilder.program(forms, new Reachability(forms), origin, reader.taken, true, false);
        } catch (RuntimeException thrown) {
            throw InternalErrors.on(origin, thrown);
        }
    }

    public List<EfficiencyNote> dynamicVariables() {
        return ScopeNotes.of(forms, origin, reader.taken);
    }

    /** The canonical paths of the files that were read for it. */
    public Set<Path> sources() {
        return reader.files.paths;
    }

    /** For classes that are kept: a program that starts this one if the files are still the same. Null if it could not tell. */
    public @Nullable Unit starter() {
        String expected = searches.packed();
        if (expected == null) {
            return null;
        }
        Primitive start = new Primitive(LoadedFiles.class, "start", Type.OTHER, Effects.STATEFUL);
        Routine entry = new Routine("", Routine.Kind.PART, Site.NONE);
        entry.setBody(start.on(Site.NONE, Exprs.text(expected)));
        return new Unit(entry, true, true, List.of());
    }

    @Override
    public Object evaluate(Node expression) {
        throw new NeedsRunTime();
    }

    @Override
    public Object callMacro(Procedure macro, TokenStream tokens) {
        throw new NeedsRunTime();
    }

    @Override
    public Node quote(Object value, Span place) {
        throw new NeedsRunTime();
    }

    /** The reading depends on what the program has done by then. */
    private static final class NeedsRunTime extends RuntimeException {
        private static final long serialVersionUID = 1;

        NeedsRunTime() {
            super(null, null, false, false);
        }
    }
}
