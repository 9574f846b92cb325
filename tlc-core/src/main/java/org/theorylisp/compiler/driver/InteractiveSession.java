package org.theorylisp.compiler.driver;

import java.util.Collection;
import org.theorylisp.compiler.frontend.FrontEnd;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.frontend.tiers.Recompiler;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.host.Host;

/** One top level that is given text after text, for the REPL. Like a {@link Compilation}, it wants a large stack. */
public final class InteractiveSession {
    private final FrontEnd frontEnd;
    private final Report report;
    private final Context context;
    private final Loader loader;
    private final Session session;

    /** With {@code stoppable}, an interrupt of the thread ends the text that it is running, at some cost in speed. */
    public InteractiveSession(Settings settings, Host host, boolean stoppable) {
        frontEnd = settings.language().frontEnd();
        report = settings.report();
        context = new Context(new Instance(), host);
        loader = Tiering.loader(context.instance(), settings.target().withLimits(stoppable));
        session = frontEnd.session(context, loader, settings.includePath());
    }

    /** Prints the values of its forms. */
    public void run(SourceFile text) {
        if (loader instanceof Recompiler recompiler) {
            recompiler.startAfresh();
        }
        context.beginCall();
        try {
            session.run(context, text, report);
        } finally {
            context.endCall();
            context.dropLeftovers();
        }
    }

    public boolean isUnfinished(String text) {
        return frontEnd.isUnfinished(text);
    }

    public Collection<String> names() {
        return session.names();
    }

    public Instance instance() {
        return context.instance();
    }
}
