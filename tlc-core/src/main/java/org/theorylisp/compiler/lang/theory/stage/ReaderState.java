package org.theorylisp.compiler.lang.theory.stage;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Progress;
import org.theorylisp.compiler.lang.theory.expand.MacroCalls;
import org.theorylisp.compiler.lang.theory.expand.MacroTable;
import org.theorylisp.compiler.lang.theory.expand.Parser;
import org.theorylisp.compiler.lang.theory.expand.Stage;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Literals;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.NearName;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.UnreadableFile;

/** The state of reading one program, which lasts across its files and its calls of {@code eval}. */
public final class ReaderState {
    public final MacroTable macros = new MacroTable();
    public final SourceFinder finder;
    /** In a jar: the names of the files that were included when it was compiled. */
    final Set<String> builtIn = new HashSet<>();

    private final Set<Path> scanned = new HashSet<>();

    private final Progress progress;
    private @Nullable Parser parser;

    public ReaderState(SourceFinder finder) {
        this(finder, Progress.UNWATCHED);
    }

    public ReaderState(SourceFinder finder, Progress progress) {
        this.finder = finder;
        this.progress = progress;
    }

    /** The macro call that is about to be expanded. */
    Span macroCall() {
        return MacroCalls.current(Objects.requireNonNull(parser));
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
        if (scanned.add(Path.of(SourceFinder.canonical(file)))) {
            scanAhead(finder.tokens(file));
        }
    }

    public List<Node> parse(SourceFile text, Stage stage) {
        List<Token> tokens = finder.tokens(text);
        scanAhead(tokens);
        return forms(tokens, stage);
    }

    private void scanAhead(List<Token> tokens) {
        for (Token included : macros.scanAhead(tokens)) {
            Path found = finder.find(
                    Literals.value(included).toString(), included.span().file());
            try {
                if (found != null) {
                    scanAhead(found);
                }
            } catch (UnreadableFile reportedLater) {
                // The parser comes to the include in its turn, and knows its position.
            }
        }
    }

    public List<Node> parse(Path file, Stage stage) {
        scanAhead(file);
        return forms(finder.tokens(file), stage);
    }

    /** The file's forms; none if it is the library's, or has been included before. */
    List<Node> include(String name, Span place, Stage stage) {
        if (builtIn.contains(name)) {
            return List.of();
        }
        Path found = finder.find(name, place.file());
        if (found == null && Library.filesOf(name).isEmpty()) {
            if (!finder.mayRead()) {
                throw Errors.FILES_FORBIDDEN.at(place, name);
            }

            throw Errors.FILE_NOT_FOUND.at(place, name).withHint(NearName.advice(name, Library.fileNames()));
        }
        if (found == null) {
            finder.taken().addAll(Library.filesOf(name));
            return List.of();
        }
        finder.requested().add(name);
        try {
            return finder.take(found) ? parse(found, stage) : List.of();
        } catch (CompileError error) {
            finder.taken().remove(SourceFinder.canonical(found));
            finder.forget(found);
            throw error;
        } catch (UnreadableFile unreadable) {
            throw unreadable.at(place);
        }
    }
}
