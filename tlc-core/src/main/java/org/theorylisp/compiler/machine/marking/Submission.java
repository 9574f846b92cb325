package org.theorylisp.compiler.machine.marking;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.CourseworkProblems;
import org.theorylisp.compiler.source.SourceReader;

/**
 * A file to be marked.
 *
 * @param fault why it will not be opened, if so
 */
public record Submission(String file, @Nullable String fault) {
    /**
     * The files, and all below the folders, in order of name. In a folder, the teacher's own files and hidden ones are
     * passed over, and no link is followed.
     */
    public static List<Submission> in(List<Path> places, List<Path> teachers) {
        Set<Path> own = teachers.stream().map(SourceReader::canonical).collect(Collectors.toSet());
        Map<String, Submission> found = new TreeMap<>();
        Deque<Path> folders = new ArrayDeque<>();
        for (Path place : places) {
            if (Files.isDirectory(place)) {
                folders.add(place);
            } else {
                add(place, Files.exists(place) && !Files.isRegularFile(place), found);
            }
        }
        for (Path folder = folders.poll(); folder != null; folder = folders.poll()) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                for (Path entry : entries) {
                    boolean plain = Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS);
                    if (isHidden(entry) || (plain && own.contains(SourceReader.canonical(entry)))) {
                        continue;
                    }
                    if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                        folders.add(entry);
                    } else {
                        add(entry, !plain, found);
                    }
                }
            } catch (IOException | DirectoryIteratorException unreadable) {
                String name = folder.toString();
                found.put(name, new Submission(name, CourseworkProblems.UNREADABLE_FOLDER.report()));
            }
        }
        return List.copyOf(found.values());
    }

    private static void add(Path file, boolean special, Map<String, Submission> found) {
        String name = file.toString();
        found.put(name, new Submission(name, special ? CourseworkProblems.NOT_A_PLAIN_FILE.report() : null));
    }

    /** With what macOS and Windows leave in folders and archives. */
    private static boolean isHidden(Path entry) {
        String name = String.valueOf(entry.getFileName());
        return name.startsWith(".")
                || Set.of("__MACOSX", "Thumbs.db", "desktop.ini").contains(name);
    }
}
