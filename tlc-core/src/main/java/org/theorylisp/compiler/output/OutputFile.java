package org.theorylisp.compiler.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.runtime.host.WholeFile;

/** A file that appears whole or not at all, and never in the place of one that it was made from. */
public final class OutputFile {
    private OutputFile() {}

    /** A failure's message is fit to show after "cannot write FILE: ". */
    public static void write(Path file, byte[] bytes, Collection<Path> sources) throws IOException {
        write(file, bytes, sources, true);
    }

    /** Does not wait for the disk, which would take long for each of many files. */
    public static void writeOneOfMany(Path file, byte[] bytes, Collection<Path> sources) throws IOException {
        write(file, bytes, sources, false);
    }

    private static void write(Path file, byte[] bytes, Collection<Path> sources, boolean waits) throws IOException {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            for (Path source : Files.exists(file) ? sources : List.<Path>of()) {
                if (Files.exists(source) && Files.isSameFile(file, source)) {
                    throw new IOException("it is a source file");
                }
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device has to stay what it is.
                Files.write(file, bytes);
            } else {
                replace(SourceReader.canonical(file), bytes, waits);
            }
        } catch (FileSystemException refused) {
            String otherwise =
                    refused instanceof AccessDeniedException ? "permission denied" : "its folder cannot be used";
            throw new IOException(Objects.requireNonNullElse(refused.getReason(), otherwise), refused);
        }
    }

    private static void replace(Path file, byte[] bytes, boolean waits) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path partial = WholeFile.partialBeside(file);
        partial.toFile().deleteOnExit();
        WholeFile.replace(file, partial, bytes, waits);
    }
}
