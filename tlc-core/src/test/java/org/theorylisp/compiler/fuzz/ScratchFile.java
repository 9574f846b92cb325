package org.theorylisp.compiler.fuzz;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** One temporary file, through which inputs reach the readers as a user's files do. */
final class ScratchFile {
    private final Path path;

    ScratchFile(String extension) throws IOException {
        path = Files.createTempFile("tlc-fuzz", extension);
        path.toFile().deleteOnExit();
    }

    Path holding(byte[] bytes) throws IOException {
        // A file that is emptied and then written makes some file systems wait for the disk.
        try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
            file.write(ByteBuffer.wrap(bytes));
            file.truncate(bytes.length);
        }
        return path;
    }
}
