package org.theorylisp.compiler.lang.theory;

import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.FrontEnd;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.host.Host;

/** Theory Lisp. */
public final class TheoryFrontEnd implements FrontEnd {
    @Override
    public SourceProgram read(SourceFiles files, Loader loader, Host host, Diagnostics diagnostics) {
        return new TheoryProgram(files, loader, host, diagnostics);
    }

    @Override
    public Session session(Context context, Loader loader, List<Path> includePath) {
        return new TheorySession(context, loader, includePath);
    }

    @Override
    public boolean isUnfinished(String text) {
        return Lexer.isUnfinished(text);
    }
}
