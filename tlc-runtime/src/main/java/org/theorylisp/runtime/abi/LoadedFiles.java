package org.theorylisp.runtime.abi;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.theorylisp.runtime.host.ClassFolders;
import org.theorylisp.runtime.report.Packed;

/**
 * Starts a program that was compiled twice: once with the files that it loads, and once to load them itself. What the first
 * takes for granted is {@link Packed}, as tags that are each followed by a path.
 */
public final class LoadedFiles {
    /** There is a file at the path. */
    public static final char PRESENT = '+';

    /** There is none. */
    public static final char ABSENT = '-';

    /** There is none at that path from the program's own folders. */
    public static final char ABSENT_BESIDE_CLASSES = '/';

    /** The file has the bytes of the Latin-1 string that follows. */
    public static final char CONTENT = '=';

    /** What the class of the program with the files adds to the name of the class that starts it. */
    public static final String INLINED = "$Inlined";

    /** The same for the other. */
    public static final String LOADING = "$Loading";

    private LoadedFiles() {}

    /** Runs the one that suits the files as they are, in an instance of its own. */
    public static void start(Context context, Object expected) {
        Class<?> starter =
                Objects.requireNonNull(context.instance().firstProgram()).getClass();
        String name = starter.getName() + (areAsExpected(new Packed(expected.toString()), starter) ? INLINED : LOADING);
        Program program;
        try {
            program = Class.forName(name, true, starter.getClassLoader())
                    .asSubclass(Program.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException broken) {
            throw new LinkageError(name, broken);
        }
        new Context(new Instance(), context.host()).run(program);
    }

    private static boolean areAsExpected(Packed expected, Class<?> starter) {
        boolean holds = true;
        while (holds && expected.hasMore()) {
            char tag = expected.tag();
            File file = new File(expected.string());
            holds = switch (tag) {
                case CONTENT -> hasContent(file, expected.string().getBytes(StandardCharsets.ISO_8859_1));
                case ABSENT_BESIDE_CLASSES -> !isBeside(starter, file);
                default -> file.isFile() == (tag == PRESENT);
            };
        }
        return holds;
    }

    private static boolean hasContent(File file, byte[] content) {
        if (!file.isFile()) {
            return false;
        }
        try (InputStream bytes = new FileInputStream(file)) {
            return Arrays.equals(bytes.readNBytes(content.length + 1), content);
        } catch (IOException leftToLoad) {
            return false;
        }
    }

    private static boolean isBeside(Class<?> starter, File file) {
        for (Path folder : ClassFolders.of(starter)) {
            if ((file.isAbsolute() ? file : new File(folder.toFile(), file.getPath())).isFile()) {
                return true;
            }
        }
        return false;
    }
}
