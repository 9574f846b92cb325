package org.theorylisp.runtime.host;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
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
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), text);
            }
        } catch (IOException refused) {
            throw failure("write", name, refused);
        }
    }

    private static void replace(Path file, Text text) throws IOException {
        Path partial =
                file.resolveSibling(".tlc-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".partial");
        FileChannel channel = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            try (channel) {
                PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
                if (old != null && Files.exists(file)) {
                    Files.setPosixFilePermissions(partial, old.readAttributes().permissions());
                }
                write(channel, text);
                // Some file systems only now report that they are full.
                channel.force(true);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    public static void append(String name, Text text) {
        try (FileChannel channel = FileChannel.open(path(name), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            write(channel, text);
        } catch (IOException refused) {
            throw failure("write", name, refused);
        }
    }

    private static void write(FileChannel channel, Text text) throws IOException {
        for (ByteBuffer rest = ByteBuffer.wrap(text.toString().getBytes(StandardCharsets.UTF_8));
                rest.hasRemaining(); ) {
            channel.write(rest);
        }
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
