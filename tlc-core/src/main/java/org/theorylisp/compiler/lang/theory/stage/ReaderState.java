package org.theorylisp.compiler.lang.theory.stage;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.Progress;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.lang.theory.expand.MacroTable;
import org.theorylisp.compiler.lang.theory.expand.Parser;
import org.theorylisp.compiler.lang.theory.expand.RecoveryState;
import org.theorylisp.compiler.lang.theory.expand.Stage;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Literals;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.NearName;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.host.Host;

/** The state of reading one program, which lasts across its files and its calls of {@code eval}. */
public final class ReaderState {
    public final MacroTable macros = new MacroTable();
    /** The files that have been included: canonical paths, and the names of library files. */
    public final Set<String> taken = new TreeSet<>();

    /** The names under which files were asked for. */
    final Set<String> requested = new TreeSet<>();

    final SourceFiles files;

    /** Null if the first error ends the reading. */
    public final @Nullable RecoveryState recoveryState;

    /** For a program that is running from a jar or a folder of classes, which may be far from the current folder. */
    boolean looksBesideClasses;
    /** In a jar: the names of the files that were included when it was compiled. */
    final Set<String> builtIn = new HashSet<>();

    /** Where it notes what it finds, if it is reading ahead of the program. */
    @Nullable
    FileSearches searches;

    private final Set<Path> scanned = new HashSet<>();

    private final Set<Path> peeked = new HashSet<>();
    private final List<Token> filesToPeekAt = new ArrayList<>();
    private final Map<Path, List<Token>> lexed = new HashMap<>();
    private final Diagnostics diagnostics;
    private final Progress progress;
    private @Nullable Parser parser;

    public ReaderState(List<Path> includePath, Host host) {
        this(new SourceFiles(includePath, host), new Diagnostics(false), Progress.UNWATCHED);
    }

    public ReaderState(SourceFiles files, Diagnostics diagnostics, Progress progress) {
        this.files = files;
        this.diagnostics = diagnostics;
        this.recoveryState = diagnostics.recovers() ? new RecoveryState(diagnostics) : null;
        this.progress = progress;
    }

    /** The macro call that is about to be expanded. */
    Span macroCall() {
        return Objects.requireNonNull(parser).macroCall();
    }

    private List<Node> forms(List<Token> tokens, Stage stage) {
        progress.reads(tokens.get(0).span().file());
        Parser outer = parser;
        parser = new Parser(tokens, macros, stage);
        try {
            return parser.forms();
        } finally {
            parser = outer;
        }
    }

    /** A library macro gives way to a definition anywhere in the program, so the files are looked through first. */
    public void scanAhead(Path file) {
        if (scanned.add(SourceReader.canonical(file))) {
            scanAhead(tokens(file));
        }
    }

    public List<Node> parse(SourceFile text, Stage stage) {
        List<Token> tokens = Lexer.tokens(text, diagnostics);
        scanAhead(tokens);
        return forms(tokens, stage);
    }

    private void scanAhead(List<Token> tokens) {
        for (Token included : macros.scanAhead(tokens)) {
            Path found =
                    find(Literals.value(included).toString(), included.span().file());
            try {
                if (found != null) {
                    scanAhead(found);
                }
            } catch (UnreadableFile reportedLater) {
                // The parser comes to the include in its turn, and knows its position.
            }
        }
        filesToPeekAt.addAll(MacroTable.filesNamedIn(tokens));
        while (macros.hasLatecomers() && !filesToPeekAt.isEmpty()) {
            peekAt(filesToPeekAt.remove(filesToPeekAt.size() - 1));
        }
    }

    /** A file that is loaded may differ by then, or be no program, so nothing is kept of it but some names. */
    private void peekAt(Token name) {
        try {
            String file = Literals.value(name).toString();
            Path found = find(file, name.span().file());
            if (found == null && Library.filesOf(file).isEmpty()) {
                macros.noteUnknownCode();
            }
            if (found != null
                    && !scanned.contains(SourceReader.canonical(found))
                    && peeked.add(SourceReader.canonical(found))) {
                List<Token> tokens = Lexer.tokens(SourceReader.read(found));
                macros.noteLateCode(tokens);
                filesToPeekAt.addAll(MacroTable.filesNamedIn(tokens));
            }
        } catch (UnreadableFile | CompileError reportedOnLoading) {
            // The program may never come to load it.
        }
    }

    public List<Node> parse(Path file, Stage stage) {
        scanAhead(file);
        return forms(tokens(file), stage);
    }

    /** The file's forms; none if it is the library's, or has been included before. */
    List<Node> include(String name, Span place, Stage stage) {
        if (builtIn.contains(name)) {
            return List.of();
        }
        Path found = find(name, place.file());
        if (found == null && Library.filesOf(name).isEmpty()) {
            if (!files.mayRead) {
                throw Errors.FILES_FORBIDDEN.at(place, name);
            }

            throw Errors.FILE_NOT_FOUND.at(place, name).withHint(NearName.advice(name, Library.fileNames()));
        }
        if (found == null) {
            taken.addAll(Library.filesOf(name));
            return List.of();
        }
        requested.add(name);
        try {
            return take(found) ? parse(found, stage) : List.of();
        } catch (CompileError error) {
            taken.remove(SourceReader.canonical(found).toString());
            lexed.remove(found);
            throw error;
        } catch (UnreadableFile unreadable) {
            throw unreadable.at(place);
        }
    }

    /** Gives false if the file has been taken before. */
    public boolean take(Path file) {
        return taken.add(SourceReader.canonical(file).toString());
    }

    private List<Token> tokens(Path file) {
        List<Token> tokens = lexed.get(file);
        if (tokens == null) {
            tokens = Lexer.tokens(files.read(file), diagnostics);
            lexed.put(file, tokens);
        }
        return tokens;
    }

    /** Null if it is not among the user's files. */
    public @Nullable Path find(String name, SourceFile from) {
        if (!files.mayRead) {
            return null;
        }
        try {
            Path beside = from.path() != null ? from.path() : Path.of(from.name());
            List<Path> candidates = files.candidates(
                    name,
                    List.of(beside.resolveSibling(name), files.sources.home().resolve(name)));
            Path found = SourceFiles.firstFile(candidates);
            if (searches != null) {
                searches.note(name, beside, candidates, found);
            }
            if (found == null && looksBesideClasses) {
                found = SourceFiles.firstFile(ClassLocation.candidates(name, beside));
            }
            return found == null ? null : found.normalize();
        } catch (InvalidPathException noSuchName) {
            return null;
        }
    }
}
