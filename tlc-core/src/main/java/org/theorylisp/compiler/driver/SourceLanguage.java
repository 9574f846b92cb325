package org.theorylisp.compiler.driver;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.FrontEnd;
import org.theorylisp.compiler.lang.actinide.ActinideFrontEnd;
import org.theorylisp.compiler.lang.lisp15.Lisp15FrontEnd;
import org.theorylisp.compiler.lang.muon.MuonFrontEnd;
import org.theorylisp.compiler.lang.theory.TheoryFrontEnd;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.UnreadableFile;

/** The languages that tlc compiles: the names that they go by, and their front ends. */
public enum SourceLanguage {
    THEORY_LISP("theory", "tl"),
    ACTINIDE("actinide", "ac"),
    LISP_1_5("lisp15", "mx", "lisp"),
    MUON("muon", "mu");

    private final String option;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> extensions;

    SourceLanguage(String option, String... extensions) {
        this.option = option;
        this.extensions = List.of(extensions);
    }

    /** {@return what {@code --lang} calls it} */
    public String option() {
        return option;
    }

    /** {@return the extensions of its files, in lower case and without the dot} */
    public List<String> extensions() {
        return extensions;
    }

    /** {@return the language whose extension the name has, in any case; null if there is none} */
    public static @Nullable SourceLanguage ofFileName(String name) {
        int dot = name.lastIndexOf('.');
        for (SourceLanguage language : values()) {
            if (dot >= 0 && language.extensions.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT))) {
                return language;
            }
        }
        return null;
    }

    /** The one language that the files' extensions name; Theory Lisp if they name none. */
    public static SourceLanguage of(List<Path> files) {
        SourceLanguage found = null;
        for (Path file : files) {
            SourceLanguage own = ofFileName(file.toString());
            if (own != null && found != null && own != found) {
                throw new UnreadableFile(Errors.MIXED_LANGUAGES.message(file));
            }
            found = own != null ? own : found;
        }
        return found != null ? found : THEORY_LISP;
    }

    public FrontEnd frontEnd() {
        return switch (this) {
            case THEORY_LISP -> new TheoryFrontEnd();
            case ACTINIDE -> new ActinideFrontEnd();
            case LISP_1_5 -> new Lisp15FrontEnd();
            case MUON -> new MuonFrontEnd();
        };
    }
}
