package org.theorylisp.compiler.machine.importer;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.Typing;
import org.theorylisp.compiler.source.UnreadableFile;

/** Tells a machine's format, and translates it. Faults are thrown as {@link CompileError} or {@link UnreadableFile}. */
public final class Importer {
    private static final Pattern YAML_KEY = Pattern.compile("^(table|start state|source code) *:", Pattern.MULTILINE);

    private static final Pattern FIRST_LINE = Pattern.compile("; A [\\w -]+, imported from ");

    private Importer() {}

    /** Takes the name of a file, or a bbchallenge string. */
    public static MachineSource read(String argument) {
        Path path;
        try {
            path = Path.of(argument);
        } catch (InvalidPathException invalid) {
            throw new UnreadableFile(argument, "it is not a file's name");
        }
        if (BbchallengeReader.resembles(argument) && !Files.exists(path)) {
            SourceFile given = new SourceFile("<machine>", argument.strip());
            return imported(given, BbchallengeReader.read(given).listing(), "beaver", List.of());
        }
        return of(SourceReader.read(path, argument));
    }

    /** Goes by the extension, and by the text if that says nothing. */
    public static MachineSource of(SourceFile file) {
        String fileName = fileName(file);
        int dot = fileName.lastIndexOf('.');
        String name = dot < 0 ? fileName : fileName.substring(0, dot);
        List<Finding> warnings = new ArrayList<>();
        SourceFile plain = Typing.withPlainSpaces(file);
        Listing listing = switch (format(fileName.substring(name.length()).toLowerCase(Locale.ROOT), plain.text())) {
            case JFLAP -> jflap(JflapReader.read(XmlReader.read(plain)), warnings);
            case YAML -> YamlReader.read(plain).listing();
            case BBCHALLENGE -> BbchallengeReader.read(plain).listing();
            case THEORY_LISP -> null;
        };
        return listing == null
                ? new MachineSource(file, false, file.path(), List.of())
                : imported(file, listing, name, warnings);
    }

    /** Whether the file starts as a translation does. */
    public static boolean wrote(Path file) {
        return FIRST_LINE.matcher(SourceReader.read(file).text()).lookingAt();
    }

    private enum Format {
        JFLAP,
        YAML,
        BBCHALLENGE,
        THEORY_LISP
    }

    private static Format format(String extension, String text) {
        return switch (extension) {
            case ".tl" -> Format.THEORY_LISP;
            case ".jff", ".jflap", ".xml" -> Format.JFLAP;
            case ".yaml", ".yml" -> Format.YAML;
            default -> {
                if (text.stripLeading().startsWith("<")) {
                    yield Format.JFLAP;
                }
                if (BbchallengeReader.resembles(text)) {
                    yield Format.BBCHALLENGE;
                }
                yield YAML_KEY.matcher(text).find() ? Format.YAML : Format.THEORY_LISP;
            }
        };
    }

    private static Listing jflap(Drawing drawing, List<Finding> warnings) {
        return drawing.kind() == Drawing.Kind.TURING
                ? JflapTuring.translate(drawing, warnings).listing()
                : SubsetConstruction.of(new Nfa(drawing, warnings));
    }

    private static MachineSource imported(SourceFile original, Listing listing, String name, List<Finding> warnings) {
        String origin = original.path() == null ? original.text() : fileName(original);
        return new MachineSource(
                new SourceFile(original.name() + " (imported)", listing.text(Names.ofMachine(name), origin)),
                true,
                original.path(),
                List.copyOf(warnings));
    }

    private static String fileName(SourceFile file) {
        Path path = file.path();
        return path == null ? file.name() : String.valueOf(path.getFileName());
    }
}
