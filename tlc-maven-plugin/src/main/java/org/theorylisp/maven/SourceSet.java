package org.theorylisp.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.util.DirectoryScanner;
import org.theorylisp.compiler.ClassCompiler;

/** The files under a folder that Maven's usual patterns select; with no includes, the programs and machines. */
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
            SourceKind named = SourceKind.named(file);
            String className = ClassCompiler.classNameFor(Path.of(name));
            if (named != null && SourceKind.isAsNamed(file)) {
                sources.add(new Source(file, named, className));
            } else if (!includes.isEmpty()) {
                sources.add(new Source(file, named == SourceKind.MACHINE ? named : SourceKind.THEORY_LISP, className));
            } else if (named != null) {
                log.info(file + " gets no class, as it has no "
                        + (named == SourceKind.MACHINE ? "machine" : "LISP 1.5 definitions"));
            }
        }
        return withoutTranslatedMachines(sources, log);
    }

    /** A machine is often kept beside what {@code tlc import} made of it, which may have been edited since. */
    private static List<Source> withoutTranslatedMachines(List<Source> sources, Log log) {
        Map<String, Path> programs = new HashMap<>();
        for (Source source : sources) {
            if (source.kind() != SourceKind.MACHINE) {
                programs.putIfAbsent(source.className(), source.file());
            }
        }
        List<Source> kept = new ArrayList<>();
        for (Source source : sources) {
            Path program = programs.get(source.className());
            if (source.kind() == SourceKind.MACHINE && program != null) {
                log.info(source.file() + " gets no class, as " + source.className() + " comes from " + program);
            } else {
                kept.add(source);
            }
        }
        return kept;
    }

    /** The scanner would pass over these files in silence, as java.io cannot name them. */
    private void refuseUnreadableNames() throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            Optional<Path> lost = files.filter(file -> SourceKind.named(file) != null)
                    .filter(file -> Files.exists(file) && !file.toFile().exists())
                    .findFirst();
            if (lost.isPresent()) {
                throw new IOException("The name of " + lost.get()
                        + " is not in the locale's encoding. Rename it, or set LC_ALL=C.UTF-8");
            }
        }
    }
}
