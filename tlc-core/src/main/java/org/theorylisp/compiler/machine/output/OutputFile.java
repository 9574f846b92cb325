package org.theorylisp.compiler.machine.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Objects;
import org.theorylisp.compiler.source.SourceReader;

/** A file that appears whole or not at all, and never in the place of one that it was made from. */
public final class OutputFile {
    private OutputFile() {}

    /** A failure's message is fit to show after "cannot write FILE: ". */
    public static void write(Path file, byte[] bytes, Collection<Path> sources) throws IOException {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            for (Path source : sources) {
                if (Files.exists(file) && Files.exists(source) && Files.isSameFile(file, source)) {
                    throw new IOException("it is a source file");
                }
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device has to stay what it is.
                Files.write(file, bytes);
            } else {
                replace(SourceReader.canonical(file), bytes);
            }
        } catch (FileSystemException refused) {
            String otherwise =
                    refused instanceof AccessDeniedException ? "permission denied" : "its folder cannot be used";
            throw new IOException(Objects.requireNonNullElse(refused.getReason(), otherwise), refused);
        }
    }

    private static void replace(Path file, byte[] bytes) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path partial = folder.resolve(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
        try {
            Files.write(partial, bytes);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
