package org.theorylisp.runtime.host;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Gives a regular file all of a new content or none of it, by way of a partial file beside it. */
public final class WholeFile {
    private WholeFile() {}

    /** A name that no other writer has. */
    public static Path partialBeside(Path file) {
        return file.resolveSibling(".tlc-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".partial");
    }

    /**
     * The file need not exist, and keeps its permissions if it does.
     *
     * @param waits whether to wait for the disk: some file systems only then report that they are full
     */
    public static void replace(Path file, Path partial, byte[] bytes, boolean waits) throws IOException {
        FileChannel channel = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            try (channel) {
                PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
                if (old != null && Files.exists(file)) {
                    Files.setPosixFilePermissions(partial, old.readAttributes().permissions());
                }
                write(channel, bytes);
                if (waits) {
                    channel.force(true);
                }
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    static void write(FileChannel channel, byte[] bytes) throws IOException {
        for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
            channel.write(rest);
        }
    }
}
