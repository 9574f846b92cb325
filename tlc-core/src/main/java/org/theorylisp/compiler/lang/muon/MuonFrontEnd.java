package org.theorylisp.compiler.lang.muon;

import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.frontend.FrontEnd;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.lang.muon.syntax.Faults;
import org.theorylisp.compiler.lang.muon.syntax.FormReader;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.host.Host;

/** Muon expr. */
public final class MuonFrontEnd implements FrontEnd {
    public MuonFrontEnd() {}

    @Override
    public SourceProgram read(Sources sources, Loader loader, Host host, boolean runsAtOnce) {
        return new MuonProgram(sources, host, !runsAtOnce, new Faults(false)).watchedBy(loader.progress());
    }

    @Override
    public List<Finding> check(Sources sources, Loader loader, Host host) {
        return new MuonProgram(sources, host, false, new Faults(true))
                .watchedBy(loader.progress())
                .findings();
    }

    @Override
    public Session session(Context context, Loader loader, List<Path> includePath) {
        return new MuonSession(loader, includePath, context.host());
    }

    @Override
    public boolean isUnfinished(String text) {
        return FormReader.isUnfinished(text);
    }

    /** Runs the program's tests and prints how they went. Gives whether none failed. */
    public boolean test(Sources sources, Loader loader, Host host) {
        return new MuonProgram(sources, host, false, new Faults(false)).test(loader);
    }
}
