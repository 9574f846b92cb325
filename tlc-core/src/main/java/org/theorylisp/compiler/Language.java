package org.theorylisp.compiler;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.SourceLanguage;

/** The languages that tlc compiles. */
public enum Language {
    THEORY_LISP,
    ACTINIDE,
    LISP_1_5,
    MUON;

    /** {@return what {@code --lang} calls it} */
    public String option() {
        return internal().option();
    }

    /** {@return the extensions of its files, in lower case and without the dot} */
    public List<String> extensions() {
        return internal().extensions();
    }

    /** {@return the language whose extension the name has, in any case; null if there is none} */
    public static @Nullable Language ofFileName(String name) {
        SourceLanguage found = SourceLanguage.ofFileName(name);
        return found == null ? null : valueOf(found.name());
    }

    SourceLanguage internal() {
        return SourceLanguage.valueOf(name());
    }
}
