package org.theorylisp.compiler.lang.theory.stage;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.lang.theory.expand.RecoveryState;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;

/** Finds the files that a program includes or loads, and remembers which it has had. */
public final class SourceFinder {
    private final Sources sources;
    private final boolean forJar;
    private boolean mayRead;
    private final Map<Path, List<Token>> read = new HashMap<>();

    /** Canonical paths, and the names of library files. */
    private final Set<String> taken = new TreeSet<>();

    /** The names under which files were asked for. */
    private final Set<String> requested = new TreeSet<>();

    private @Nullable RecoveryState faults;
    private boolean looksBesideClasses;

    /** With {@code forJar}, the names of source files leave out the folders above the sources' home. */
    public SourceFinder(Sources sources, boolean forJar, boolean mayRead) {
        this.sources = sources;
        this.forJar = forJar;
        this.mayRead = mayRead;
    }

    public SourceFinder(List<Path> includePath, boolean forJar, boolean mayRead) {
        this(new Sources(List.of(), null, includePath), forJar, mayRead);
    }

    /** For a program that is running from a jar or a folder of classes, which may be far from the current folder. */
    void lookBesideClasses() {
        looksBesideClasses = true;
    }

    /** Whether the host lets the program include and load files. */
    boolean mayRead() {
        return mayRead;
    }

    /** For a caller that may have another host than the program began with. Gives what was allowed before. */
    boolean allow(boolean files) {
        boolean before = mayRead;
        mayRead = files;
        return before;
    }

    @Nullable
    RecoveryState faults() {
        return faults;
    }

    public Set<String> taken() {
        return taken;
    }

    Set<String> requested() {
        return requested;
    }

    /** Gives false if the file has been taken before. */
    public boolean take(Path file) {
        return taken.add(canonical(file));
    }

    /** The file is read anew if it is asked for again. */
    void forget(Path file) {
        read.remove(file);
    }

    static String canonical(Path file) {
        return SourceReader.canonical(file).toString();
    }

    /** From now on, text that cannot be cut into tokens does not end the reading. */
    public void collect(RecoveryState found) {
        faults = found;
    }

    public List<Token> tokens(SourceFile text) {
        return faults == null ? Lexer.tokens(text) : Lexer.tokens(text, faults.errors());
    }

    public List<Token> tokens(Path file) {
        List<Token> tokens = read.get(file);
        if (tokens == null) {
            tokens = tokens(sources.read(file, forJar && faults == null));
            read.put(file, tokens);
        }
        return tokens;
    }

    /** Null if it is not among the user's files. */
    public @Nullable Path find(String name, SourceFile from) {
        if (!mayRead) {
            return null;
        }
        try {
            Path beside = from.path() != null ? from.path() : Path.of(from.name());
            List<Path> places = new ArrayList<>(List.of(beside.resolveSibling(""), sources.home()));
            places.addAll(sources.includePath());
            Path found = firstIn(places, name);
            return found == null && looksBesideClasses ? firstIn(ClassLocation.places(beside), name) : found;
        } catch (InvalidPathException noSuchName) {
            return null;
        }
    }

    private static @Nullable Path firstIn(List<Path> places, String name) {
        for (Path place : places) {
            if (Files.isRegularFile(place.resolve(name))) {
                return place.resolve(name).normalize();
            }
        }
        return null;
    }
}
