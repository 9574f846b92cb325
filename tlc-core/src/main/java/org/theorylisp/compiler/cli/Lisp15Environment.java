package org.theorylisp.compiler.cli;

import java.nio.file.Path;
import org.theorylisp.compiler.driver.Settings;
import org.theorylisp.compiler.driver.SourceLanguage;
import org.theorylisp.compiler.lang.lisp15.AssociationList;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.host.Host;

/** What {@code tlc mexpr-env} prints. */
final class Lisp15Environment {
    private Lisp15Environment() {}

    /** The association list of the program's functions; with {@code asEvaluator}, inside a definition of {@code EVAL*}. */
    static String of(Settings settings, Host host, boolean asEvaluator) {
        for (Path file : settings.files()) {
            SourceLanguage language = SourceLanguage.ofFileName(file.toString());
            if (language != null && language != SourceLanguage.LISP_1_5) {
                throw new UnreadableFile(Errors.NOT_LISP_1_5.message(file));
            }
        }
        AssociationList functions = new AssociationList(settings.sources(), host);
        return asEvaluator ? functions.evaluator() : functions.text();
    }
}
