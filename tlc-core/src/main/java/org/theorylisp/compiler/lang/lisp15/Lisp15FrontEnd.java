package org.theorylisp.compiler.lang.lisp15;

import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.frontend.FrontEnd;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.lang.lisp15.expand.Expander;
import org.theorylisp.compiler.lang.lisp15.syntax.Faults;
import org.theorylisp.compiler.lang.lisp15.syntax.FormReader;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.host.Host;

/** LISP 1.5. Nothing of a program runs at compile time. */
public final class Lisp15FrontEnd implements FrontEnd {
    public Lisp15FrontEnd() {}

    @Override
    public SourceProgram read(Sources sources, Loader loader, Host host, boolean runsAtOnce) {
        Faults faults = Faults.stopping();
        return new Lisp15Program(new Expander(sources, !runsAtOnce, host, faults), faults);
    }

    @Override
    public List<Finding> check(Sources sources, Loader loader, Host host) {
        Faults faults = Faults.recovering();
        new Lisp15Program(new Expander(sources, false, host, faults), faults).lower(Report.NOTHING, true);
        return faults.findings();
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
