package org.theorylisp.compiler.frontend;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.source.Definition;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.runtime.abi.Context;

/** A program that has been read. It is lowered once. */
public interface SourceProgram {
    /** The program after macros, a form to a line. */
    List<String> expansion();

    /** With {@code analyse} off, the plainest code is made. */
    Unit lower(Report report, boolean analyse);

    /** Prints nothing. When the top level has run, each of the {@link #definitions} is in the global of its name. */
    Unit lowerForJava(boolean analyse);

    /** In place of lowering: what its diagnostics have found, and whatever else is wrong. */
    List<Finding> check();

    /** What Java may use. */
    List<Definition> definitions();

    /** The canonical paths of the files that were read. */
    Set<Path> sources();

    /** Each variable that has to be found by name while the program runs, and why. */
    default List<EfficiencyNote> dynamicVariables(boolean forJava) {
        return List.of();
    }

    /** After lowering: whether the program may compile code while it runs. */
    default boolean needsCompiler() {
        return false;
    }

    /** Lets a run in this process go on from where compile-time code stopped. */
    default void handOver(Context running) {}

    /** After a run in this process: throws the fault that ended the reading, in a language that first runs up to it. */
    default void afterRun() {}
}
