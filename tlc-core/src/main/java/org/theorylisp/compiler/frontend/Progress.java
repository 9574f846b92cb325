package org.theorylisp.compiler.frontend;

import java.util.List;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;

/** Hears how far a front end has come, so that compile-time code that never ends can be stopped and placed. */
public interface Progress {
    /** Nobody is listening. */
    Progress UNWATCHED = new Progress() {};

    /** The file is about to be parsed. */
    default void reads(SourceFile file) {}

    /** The form here is about to be expanded or run. */
    default void reaches(Span form) {}

    /** The list is where errors go, and is to be reported even if the reading never returns. */
    default void collects(List<CompileError> errors) {}
}
