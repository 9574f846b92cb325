package org.theorylisp.compiler.lang.actinide;

import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.frontend.FrontEnd;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.lang.actinide.stage.LiveStage;
import org.theorylisp.compiler.lang.actinide.syntax.SourceFormReader;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.host.Host;

/** Actinide. */
public final class ActinideFrontEnd implements FrontEnd {
    public ActinideFrontEnd() {}

    @Override
    public SourceProgram read(Sources sources, Loader loader, Host host, boolean runsAtOnce) {
        return ActinideProgram.read(sources, loader, host, runsAtOnce);
    }

    @Override
    public List<Finding> check(Sources sources, Loader loader, Host host) {
        return ActinideProgram.check(sources, loader, host);
    }

    @Override
    public Session session(Context context, Loader loader, List<Path> includePath) {
        return new LiveStage(context, loader, false);
    }

    @Override
    public boolean isUnfinished(String text) {
        return SourceFormReader.isUnfinished(text);
    }
}
