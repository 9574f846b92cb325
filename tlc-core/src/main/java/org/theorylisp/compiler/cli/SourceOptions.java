package org.theorylisp.compiler.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.Settings;
import org.theorylisp.compiler.driver.SourceLanguage;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of every command that reads a program. */
final class SourceOptions {
    @Option(names = "-I", paramLabel = "DIR", description = "Also look here for included files. May be repeated.")
    private List<Path> includePath = new ArrayList<>();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Make `random` repeat from run to run of tlc. A jar draws afresh.")
    private @Nullable Long seed;

    @Option(
            names = "--lang",
            paramLabel = "NAME",
            converter = LanguageName.class,
            description =
                    "theory, actinide, lisp15 or muon. Otherwise the extension tells: .tl, .ac, .mx and .lisp, .mu.")
    private @Nullable SourceLanguage language;

    /** Takes a language's name or one of its extensions. */
    static final class LanguageName implements CommandLine.ITypeConverter<SourceLanguage> {
        @Override
        public SourceLanguage convert(String name) {
            for (SourceLanguage known : SourceLanguage.values()) {
                if (known.option().equalsIgnoreCase(name) || known == SourceLanguage.ofFileName("." + name)) {
                    return known;
                }
            }
            throw new CommandLine.TypeConversionException("`" + name + "` is not theory, actinide, lisp15 or muon");
        }
    }

    Host adjust(Host host) {
        return seed == null ? host : host.withSeed(seed);
    }

    Settings settings(List<Path> files, CodeOptions code) {
        return new Settings(files, language, includePath, code.report(), code.optimize());
    }
}
