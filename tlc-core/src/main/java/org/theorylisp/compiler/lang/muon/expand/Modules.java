package org.theorylisp.compiler.lang.muon.expand;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.lang.muon.syntax.FormReader;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.UnreadableFile;

/** Reads a program's files and the modules that they require. */
public final class Modules {
    /** The module of the files that have no {@code ns}. No program can write its name. */
    private static final String UNNAMED = "(program)";

    private final SourceFiles files;
    private final Diagnostics diagnostics;
    private final Namespace unnamed = new Namespace(UNNAMED, true);
    private final Map<SourceFile, Namespace> namespaces = new HashMap<>();
    private final Set<String> loaded = new HashSet<>();
    final List<Term> required = new ArrayList<>();

    /** The {@code ns} forms of the program's own files. */
    public final List<Term> headers = new ArrayList<>();

    final List<Term> standard;
    private Path folder;

    public Modules(SourceFiles files, Diagnostics diagnostics) {
        this.files = files;
        this.folder = files.sources.home();
        this.diagnostics = diagnostics;
        namespaces.put(StandardModules.SOURCE, new Namespace(StandardModules.PRIVATE, true));
        standard = FormReader.read(StandardModules.SOURCE, diagnostics);
    }

    /** The forms of one of the program's own files. */
    public List<Term> readProgram(SourceFile file) {
        return readOwn(file, null);
    }

    /** As {@link #readProgram}, but all such texts share their names, and an {@code ns} only adds to them. */
    public List<Term> readTyped(SourceFile file) {
        return readOwn(file, unnamed);
    }

    private List<Term> readOwn(SourceFile file, @Nullable Namespace shared) {
        folder = file.path() == null ? files.sources.home() : file.path().resolveSibling("");
        return read(file, null, shared);
    }

    Namespace namespace(Term.Name name) {
        return Objects.requireNonNull(namespaces.get(name.home));
    }

    private List<Term> read(SourceFile file, @Nullable String module, @Nullable Namespace shared) {

        List<Term> forms = FormReader.read(file, diagnostics);
        Term header = !forms.isEmpty() && forms.get(0).startsWith("ns") ? forms.remove(0) : null;
        Namespace namespace = shared != null ? shared : namespaceFor(header, module);
        namespaces.put(file, namespace);
        if (header != null && module == null) {
            headers.add(header);
        }
        List<Term> parts = header == null ? List.of() : header.items();
        for (int i = 2; i < parts.size(); i++) {
            try {
                take(parts.get(i), namespace);
            } catch (CompileError error) {
                diagnostics.error(error);
            }
        }
        List<Term> sound = new ArrayList<>();
        for (Term form : forms) {
            try {
                if (form.startsWith("ns")) {
                    throw Errors.MISPLACED_NS.at(form.span);
                }
                namespace.checkPrefixes(form);
                sound.add(form);
            } catch (CompileError error) {
                diagnostics.error(error);
            }
        }
        return sound;
    }

    private Namespace namespaceFor(@Nullable Term header, @Nullable String module) {
        if (header == null) {
            return module == null ? unnamed : new Namespace(module, true);
        }
        List<Term> parts = header.items();
        if (!header.isList() || parts.size() < 2 || !(parts.get(1) instanceof Term.Name name)) {
            diagnostics.error(Errors.MALFORMED_NS.at(header.span));
            return unnamed;
        }
        String own = module != null ? module : StandardModules.isModule(name.written) ? UNNAMED : name.written;
        loaded.add(own);
        return new Namespace(own, false);
    }

    private void take(Term clause, Namespace namespace) {
        List<Term> parts = clause.items();
        if (!(clause.startsWith("require") || clause.startsWith("use"))
                || !clause.isList()
                || parts.size() < 3
                || parts.size() > 4
                || !(parts.get(1) instanceof Term.Name module)
                || !(parts.get(2) instanceof Term.Name alias)
                || (parts.size() == 4 && !parts.get(3).isVector())) {
            throw Errors.MALFORMED_NS_CLAUSE.at(clause.span);
        }
        namespace.aliases.put(alias.written, module.written);
        for (Term item : parts.size() == 4 ? parts.get(3).items() : List.<Term>of()) {
            if (!(item instanceof Term.Name name)) {
                throw Errors.MALFORMED_NS_LIST.at(item.span);
            }
            namespace.listed.put(name.bare(), module.written);
        }
        if (clause.startsWith("require") && !StandardModules.isModule(module.written) && loaded.add(module.written)) {
            try {
                required.addAll(read(find(module), module.written, null));
            } catch (CompileError error) {
                loaded.remove(module.written);
                throw error;
            }
        }
    }

    private SourceFile find(Term.Name module) {
        String name = module.written;
        if (!files.mayRead) {
            throw Errors.MODULE_FORBIDDEN.at(module.span, name);
        }
        String relative = name.replace('.', '/') + ".mu";
        try {
            boolean leavesFolder = name.contains("/") || name.startsWith(".");
            for (Path candidate :
                    leavesFolder ? List.<Path>of() : files.candidates(relative, List.of(folder.resolve(relative)))) {
                if (Files.exists(candidate)) {
                    return files.read(candidate);
                }
            }
        } catch (UnreadableFile unreadable) {
            throw unreadable.at(module.span);
        } catch (InvalidPathException impossible) {
            throw Errors.BAD_MODULE_NAME.at(module.span, name);
        }
        throw Errors.MODULE_NOT_FOUND.at(module.span, name, relative);
    }
}
