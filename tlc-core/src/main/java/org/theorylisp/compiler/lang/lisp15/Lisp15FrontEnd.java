package org.theorylisp.compiler.lang.lisp15;

import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.FrontEnd;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.lang.lisp15.syntax.FormReader;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.host.Host;

/** LISP 1.5. Nothing of a program runs at compile time. */
public final class Lisp15FrontEnd implements FrontEnd {
    @Override
    public SourceProgram read(SourceFiles files, Loader loader, Host host, Diagnostics diagnostics) {
        return new Lisp15Program(files, diagnostics);
    }

    @Override
    public Session session(Context context, Loader loader, List<Path> includePath) {
        return new Lisp15Session(loader, includePath);
    }

    @Override
    public boolean isUnfinished(String text) {
        return new FormReader(SourceReader.of("", text)).isUnfinished();
    }
}
