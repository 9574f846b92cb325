package org.theorylisp.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.theorylisp.compiler.link.FacadeSource;

/** Writes and deletes outputs, touching no file that is already right. */
final class OutputFiles {
    private final Layout layout;
    private final Set<Path> changed = new LinkedHashSet<>();

    OutputFiles(Layout layout) {
        this.layout = layout;
    }

    Set<Path> changed() {
        return changed;
    }

    boolean match(Map<String, String> digests) throws IOException {
        for (Map.Entry<String, String> output : digests.entrySet()) {
            String actual =
                    new Digest().addContent(layout.resolve(output.getKey())).finish();
            if (!actual.equals(output.getValue())) {
                return false;
            }
        }
        return true;
    }

    void write(String output, byte[] content) throws IOException {
        Path file = layout.resolve(output);
        if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
            Files.createDirectories(file.resolveSibling(""));
            Files.write(file, content);
            changed.add(file);
        }
    }

    /** Whether it is a Java file, outside the build folder, that does not say that tlc wrote it. */
    boolean isHandWritten(Path file) throws IOException {
        return file.toString().endsWith(".java")
                && !file.startsWith(layout.build())
                && Files.isRegularFile(file)
                && !Files.readString(file, StandardCharsets.ISO_8859_1).startsWith(FacadeSource.HEADER);
    }

    /** Also deletes the package folders that this empties, which would otherwise end up in the jar. */
    void delete(String output, Receipt receipt) throws IOException {
        Path top = layout.withJavaSources(receipt.javaSources()).folderOf(output);
        Path file = top.resolve(output);
        if (isHandWritten(file) || !Files.deleteIfExists(file)) {
            return;
        }
        changed.add(file);
        Path folder = file.getParent();
        while (folder != null && !folder.equals(top) && isEmpty(folder)) {
            Files.delete(folder);
            changed.add(folder);
            folder = folder.getParent();
        }
    }

    private static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }
}
