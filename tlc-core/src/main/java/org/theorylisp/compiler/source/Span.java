package org.theorylisp.compiler.source;

import org.theorylisp.runtime.report.Position;

/**
 * Where something starts in a source file.
 *
 * @param macro the macro called here, if the thing is part of its output; else empty
 */
public record Span(SourceFile file, int offset, String macro) {
    public int line() {
        return file.line(offset);
    }

    public Position position() {
        return file.position(offset, macro);
    }

    /** The place of what a macro called here gives. Nested calls keep the name that the user can see. */
    public Span outputOf(String name) {
        return macro.isEmpty() ? new Span(file, offset, name) : this;
    }
}
