package org.theorylisp.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ClassCompiler;
import org.theorylisp.compiler.Language;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.UnreadableFile;

/**
 * What a project's file holds, in the order of building. Theory Lisp comes first, because what it includes is Theory
 * Lisp whatever the extension says.
 */
enum SourceKind {
    THEORY_LISP(Language.THEORY_LISP, "Theory Lisp"),
    ACTINIDE(Language.ACTINIDE, "Actinide"),
    LISP_1_5(Language.LISP_1_5, "LISP 1.5"),
    MUON(Language.MUON, "Muon"),
    MACHINE(Language.THEORY_LISP, "machine");

    /** The ways in which a LISP 1.5 file can come to define a function. */
    private static final Pattern LISP_1_5_DEFINITION = Pattern.compile("\\(\\s*DEFINE(?![^\\s(;])|m-expr|\\.(?i:mx)\"");

    private static final Pattern MACHINE_KEY = Pattern.compile("(?m)start state['\"]? *:|^(table|source code) *:");

    final Language language;
    final String title;

    SourceKind(Language language, String title) {
        this.language = language;
        this.title = title;
    }

    /** What the extension alone suggests; null if it is none of tlc's. */
    static @Nullable SourceKind named(Path file) {
        Language language = Language.ofFileName(file.toString());
        if (language == null) {
            return ClassCompiler.isMachineFile(file) ? MACHINE : null;
        }
        return valueOf(language.name());
    }

    /** Projects keep other things in .lisp and YAML files too, so their content has to bear their name out. */
    static boolean isAsNamed(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".lisp")) {
            return contains(file, LISP_1_5_DEFINITION);
        }
        return !(name.endsWith(".yaml") || name.endsWith(".yml")) || contains(file, MACHINE_KEY);
    }

    private static boolean contains(Path file, Pattern sign) {
        try {
            return sign.matcher(SourceReader.read(file).text()).find();
        } catch (UnreadableFile noSource) {
            return false;
        }
    }

    /** The sources of this kind, but for those whose canonical paths Theory Lisp sources have included. */
    List<Source> select(List<Source> sources, Set<Path> included) {
        return sources.stream()
                .filter(source -> source.kind() == this)
                .filter(source -> !included.contains(SourceReader.canonical(source.file())))
                .toList();
    }
}
