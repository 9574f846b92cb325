package org.theorylisp.compiler.machine.importer;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.importer.MachineSource.Translation;
import org.theorylisp.compiler.machine.model.Nfa;
import org.theorylisp.compiler.machine.model.Sketch;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.UnreadableFile;

/** Tells a machine's format, and translates it. Faults are thrown as {@link CompileError} or {@link UnreadableFile}. */
public final class Importer {
    private static final Pattern YAML_KEY = Pattern.compile("^(table|start state|source code) *:", Pattern.MULTILINE);

    private static final Pattern FIRST_LINE = Pattern.compile("; A [\\w -]+, imported from ");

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
        Path path;
        try {
            path = Path.of(argument);
        } catch (InvalidPathException invalid) {
            throw new UnreadableFile(argument, "it is not a file's name");
        }
        if (BbchallengeReader.resembles(argument) && !Files.exists(path)) {
            SourceFile given = new SourceFile("<machine>", argument.strip());
            return turing(given, "beaver", BbchallengeReader.read(given), null, List.of());
        }
        return of(SourceReader.read(path, argument));
    }

    /** Goes by the extension, and by the text if that says nothing. */
    public static MachineSource of(SourceFile file) {
        String fileName = fileName(file);
        int dot = fileName.lastIndexOf('.');
        String name = dot < 0 ? fileName : fileName.substring(0, dot);
        String machine = Names.ofMachine(name);
        SourceFile plain = SourceText.withPlainSpaces(file);
        return switch (format(fileName.substring(name.length()).toLowerCase(Locale.ROOT), plain.text())) {
            case JFLAP -> jflap(file, machine, JflapReader.read(XmlReader.read(plain)));
            case YAML -> {
                List<Finding> warnings = new ArrayList<>();
                yield turing(file, machine, YamlReader.read(plain, warnings), null, warnings);
            }
            case BBCHALLENGE -> turing(file, machine, BbchallengeReader.read(plain), null, List.of());
            case THEORY_LISP -> new MachineSource(file, null, List.of());
        };
    }

    /** Whether a word is more likely a machine: a name with the extension of one, or a bbchallenge string. */
    public static boolean namesMachine(String word) {
        int dot = word.lastIndexOf('.');
        return dot > 0
                ? EXTENSIONS.containsKey(word.substring(dot).toLowerCase(Locale.ROOT))
                : SEVERAL_ROWS.matcher(word).matches();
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
        return YAML_KEY.matcher(text).find() ? Format.YAML : Format.THEORY_LISP;
    }

    private static MachineSource jflap(SourceFile file, String name, Drawing drawing) {
        List<Finding> warnings = new ArrayList<>();
        if (drawing.kind() == Drawing.Kind.TURING) {
            return turing(file, name, JflapTuring.translate(drawing, warnings), sketch(drawing), warnings);
        }
        Nfa nfa = JflapFinite.translate(drawing, warnings);
        Supplier<String> lisp = () -> finite(nfa, drawing.kind(), name).text(name, origin(file));
        return new MachineSource(file, new Translation(name, sketch(drawing), nfa, lisp), List.copyOf(warnings));
    }

    private static MachineSource turing(
            SourceFile file, String name, TuringMachine machine, @Nullable Sketch sketch, List<Finding> warnings) {
        Supplier<String> lisp = () -> machine.listing().text(name, origin(file));
        return new MachineSource(file, new Translation(name, sketch, null, lisp), List.copyOf(warnings));
    }

    private static Listing finite(Nfa nfa, Drawing.Kind kind, String name) {
        String title = switch (kind) {
            case MEALY -> "A Mealy machine";
            case MOORE -> "A Moore machine";
            default -> "A finite automaton";
        };
        try {
            return SubsetConstruction.write(nfa, new Listing(title, 1, Convention.of(nfa)));
        } catch (SubsetConstruction.TooLarge tooLarge) {
            return PathTracking.write(nfa, name, new Listing(title, 1, Convention.of(nfa)));
        }
    }

    private static Sketch sketch(Drawing drawing) {
        Sketch.Kind kind = switch (drawing.kind()) {
            case FINITE -> Sketch.Kind.ACCEPTOR;
            case MEALY, MOORE -> Sketch.Kind.TRANSDUCER;
            case TURING -> Sketch.Kind.TURING;
        };
        Map<Drawing.Vertex, Integer> numbers = new HashMap<>();
        List<Sketch.Circle> states = new ArrayList<>();
        for (Drawing.Vertex vertex : drawing.states()) {
            numbers.put(vertex, states.size());
            String output = drawing.kind() == Drawing.Kind.MOORE ? vertex.output : "";
            states.add(new Sketch.Circle(vertex.name, kind != Sketch.Kind.TRANSDUCER && vertex.accepting, output));
        }
        List<Sketch.Arc> arcs = new ArrayList<>();
        for (int from = 0; from < states.size(); from++) {
            for (Drawing.Edge edge : drawing.states().get(from).edges) {
                int to = Objects.requireNonNull(numbers.get(edge.to()));
                String output = drawing.kind() == Drawing.Kind.MEALY ? edge.output() : "";
                arcs.add(new Sketch.Arc(from, to, edge.reads(), edge.writes(), edge.moves(), output));
            }
        }
        return new Sketch(kind, List.copyOf(states), List.copyOf(arcs));
    }

    private static String origin(SourceFile file) {
        return file.path() == null ? file.text() : fileName(file);
    }

    private static String fileName(SourceFile file) {
        Path path = file.path();
        return path == null ? file.name() : String.valueOf(path.getFileName());
    }
}
