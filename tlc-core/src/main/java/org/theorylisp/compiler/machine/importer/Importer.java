package org.theorylisp.compiler.machine.importer;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Blocks;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.printer.Names;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.UnreadableFile;

/** Tells a machine's format, and reads it. Faults are thrown as {@link CompileError} or {@link UnreadableFile}. */
public final class Importer {
    private static final Pattern YAML_KEY = Pattern.compile("^(table|start state|source code) *:", Pattern.MULTILINE);

    private static final Pattern SEVERAL_ROWS =
            Pattern.compile("(?:\\d[LR][A-Z]|---){2,10}(?:_(?:\\d[LR][A-Z]|---){2,10}){1,25}");

    private static final Map<String, Format> EXTENSIONS = Map.of(
            ".tl", Format.THEORY_LISP,
            ".jff", Format.JFLAP,
            ".jflap", Format.JFLAP,
            ".xml", Format.JFLAP,
            ".yaml", Format.YAML,
            ".yml", Format.YAML);

    private Importer() {}

    /** Takes the name of a file, or a bbchallenge string. */
    public static MachineSource read(String argument) {
        return finished(readDraft(argument));
    }

    /** The same, but a machine with no start state gets only a warning. It is fit to be drawn, and for nothing else. */
    public static MachineSource readDraft(String argument) {
        Path path;
        try {
            path = Path.of(argument);
        } catch (InvalidPathException invalid) {
            throw new UnreadableFile(Errors.NOT_A_FILE_NAME.message(argument));
        }
        if (BbchallengeReader.resembles(argument) && !Files.exists(path)) {
            SourceFile given = new SourceFile("<machine>", argument.strip());
            return new MachineSource(given, bbchallenge(given), List.of());
        }
        return draft(SourceReader.read(path, argument));
    }

    /** For a text that can only be a bbchallenge string. */
    public static StateMachine bbchallenge(SourceFile text) {
        return BbchallengeReader.read("beaver", text);
    }

    /** Goes by the extension, and by the text if that says nothing. */
    public static MachineSource of(SourceFile file) {
        return finished(draft(file));
    }

    private static MachineSource finished(MachineSource source) {
        if (lacksStart(source.machine())) {
            throw MachineProblems.START_STATE.at(
                    Objects.requireNonNull(source.machine()).span());
        }
        return source;
    }

    private static boolean lacksStart(@Nullable StateMachine machine) {
        return machine != null && !Blocks.drawn(machine).drawing().marksStart();
    }

    private static MachineSource draft(SourceFile file) {
        Path path = file.path();
        String fileName = path == null ? file.name() : String.valueOf(path.getFileName());
        int dot = fileName.lastIndexOf('.');
        String name = dot < 0 ? fileName : fileName.substring(0, dot);
        String machine = Names.ofMachine(name);
        SourceFile plain = SourceText.withPlainSpaces(file);
        List<Finding> warnings = new ArrayList<>();
        StateMachine read = switch (format(fileName.substring(name.length()).toLowerCase(Locale.ROOT), plain.text())) {
            case JFLAP -> JflapReader.read(machine, XmlReader.read(plain), warnings);
            case YAML -> YamlReader.read(machine, plain, warnings);
            case BBCHALLENGE -> BbchallengeReader.read(machine, plain);
            case MORPHETT -> MorphettReader.read(machine, plain, warnings);
            case THEORY_LISP -> ImportedTableReader.read(file);
        };
        if (read != null && lacksStart(read)) {
            warnings.add(MachineProblems.START_STATE.warning(read.span()));
        }
        return new MachineSource(file, read, List.copyOf(warnings));
    }

    /** Whether the file is in another tool's format, by its extension or else by its text. */
    public static boolean isForeign(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.substring(name.contains(".") ? name.lastIndexOf('.') : name.length());
        // A pipe can be read only once.
        boolean tellsByText = !EXTENSIONS.containsKey(extension) && Files.isRegularFile(file);
        return format(
                        extension,
                        tellsByText
                                ? SourceText.withPlainSpaces(SourceReader.read(file))
                                        .text()
                                : "")
                != Format.THEORY_LISP;
    }

    /** Whether a word is more likely a machine: a name with the extension of one, or a bbchallenge string. */
    public static boolean namesMachine(String word) {
        int dot = word.lastIndexOf('.');
        return dot > 0
                ? EXTENSIONS.containsKey(word.substring(dot).toLowerCase(Locale.ROOT))
                : SEVERAL_ROWS.matcher(word).matches();
    }

    private enum Format {
        JFLAP,
        YAML,
        BBCHALLENGE,
        MORPHETT,
        THEORY_LISP
    }

    private static Format format(String extension, String text) {
        Format named = EXTENSIONS.get(extension);
        if (named != null) {
            return named;
        }
        if (text.stripLeading().startsWith("<")) {
            return Format.JFLAP;
        }
        if (BbchallengeReader.resembles(text)) {
            return Format.BBCHALLENGE;
        }
        if (YAML_KEY.matcher(text).find()) {
            return Format.YAML;
        }
        return MorphettReader.resembles(text) ? Format.MORPHETT : Format.THEORY_LISP;
    }
}
