package org.theorylisp.compiler.lang.actinide;

import java.util.Collection;
import java.util.List;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.lang.actinide.expand.Expander;
import org.theorylisp.compiler.lang.actinide.expand.Macros;
import org.theorylisp.compiler.lang.actinide.stage.LiveStage;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;

/** Runs one text after another, each form as {@code eval} would. */
final class ActinideSession implements Session {
    private final Instance instance;
    private final LiveStage stage;

    ActinideSession(Context context, Loader loader) {
        instance = context.instance();
        stage = new LiveStage(context, loader, false);
    }

    @Override
    public void run(Context context, SourceFile text, Report report) {
        stage.run(context, text, report, Integer.MAX_VALUE);
    }

    @Override
    public Collection<String> names() {
        List<String> names = stage.builtins.names();
        names.addAll(Expander.keywords());
        for (String name : instance.names()) {
            String shown = name.startsWith(Macros.PREFIX) ? name.substring(Macros.PREFIX.length()) : name;
            if (instance.global(name) != null && shown.indexOf(' ') < 0) {
                names.add(shown);
            }
        }
        return names;
    }
}
