package org.theorylisp.compiler.muon;

import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.frontend.FrontEnd;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.host.Host;

/** Muon expr. */
public final class MuonFrontEnd implements FrontEnd {
    public MuonFrontEnd() {}

    @Override
    public SourceProgram read(Sources sources, Loader loader, Host host, boolean runsAtOnce) {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<Finding> check(Sources sources, Loader loader, Host host) {
        try {
            read(sources, loader, host, false);
            return List.of();
        } catch (CompileError error) {
            return List.of(Finding.of(error));
        }
    }

    @Override
    public Session session(Context context, Loader loader, List<Path> includePath) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean isUnfinished(String text) {
        throw new UnsupportedOperationException();
    }
}
