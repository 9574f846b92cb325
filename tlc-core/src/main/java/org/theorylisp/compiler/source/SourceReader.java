package org.theorylisp.compiler.source;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Reads source files as editors save them: in any of the usual {@link Encodings}, with any kind of line end. */
public final class SourceReader {
    private SourceReader() {}

    public static SourceFile read(Path path) {
        return read(path, path.toString());
    }

    public static SourceFile read(Path path, String name) {
        String text = Encodings.decode(bytes(path, name));
        if (text == null) {
            throw new UnreadableFile(Errors.BINARY_FILE.message(name));
        }
        return new SourceFile(name, normalise(text), path);
    }

    private static byte[] bytes(Path path, String name) {
        if (Files.isDirectory(path)) {
            throw new UnreadableFile(Errors.FOLDER.message(name));
        }
        try (InputStream stream = new BufferedInputStream(new FileInputStream(path.toFile()))) {
            // A pipe has no length, so it has to be read to find out.
            if (path.toFile().length() <= Bounds.SOURCE_BYTES) {
                byte[] bytes = stream.readNBytes(Bounds.SOURCE_BYTES);
                if (stream.read() < 0) {
                    return bytes;
                }
            }
        } catch (IOException e) {
            throw Files.isReadable(path)
                    ? new UnreadableFile(name, String.valueOf(e.getMessage()))
                    : new UnreadableFile(
                            (Files.exists(path) ? Errors.PERMISSION_DENIED : Errors.NO_SUCH_FILE).message(name));
        }
        throw new UnreadableFile(Errors.FILE_TOO_LARGE.message(name));
    }

    /** For classes that are kept. They name the file from {@code root}, and load what lies beside it from {@code home}. */
    public static SourceFile readPortably(Path path, Path home, Path root) {
        SourceFile file = read(path);
        Path alone = Objects.requireNonNull(path.getFileName());
        file.storeAs(nameFrom(root, path, alone), nameFrom(home, path, path.isAbsolute() ? alone : path));
        return file;
    }

    private static String nameFrom(Path home, Path file, Path ifOutside) {
        Path here = home.toAbsolutePath().normalize();
        Path whole = file.toAbsolutePath().normalize();
        Path shown = whole.startsWith(here) ? here.relativize(whole) : ifOutside;
        return String.valueOf(shown).replace(File.separatorChar, '/');
    }

    /** The one path by which a file is known, however it was named. */
    public static Path canonical(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException unresolvable) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** For a text that a host gives. */
    public static SourceFile of(String name, String text) {
        return new SourceFile(name, normalise(text));
    }

    private static String normalise(String text) {
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }
}
