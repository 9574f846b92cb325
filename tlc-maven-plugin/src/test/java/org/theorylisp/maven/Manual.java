package org.theorylisp.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The snippets of a page of the manual. */
public final class Manual {
    private static final Pattern NAMED_FILE = Pattern.compile("(?ms)^`([^`\n]+)`:\n\n```\\w+\n(.*?)^```$");

    private final String page;

    public Manual(String file) throws IOException {
        page = Files.readString(Path.of(file));
    }

    /** Writes each of the section's snippets that has a file's name above it. */
    public void copyFiles(String heading, InvokedProject project) throws IOException {
        Matcher file = NAMED_FILE.matcher(section(heading));
        while (file.find()) {
            project.write(file.group(1), file.group(2));
        }
    }

    /** The section's first snippet in that language. */
    public String snippet(String heading, String language) {
        return first("(?ms)^```" + language + "\n(.*?)^```$", section(heading));
    }

    public String section(String heading) {
        return first("(?ms)^## " + Pattern.quote(heading) + "$(.*?)(?=^## |\\z)", page);
    }

    private static String first(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
