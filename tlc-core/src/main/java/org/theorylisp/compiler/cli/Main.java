package org.theorylisp.compiler.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.Settings;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.runtime.host.Host;

/** Where {@code tlc} starts. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(execute(Host.ofProcess(), arguments));
    }

    /** Gives the exit status. */
    public static int execute(Host host, String... arguments) {
        Settings plain = plainRun(arguments);
        return plain != null ? Job.runProgram(plain, host) : TlcCommand.execute(host, arguments);
    }

    /** Picocli takes longer to start than a small program does to compile and run, so the commonest case skips it. */
    private static @Nullable Settings plainRun(String[] arguments) {
        List<String> words = new ArrayList<>(Arrays.asList(arguments));
        boolean quiet = words.remove("-q");
        boolean runs = words.size() == 2
                && (words.get(0).equals("run")
                        ? words.remove("run")
                        : words.get(0).endsWith(".tl") && words.remove("-x"));
        if (!runs || words.get(0).startsWith("-")) {
            return null;
        }
        try {
            return new Settings(
                    List.of(Path.of(words.get(0))), null, List.of(), quiet ? Report.NOTHING : Report.ECHO, true);
        } catch (InvalidPathException reportedByPicocli) {
            return null;
        }
    }
}
