package org.theorylisp.maven;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.Language;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.UnreadableFile;

/** Tells which language a project's file is in. */
final class SourceLanguage {
    /** The ways in which a LISP 1.5 file can come to define a function. */
    private static final Pattern LISP_1_5 = Pattern.compile("\\(\\s*DEFINE(?![^\\s(;])|m-expr|\\.(?i:mx)\"");

    private SourceLanguage() {}

    /** Null unless the file shows it. Projects keep Theory Lisp in .lisp files too, so their content decides. */
    static @Nullable Language of(Path file) {
        boolean ambiguous = file.toString().toLowerCase(Locale.ROOT).endsWith(".lisp");
        return ambiguous && !mayBeLisp15(file) ? null : Language.ofFileName(file.toString());
    }

    private static boolean mayBeLisp15(Path file) {
        try {
            return LISP_1_5.matcher(SourceReader.read(file).text()).find();
        } catch (UnreadableFile noSource) {
            return false;
        }
    }

    static String title(Language language) {
        return switch (language) {
            case THEORY_LISP -> "Theory Lisp";
            case ACTINIDE -> "Actinide";
            case LISP_1_5 -> "LISP 1.5";
            case MUON -> "Muon";
        };
    }
}
