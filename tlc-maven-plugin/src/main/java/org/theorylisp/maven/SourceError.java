package org.theorylisp.maven;

import java.nio.file.Path;
import org.theorylisp.compiler.Diagnostic;

/** A fault in a file, or a likely one. The line is 0 if it is the whole file's, and the hint may be empty. */
record SourceError(String file, int line, int column, String message, String hint) {
    static SourceError of(Diagnostic error) {
        String message = error.message() + " [" + error.code() + "]";
        return new SourceError(error.file(), error.line(), error.column(), message, error.hint());
    }

    static SourceError sameClassName(Source source, Path other) {
        return new SourceError(
                source.file().toString(),
                0,
                0,
                "duplicate class: " + source.className() + " also comes from " + other,
                "rename or exclude one of the two files");
    }

    static SourceError wouldReplace(Source source, Path javaFile) {
        return new SourceError(
                source.file().toString(),
                0,
                0,
                "its class would replace " + javaFile + ", which tlc did not write",
                "rename one of the two files, or choose another output directory");
    }

    /** As maven-compiler-plugin prints an error, which IDEs and CI servers know how to read. */
    String format() {
        return file + (line > 0 ? ":[" + line + "," + column + "] " : ": ") + text();
    }

    String text() {
        return hint.isEmpty() ? message : message + System.lineSeparator() + "  hint: " + hint;
    }
}
