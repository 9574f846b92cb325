package org.theorylisp.runtime.host;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Text;

/** Writes text files as UTF-8, and words what goes wrong with any file. */
public final class TextFiles {
    private TextFiles() {}

    /** The file has either its old content or all of the new, whatever happens. It keeps its permissions, and a link its target. */
    public static void replace(String name, Text text) {
        try {
            Path file = path(name);
            // A pipe or a device has to stay what it is, and so does /dev/stdout when it leads to a file.
            if (Files.exists(file)
                    && (!Files.isRegularFile(file) || file.startsWith("/dev/fd") || name.startsWith("/dev/std"))) {
                append(name, text);
            } else if (Files.exists(file) && !Files.isWritable(file)) {
                throw new AccessDeniedException(name);
            } else {
                Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
                WholeFile.replace(target, WholeFile.partialBeside(target), bytes(text), true);
            }
        } catch (IOException refused) {
            throw failure("write", name, refused);
        }
    }

    public static void append(String name, Text text) {
        try (FileChannel channel = FileChannel.open(path(name), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            WholeFile.write(channel, bytes(text));
        } catch (IOException refused) {
            throw failure("write", name, refused);
        }
    }

    private static byte[] bytes(Text text) {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    static Path path(String name) throws IOException {
        try {
            Path path = Path.of(name);
            if (name.isEmpty() || Files.isDirectory(path)) {
                throw new IOException(name.isEmpty() ? "it is not a file's name" : "it is a folder");
            }
            return path;
        } catch (InvalidPathException malformed) {
            throw new IOException("it is not a file's name", malformed);
        }
    }

    static Failure failure(String verb, String name, IOException refused) {
        String reason = refused instanceof FileSystemException system ? system.getReason() : refused.getMessage();
        if (refused instanceof NoSuchFileException) {
            reason = verb.equals("read") ? "there is no such file" : "its folder does not exist";
        } else if (refused instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return new Failure(
                RuntimeErrors.FILE_FAILED, verb, name, Objects.requireNonNullElse(reason, "the system refused"));
    }
}
