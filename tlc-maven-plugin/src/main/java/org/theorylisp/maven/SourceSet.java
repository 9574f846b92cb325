package org.theorylisp.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.codehaus.plexus.util.DirectoryScanner;
import org.theorylisp.compiler.ClassCompiler;

/** The files under a folder that Maven's usual patterns select. */
record SourceSet(Path root, List<String> includes, List<String> excludes) {
    List<Source> find() throws IOException {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        refuseUnreadableNames();
        DirectoryScanner scanner = new DirectoryScanner();
        scanner.setBasedir(root.toFile());
        scanner.setIncludes(includes.isEmpty() ? new String[] {"**/*.tl"} : includes.toArray(String[]::new));
        scanner.setExcludes(excludes.toArray(String[]::new));
        scanner.addDefaultExcludes();
        scanner.scan();
        return Arrays.stream(scanner.getIncludedFiles())
                .sorted()
                .map(name -> new Source(root.resolve(name), ClassCompiler.classNameFor(Path.of(name))))
                .toList();
    }

    /** The scanner would pass over these files in silence, as java.io cannot name them. */
    private void refuseUnreadableNames() throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            Optional<Path> lost = files.filter(file -> file.toString().endsWith(".tl"))
                    .filter(file -> Files.exists(file) && !file.toFile().exists())
                    .findFirst();
            if (lost.isPresent()) {
                throw new IOException("The name of " + lost.get()
                        + " is not in the locale's encoding. Rename it, or set LC_ALL=C.UTF-8");
            }
        }
    }
}
