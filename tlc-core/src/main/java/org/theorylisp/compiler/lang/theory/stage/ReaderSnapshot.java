package org.theorylisp.compiler.lang.theory.stage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.theorylisp.compiler.lang.theory.expand.Macro;
import org.theorylisp.compiler.lang.theory.expand.Stage;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Unparser;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/**
 * What a program that can call {@code eval} or {@code load} has to know of how it was read: its macros, and the files
 * that it has had. They travel in private globals.
 */
public final class ReaderSnapshot {
    private static final String MACRO = Node.PRIVATE + "macro ";
    private static final String SHADOWED = Node.PRIVATE + "given way";
    private static final String TAKEN = Node.PRIVATE + "taken files";
    private static final String REQUESTED = Node.PRIVATE + "requested files";
    private static final String PATH = Node.PRIVATE + "include path";

    private static final Span MACRO_PLACE = new Span(new SourceFile("(macro)", ""), 0, "");

    private ReaderSnapshot() {}

    /** A jar may hold no local path: there {@code folders} is empty, and files are known by the names that asked for them. */
    public static List<Node> definitions(ReaderState reader, Stage stage, List<Path> folders, Span place) {
        List<Node> definitions = new ArrayList<>();
        for (Map.Entry<String, Macro> entry : reader.macros.own.entrySet()) {
            Object value = entry.getValue() instanceof Macro.ByRules rules
                    ? Text.of(rules.source())
                    : ((Macro.Procedural) entry.getValue()).procedure();
            definitions.add(define(MACRO + entry.getKey(), stage.quote(value, place)));
        }
        if (folders.isEmpty()) {
            definitions.add(define(REQUESTED, list(reader.requested, place)));
        }
        definitions.add(define(TAKEN, list(taken(reader, folders), place)));
        definitions.add(define(SHADOWED, list(reader.macros.shadowed, place)));
        definitions.add(define(PATH, list(folders, place)));
        return definitions;
    }

    private static Set<String> taken(ReaderState reader, List<Path> folders) {
        Set<String> taken = new TreeSet<>(reader.taken);
        if (folders.isEmpty()) {
            taken.retainAll(Library.fileNames());
        }
        return taken;
    }

    /** The program's macros as source text. */
    public static List<String> macroDefinitions(ReaderState reader, Stage stage, Span place) {
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, Macro> entry : reader.macros.own.entrySet()) {
            String value = entry.getValue() instanceof Macro.ByRules rules
                    ? rules.source()
                    : Unparser.text(stage.quote(((Macro.Procedural) entry.getValue()).procedure(), place));
            lines.add(
                    value.startsWith("(define-syntax-rule ")
                            ? value
                            : "(define-syntax " + entry.getKey() + " " + value + ")");
        }
        return lines;
    }

    static ReaderState restore(Context context) {
        Instance instance = context.instance();
        List<Path> folders = new ArrayList<>();
        for (String folder : strings(instance, PATH)) {
            folders.add(Path.of(folder));
        }
        ReaderState reader = new ReaderState(folders, context.host());
        reader.looksBesideClasses = folders.isEmpty();
        reader.taken.addAll(strings(instance, TAKEN));
        reader.builtIn.addAll(strings(instance, REQUESTED));
        reader.macros.shadowed.addAll(strings(instance, SHADOWED));
        for (String name : instance.names()) {
            Object value = name.startsWith(MACRO) ? instance.global(name) : null;
            if (value instanceof Procedure procedure) {
                reader.macros.own.put(name.substring(MACRO.length()), new Macro.Procedural(procedure));
            } else if (value != null) {
                reader.macros.restore(name.substring(MACRO.length()), value.toString(), MACRO_PLACE);
            }
        }
        return reader;
    }

    /** What {@link #restore} would make of the {@link #definitions}, except that it does not look beside the classes. */
    static ReaderState foresee(ReaderState read, List<Path> folders, Host host) {
        ReaderState reader = new ReaderState(folders, host);
        reader.taken.addAll(taken(read, folders));
        reader.builtIn.addAll(folders.isEmpty() ? read.requested : Set.of());
        reader.macros.shadowed.addAll(read.macros.shadowed);
        for (Map.Entry<String, Macro> entry : read.macros.own.entrySet()) {
            if (entry.getValue() instanceof Macro.ByRules rules) {
                reader.macros.restore(entry.getKey(), rules.source(), MACRO_PLACE);
            } else {
                reader.macros.own.put(entry.getKey(), entry.getValue());
            }
        }
        return reader;
    }

    private static Node define(String name, Node value) {
        return new Node.Define(new Node.Name(name, value.span()), value, value.span());
    }

    private static Node list(Collection<?> items, Span place) {
        List<Object> texts = new ArrayList<>();
        for (Object item : items) {
            texts.add(Text.of(item.toString()));
        }
        return new Node.Literal(Pair.list(texts.toArray()), place);
    }

    private static List<String> strings(Instance instance, String name) {
        List<String> strings = new ArrayList<>();
        for (Object rest = instance.global(name); rest instanceof Pair pair; rest = pair.cdr()) {
            strings.add(pair.car().toString());
        }
        return strings;
    }
}
