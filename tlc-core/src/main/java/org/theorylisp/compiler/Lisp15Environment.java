package org.theorylisp.compiler;

import java.nio.file.Path;
import org.theorylisp.compiler.lisp15.AssociationList;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.host.Host;

/** What {@code tlc mexpr-env} prints. */
public final class Lisp15Environment {
    private Lisp15Environment() {}

    /** The association list of the program's functions; with {@code asEvaluator}, inside a definition of {@code EVAL*}. */
    public static String of(Settings settings, Host host, boolean asEvaluator) {
        for (Path file : settings.files()) {
            Language language = Language.ofFileName(file.toString());
            if (language != null && language != Language.LISP_1_5) {
                throw new UnreadableFile(file.toString(), "it is not in LISP 1.5");
            }
        }
        AssociationList functions = new AssociationList(settings.sources(), host);
        return asEvaluator ? functions.evaluator() : functions.text();
    }
}
