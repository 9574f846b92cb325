package org.theorylisp.compiler.lang.lisp15.expand;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.lang.lisp15.syntax.FormReader;
import org.theorylisp.compiler.lang.lisp15.syntax.Parser;
import org.theorylisp.compiler.lang.lisp15.syntax.Sexp;
import org.theorylisp.compiler.lang.lisp15.syntax.TopForm;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.value.Text;

/** Lays a program's forms out in the order in which they run, with each {@code load} replaced by its file's forms. */
public final class Expander {
    /** What one {@code load} counts for at least, so that many loads of small files reach the limit soon. */
    private static final int LEAST_LOAD_SIZE = 1024;

    /** A top-level form, and whether a {@code load} brought it in. */
    public record Placed(Sexp form, boolean loaded) {}

    private record Contents(SourceFile file, List<Sexp> forms) {}

    private final SourceFiles files;
    private final Diagnostics diagnostics;
    private final List<Contents> given = new ArrayList<>();

    /** By canonical path. */
    private final Map<Path, Contents> read = new HashMap<>();

    private final Set<Path> open = new HashSet<>();
    private long loadedSize;

    /** Reads the sources themselves, but nothing that they load. */
    public Expander(SourceFiles files, Diagnostics diagnostics) {
        this.files = files;
        this.diagnostics = diagnostics;
        SourceFile text = files.sources.text();
        if (text != null) {
            given.add(new Contents(text, new FormReader(text).read(diagnostics)));
        }
        for (Path file : files.sources.files()) {
            given.add(contents(file));
        }
    }

    /** The sources' own forms, without their directives. */
    public List<Sexp> ownForms() {
        return given.stream()
                .flatMap(contents -> contents.forms.stream())
                .filter(form -> !FormReader.isDirective(form))
                .toList();
    }

    public List<Placed> allForms() {
        List<Placed> forms = new ArrayList<>();
        for (Contents contents : given) {
            place(contents, false, forms);
        }
        return forms;
    }

    public List<TopForm> parse() {
        Parser parser = new Parser(diagnostics);
        List<TopForm> parsed = new ArrayList<>();
        for (Placed placed : allForms()) {
            parsed.add(parser.top(placed.form, placed.loaded));
        }
        return parsed;
    }

    private Contents contents(Path path) {
        Path canonical = SourceReader.canonical(path);
        Contents contents = read.get(canonical);
        if (contents == null) {
            SourceFile file = files.read(path);
            contents = new Contents(file, new FormReader(file).read(diagnostics));
            read.put(canonical, contents);
        }
        return contents;
    }

    private void place(Contents contents, boolean loaded, List<Placed> forms) {
        Path path = contents.file.path();
        Path canonical = path == null ? null : SourceReader.canonical(path);
        open.add(canonical);
        for (Sexp form : contents.forms) {
            if (form.keyword().equals("load")) {
                Contents inner = load(form);
                if (inner != null) {
                    place(inner, true, forms);
                }
            } else if (!FormReader.isDirective(form)) {
                forms.add(new Placed(form, loaded));
            }
        }
        open.remove(canonical);
    }

    /** Null after an error. */
    private @Nullable Contents load(Sexp form) {
        Span span = form.span();
        try {
            if (loadedSize > Bounds.SOURCE_BYTES) {
                throw Errors.LOADS_TOO_LARGE.at(span);
            }
            Contents contents = contents(find(form));
            loadedSize += Math.max(LEAST_LOAD_SIZE, contents.file.text().length());
            return contents;
        } catch (UnreadableFile unreadable) {
            diagnostics.lackingDefinitions().error(unreadable.at(span));
        } catch (CompileError error) {
            diagnostics.lackingDefinitions().error(error);
        }
        return null;
    }

    private Path find(Sexp form) {
        Span span = form.span();
        List<Sexp> parts = form.items();
        if (parts == null || parts.size() != 2 || !(parts.get(1).value() instanceof Text name)) {
            throw Errors.MALFORMED_LOAD.at(span);
        }
        if (!files.mayRead) {
            throw Errors.LOAD_FORBIDDEN.at(span, name);
        }
        Path found = SourceFiles.firstFile(candidates(name.toString(), span.file()));
        if (found == null) {
            throw Errors.LOADED_FILE_NOT_FOUND.at(span, name);
        }
        if (open.contains(SourceReader.canonical(found))) {
            throw Errors.CIRCULAR_LOAD.at(span, name);
        }
        return found;
    }

    private List<Path> candidates(String name, SourceFile from) {
        try {
            Path wanted = Path.of(name);
            Path loading = from.path();
            List<Path> nearer = new ArrayList<>(List.of(files.sources.home().resolve(wanted)));
            if (loading != null && wanted.getFileName() != null) {
                nearer.add(loading.resolveSibling(wanted));
                nearer.add(loading.resolveSibling(wanted.getFileName()));
            }
            return files.candidates(name, nearer);
        } catch (InvalidPathException noSuchName) {
            return List.of();
        }
    }
}
