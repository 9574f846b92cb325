package org.theorylisp.maven;

import java.io.File;
import java.util.List;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Tells an IDE that runs the plugin, as m2e does, which files changed and where the errors are. */
final class IdeFeedback {
    private static final String MARKED = IdeFeedback.class.getName() + ".marked";

    private IdeFeedback() {}

    static boolean isIde(BuildContext context) {
        return !(context instanceof DefaultBuildContext);
    }

    static void give(BuildContext context, BuildResult result) {
        if (!isIde(context)) {
            // The command line's context would only log each error again, in another format.
            return;
        }
        result.changedOutputs().forEach(file -> context.refresh(file.toFile()));
        result.sources().forEach(file -> context.removeMessages(file.toFile()));
        if (context.getValue(MARKED) instanceof List<?> marked) {
            marked.forEach(file -> context.removeMessages(new File(file.toString())));
        }
        for (SourceError error : result.errors()) {
            context.addMessage(
                    new File(error.file()),
                    error.line(),
                    error.column(),
                    error.text(),
                    BuildContext.SEVERITY_ERROR,
                    null);
        }
        context.setValue(MARKED, result.errors().stream().map(SourceError::file).toList());
    }
}
