package org.theorylisp.compiler.lang.theory.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.lang.theory.expand.MacroTable;
import org.theorylisp.compiler.lang.theory.expand.Parser;
import org.theorylisp.compiler.lang.theory.expand.Stage;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.TokenStream;

/** The definitions in library.tl. The file's own comment explains its layout. */
final class LibrarySource {
    /** Stands for the file in positions, which no message ever shows. */
    static final SourceFile FILE = new SourceFile("library.tl", "");

    private static final String SECTION = ";;; ";
    private static final String DEFINITION = "(define ";

    private LibrarySource() {}

    /** A definition, and the library file that it belongs to. */
    record Entry(String file, StringBuilder text) {}

    /** Read when first needed: a program that calls only builtins never pays for it. */
    private static final class Loaded {
        static final Map<String, Entry> ENTRIES = read();
    }

    /** The library uses no macros, so nothing runs while it is parsed. */
    private static final class NoStage implements Stage {
        @Override
        public Object evaluate(Node expression) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Object callMacro(Procedure macro, TokenStream tokens) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void include(String file, Span place) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Node quote(Object value, Span place) {
            throw new UnsupportedOperationException();
        }
    }

    static Map<String, Entry> entries() {
        return Loaded.ENTRIES;
    }

    static Node parse(Entry entry) {
        List<Token> tokens = Lexer.tokens(entry.text().toString().replace("~", Node.PRIVATE), new Span(FILE, 0, ""));
        return ((Node.Define) new Parser(tokens, new MacroTable(), new NoStage()).only()).value();
    }

    private static Map<String, Entry> read() {
        Map<String, Entry> entries = new LinkedHashMap<>();
        String file = "";
        StringBuilder text = new StringBuilder();
        for (String line : resource().split("\n", -1)) {
            if (line.startsWith(SECTION)) {
                file = line.substring(SECTION.length());
            } else if (line.startsWith(DEFINITION)) {
                text = new StringBuilder();
                entries.put(line.substring(DEFINITION.length()).split(" ", 2)[0], new Entry(file, text));
            }
            text.append(line).append('\n');
        }
        return entries;
    }

    private static String resource() {
        try (InputStream stream = LibrarySource.class.getResourceAsStream(FILE.name())) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
