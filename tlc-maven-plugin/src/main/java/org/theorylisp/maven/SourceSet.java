package org.theorylisp.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.util.DirectoryScanner;
import org.theorylisp.compiler.ClassCompiler;
import org.theorylisp.compiler.Language;

/** The files under a folder that Maven's usual patterns select; with no includes, those in a language of tlc's. */
record SourceSet(Path root, List<String> includes, List<String> excludes) {
    List<Source> find(Log log) throws IOException {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        refuseUnreadableNames();
        DirectoryScanner scanner = new DirectoryScanner();
        scanner.setBasedir(root.toFile());
        scanner.setIncludes(includes.isEmpty() ? new String[] {"**"} : includes.toArray(String[]::new));
        scanner.setExcludes(excludes.toArray(String[]::new));
        scanner.addDefaultExcludes();
        scanner.scan();
        List<Source> sources = new ArrayList<>();
        for (String name : new TreeSet<>(List.of(scanner.getIncludedFiles()))) {
            Path file = root.resolve(name);
            Language language = SourceLanguage.of(file);
            if (language != null || !includes.isEmpty()) {
                sources.add(new Source(
                        file,
                        Objects.requireNonNullElse(language, Language.THEORY_LISP),
                        ClassCompiler.classNameFor(Path.of(name))));
            } else if (Language.ofFileName(name) != null) {
                log.info(file + " gets no class, as it has no LISP 1.5 definitions");
            }
        }
        return sources;
    }

    /** The scanner would pass over these files in silence, as java.io cannot name them. */
    private void refuseUnreadableNames() throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            Optional<Path> lost = files.filter(file -> Language.ofFileName(file.toString()) != null)
                    .filter(file -> Files.exists(file) && !file.toFile().exists())
                    .findFirst();
            if (lost.isPresent()) {
                throw new IOException("The name of " + lost.get()
                        + " is not in the locale's encoding. Rename it, or set LC_ALL=C.UTF-8");
            }
        }
    }
}
