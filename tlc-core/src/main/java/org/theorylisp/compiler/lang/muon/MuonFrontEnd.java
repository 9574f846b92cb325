package org.theorylisp.compiler.lang.muon;

import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.FrontEnd;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.lang.muon.syntax.FormReader;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.host.Host;

/** Muon expr. */
public final class MuonFrontEnd implements FrontEnd {
    @Override
    public SourceProgram read(SourceFiles files, Loader loader, Host host, Diagnostics diagnostics) {
        return new MuonProgram(files, loader, host, diagnostics);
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
        return new MuonProgram(new SourceFiles(sources, false, host), loader, host, new Diagnostics(false))
                .test(loader);
    }
}
