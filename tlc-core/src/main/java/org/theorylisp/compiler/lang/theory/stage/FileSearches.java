package org.theorylisp.compiler.lang.theory.stage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.runtime.abi.LoadedFiles;

/** What a reader has seen of the file system, so that a jar can tell whether another reading would see the same. */
final class FileSearches {
    private final Map<Path, Boolean> isFile = new LinkedHashMap<>();
    private final Set<Path> notBesideClasses = new LinkedHashSet<>();
    private final Set<Path> found = new LinkedHashSet<>();

    /** The names, as errors give them, of the files in which a running call of {@code load} may stand. */
    final Set<Path> callers = new LinkedHashSet<>();

    /** A search for the name from the file {@code beside} has tried the candidates as far as {@code result}. */
    void note(String name, Path beside, List<Path> candidates, @Nullable Path result) {
        for (Path candidate : candidates) {
            isFile.put(candidate, candidate == result);
            if (candidate == result) {
                found.add(result.normalize());
                return;
            }
        }
        for (Path caller : callers) {
            notBesideClasses.add(caller.resolveSibling(name));
        }
        notBesideClasses.addAll(List.of(beside.resolveSibling(name), Path.of(name)));
    }

    /** As {@link LoadedFiles} reads it. Null if two paths have the same content: they may be one file here, and two there. */
    @Nullable
    String packed() {
        Packer packer = new Packer();
        for (Map.Entry<Path, Boolean> path : isFile.entrySet()) {
            packer.tag(path.getValue() ? LoadedFiles.PRESENT : LoadedFiles.ABSENT)
                    .string(path.getKey().toString());
        }
        Set<String> contents = new HashSet<>();
        for (Path path : found) {
            String content = content(path);
            if (content == null || !contents.add(content)) {
                return null;
            }
            packer.tag(LoadedFiles.CONTENT).string(path.toString()).string(content);
        }
        for (Path path : notBesideClasses) {
            packer.tag(LoadedFiles.ABSENT_BESIDE_CLASSES).string(path.toString());
        }
        return packer.toString();
    }

    private static @Nullable String content(Path file) {
        try {
            return Files.size(file) > Bounds.SOURCE_BYTES ? null : Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException unreadable) {
            return null;
        }
    }
}
