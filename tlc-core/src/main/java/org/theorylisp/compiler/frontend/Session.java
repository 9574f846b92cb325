package org.theorylisp.compiler.frontend;

import java.util.Collection;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.runtime.abi.Context;

/** Compiles and runs one text after another in an instance, each seeing the definitions of those before. */
public interface Session {
    /** A text that fails keeps what was defined up to the fault. A file that is given again is run again. */
    void run(Context context, SourceFile text, Report report);

    /** The names that a user could type next: the language's own, and those defined so far. */
    Collection<String> names();
}
