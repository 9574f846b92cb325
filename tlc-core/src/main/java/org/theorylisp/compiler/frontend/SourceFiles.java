package org.theorylisp.compiler.frontend;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.host.Host;

/** Finds and reads the files of one program: those that it was given, and those that it asks for. */
public final class SourceFiles {
    public final Sources sources;

    /** For classes that are kept: compiled code then holds no local path of a file. */
    public final boolean portable;

    /** Whether the host lets the program ask for files. A later caller may have another host. */
    public boolean mayRead;

    /** The canonical paths of the files read so far. */
    public final Set<Path> paths = new TreeSet<>();

    private @Nullable SourceFile first;

    public SourceFiles(Sources sources, boolean portable, Host host) {
        this.sources = sources;
        this.portable = portable;
        this.mayRead = host.policy().files();
        this.first = sources.text();
    }

    /** For a session, or for {@code eval}: no file is given. */
    public SourceFiles(List<Path> includePath, Host host) {
        this(new Sources(List.of(), null, includePath), false, host);
    }

    public SourceFile read(Path path) {
        SourceFile file =
                portable ? SourceReader.readPortably(path, sources.home(), sources.root()) : SourceReader.read(path);
        paths.add(SourceReader.canonical(path));
        first = first == null ? file : first;
        return file;
    }

    /** The text or the files that were given. */
    public List<SourceFile> readGiven() {
        List<SourceFile> texts = new ArrayList<>();
        if (sources.text() != null) {
            texts.add(sources.text());
        }
        for (Path path : sources.files()) {
            texts.add(read(path));
        }
        return texts;
    }

    /** The start of the first text, once that has been read. */
    public Span origin() {
        return new Span(Objects.requireNonNull(first), 0, "");
    }

    /** Where a file may be: at the paths that its language tries first, and then in each folder of the include path. */
    public List<Path> candidates(String name, List<Path> nearer) {
        List<Path> candidates = new ArrayList<>(nearer);
        for (Path folder : sources.includePath()) {
            candidates.add(folder.resolve(name));
        }
        return candidates;
    }

    public static @Nullable Path firstFile(List<Path> candidates) {
        for (Path candidate : candidates) {
            if (Files.isRegularFile(candidate)) {
                return candidate;
            }
        }
        return null;
    }
}
