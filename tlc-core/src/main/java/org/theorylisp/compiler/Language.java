package org.theorylisp.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.actinide.ActinideFrontEnd;
import org.theorylisp.compiler.frontend.FrontEnd;
import org.theorylisp.compiler.lisp15.Lisp15FrontEnd;
import org.theorylisp.compiler.muon.MuonFrontEnd;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.compiler.theory.stage.TheoryFrontEnd;

/** The languages that tlc compiles. */
public enum Language {
    THEORY_LISP("theory", "tl"),
    ACTINIDE("actinide", "ac"),
    LISP_1_5("lisp15", "mx", "lisp"),
    MUON("muon", "mu");

    private final String option;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> extensions;

    Language(String option, String... extensions) {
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
    public static @Nullable Language ofFileName(String name) {
        int dot = name.lastIndexOf('.');
        for (Language language : values()) {
            if (dot >= 0 && language.extensions.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT))) {
                return language;
            }
        }
        return null;
    }

    /** The one language that the files' extensions name; Theory Lisp if they name none. */
    static Language of(List<Path> files) {
        Language found = null;
        for (Path file : files) {
            Language own = ofFileName(file.toString());
            if (own != null && found != null && own != found) {
                throw new UnreadableFile(file.toString(), "it is in another language than the files before it");
            }
            found = own != null ? own : found;
        }
        return found != null ? found : THEORY_LISP;
    }

    FrontEnd frontEnd() {
        return switch (this) {
            case THEORY_LISP -> new TheoryFrontEnd();
            case ACTINIDE -> new ActinideFrontEnd();
            case LISP_1_5 -> new Lisp15FrontEnd();
            case MUON -> new MuonFrontEnd();
        };
    }
}
