package org.theorylisp.runtime.abi;

import java.io.File;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.host.TextFiles;
import org.theorylisp.runtime.host.TextReader;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/** Files, standard error and the process's environment, as far as the host allows them. */
public final class Outside {
    private Outside() {}

    public static Object readFile(Context context, Object name) {
        try (TextReader reader = open(context, name, "read-file")) {
            return reader.rest();
        }
    }

    /** With void for a name it reads the program's input. */
    public static Object readLines(Context context, Object name) {
        Object lines = Atom.NULL;
        try (TextReader reader = name == Atom.VOID ? null : open(context, name, "read-lines")) {
            for (Text line = nextLine(context, reader); line != null; line = nextLine(context, reader)) {
                lines = new Pair(line, lines);
            }
        }
        return Lists.reverse(lines);
    }

    public static void forEachLine(Context context, Object function, Object name) {
        try (TextReader reader = name == Atom.VOID ? null : open(context, name, "for-each-line")) {
            for (Text line = nextLine(context, reader); line != null; line = nextLine(context, reader)) {
                Procedure.value(Procedure.of(function).call1(context, 0, line, 0), context);
            }
        }
    }

    private static @Nullable Text nextLine(Context context, @Nullable TextReader reader) {
        return reader == null ? context.host().readLine() : reader.line();
    }

    private static TextReader open(Context context, Object name, String operation) {
        return TextReader.open(readable(context, name, operation));
    }

    public static boolean exists(Context context, Object name) {
        return new File(readable(context, name, "file-exists?")).exists();
    }

    private static String readable(Context context, Object name, String operation) {
        require(context.host().policy().files(), operation, "allowingFiles");
        return Strings.text(name, operation).toString();
    }

    public static void writeFile(Context context, Object name, Object string) {
        TextFiles.replace(writable(context, name, "write-file"), Strings.text(string, "write-file"));
    }

    public static void appendFile(Context context, Object name, Object string) {
        TextFiles.append(writable(context, name, "append-file"), Strings.text(string, "append-file"));
    }

    private static String writable(Context context, Object name, String operation) {
        require(context.host().policy().access().writing(), operation, "allowingFileWrites");
        // The file may be where the output goes.
        context.host().output().flush();
        return Strings.text(name, operation).toString();
    }

    /** Takes a list, and ends the line. */
    public static void displayError(Context context, Object values) {
        require(context.host().policy().access().errors(), "display-error", "withErrorOutput");
        context.host().printError(Strings.joinAll(values) + "\n");
    }

    public static Object variable(Context context, Object name) {
        require(
                context.host().policy().access().variables(),
                "get-environment-variable",
                "allowingEnvironmentVariables");
        String value =
                System.getenv(Strings.text(name, "get-environment-variable").toString());
        return value == null ? (Object) false : Text.of(value);
    }

    private static void require(boolean allowed, String operation, String method) {
        if (!allowed) {
            throw new Failure(RuntimeErrors.NOT_ALLOWED, operation, method);
        }
    }
}
