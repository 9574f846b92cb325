package org.theorylisp.compiler.lang.actinide;

import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.FrontEnd;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.lang.actinide.syntax.SourceFormReader;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.host.Host;

/** Actinide. */
public final class ActinideFrontEnd implements FrontEnd {
    @Override
    public SourceProgram read(SourceFiles files, Loader loader, Host host, Diagnostics diagnostics) {
        return new ActinideProgram(files, loader, host, diagnostics);
    }

    @Override
    public Session session(Context context, Loader loader, List<Path> includePath) {
        return new ActinideSession(context, loader);
    }

    @Override
    public boolean isUnfinished(String text) {
        return SourceFormReader.isUnfinished(text);
    }
}
