package org.theorylisp.compiler.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.SourceLanguage;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.runtime.host.Host;

/** Holds the name after {@code -o} against what is written there. */
final class OutputName {
    private static final List<String> KNOWN_ENDINGS = List.of(
            "jar", "class", "svg", "dot", "gv", "mmd", "mermaid", "png", "jpg", "jpeg", "gif", "pdf", "html", "java",
            "tex", "tikz");

    private OutputName() {}

    /**
     * Gives false, after an error, for a name that tlc would read as a program or a machine. The name of any other kind of
     * file gets a warning.
     *
     * @param content what is written, such as "a jar"
     * @param endings those that suit it, the usual one first
     */
    static boolean accepts(@Nullable Path file, String content, List<String> endings, Host host) {
        String name = String.valueOf(file);
        String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (!name.contains(".") || endings.contains(ending)) {
            return true;
        }
        if (SourceLanguage.ofFileName(name) != null || Importer.namesMachine(name)) {
            Job.refuse(host, MachineProblems.SOURCE_NAME.report(name, content, endings.get(0)));
            return false;
        }
        if (KNOWN_ENDINGS.contains(ending)) {
            host.printError(
                    "tlc: warning: " + MachineProblems.MISLEADING_NAME.report(name, content, endings.get(0)) + "\n");
        }
        return true;
    }
}
