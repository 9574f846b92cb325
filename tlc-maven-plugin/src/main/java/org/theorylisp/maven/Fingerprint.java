package org.theorylisp.maven;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;

/** Sums up the input of a compilation: while the sum is the same, so is the result. */
final class Fingerprint {
    private Fingerprint() {}

    static String of(Path source, Collection<Path> filesRead, Options options) throws IOException {
        Digest digest = new Digest().add(source.toString()).add(options.toString());
        for (Path file : new TreeSet<>(filesRead)) {
            digest.add(file.toString()).addContent(file);
        }
        for (Path file : findable(filesRead, options)) {
            digest.add(file.toString()).add(file.toRealPath().toString());
        }
        return digest.finish();
    }

    /**
     * The files that the program's includes could find, so that a new one that hides another is noticed. The names that
     * were asked for are not known, but each is a tail of the path of a file that was read, or a library file's name.
     */
    private static Set<Path> findable(Collection<Path> filesRead, Options options) throws IOException {
        Set<Path> folders = new TreeSet<>(options.searchPath());
        folders.add(options.project());
        Set<Path> names = new TreeSet<>();
        for (Path file : filesRead) {
            folders.add(file.resolveSibling(""));
            for (int start = 0; start < file.getNameCount(); start++) {
                names.add(file.subpath(start, file.getNameCount()));
            }
        }
        Set<Path> found = new TreeSet<>();
        for (Path folder : folders) {
            if (Files.isDirectory(folder)) {
                names.forEach(name -> found.add(folder.resolve(name)));
                try (DirectoryStream<Path> libraryLookalikes = Files.newDirectoryStream(folder, "*.tl")) {
                    libraryLookalikes.forEach(found::add);
                }
            }
        }
        found.removeIf(file -> !Files.isRegularFile(file));
        return found;
    }
}
