package org.theorylisp.compiler.lang.theory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.frontend.FrontEnd;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.lang.theory.check.Checker;
import org.theorylisp.compiler.lang.theory.check.OpaqueCode;
import org.theorylisp.compiler.lang.theory.expand.RecoveryState;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.host.Host;

/** Theory Lisp. */
public final class TheoryFrontEnd implements FrontEnd {
    public TheoryFrontEnd() {}

    @Override
    public SourceProgram read(Sources sources, Loader loader, Host host, boolean runsAtOnce) {
        return new TheoryProgram(sources, loader, host, runsAtOnce);
    }

    @Override
    public List<Finding> check(Sources sources, Loader loader, Host host) {
        RecoveryState faults = new RecoveryState();
        loader.progress().collects(faults.errors());
        TheoryProgram program = new TheoryProgram(sources, loader, host, false, faults);
        List<Node> forms = new ArrayList<>(program.earlySyntax());
        forms.addAll(program.syntax());
        List<Finding> findings =
                new ArrayList<>(faults.errors().stream().map(Finding::of).toList());
        findings.addAll(Checker.warnings(forms, new OpaqueCode(forms, faults, program::loadedText)));
        return findings;
    }

    @Override
    public Session session(Context context, Loader loader, List<Path> includePath) {
        return new TheorySession(context, loader, includePath);
    }

    @Override
    public boolean isUnfinished(String text) {
        return TheorySession.isUnfinished(text);
    }
}
