package org.theorylisp.compiler.source;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads source files as editors save them: in UTF-8, UTF-16 or Windows-1252, with any kind of line end. */
public final class SourceReader {

    private SourceReader() {}

    public static SourceFile read(Path path, String name) {
        if (Files.isDirectory(path)) {
            throw new UnreadableFile(name, "it is a folder");
        }
        byte[] bytes;
        try (InputStream stream = new BufferedInputStream(new FileInputStream(path.toFile()))) {
            bytes = stream.readNBytes(Bounds.SOURCE_BYTES + 1);
        } catch (IOException e) {
            throw new UnreadableFile(
                    name,
                    !Files.exists(path)
                            ? "there is no such file"
                            : Files.isReadable(path) ? String.valueOf(e.getMessage()) : "permission denied");
        }
        if (bytes.length > Bounds.SOURCE_BYTES) {
            throw new UnreadableFile(
                    name, "it is over the limit of " + (Bounds.SOURCE_BYTES >> 20) + " MB for a source file");
        }
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new UnreadableFile(name, "it is a binary file, not text");
        }
        return new SourceFile(name, normalise(text), path);
    }

    /** With {@code portable}, for classes that are kept, the name leaves out the folders above the current one. */
    public static SourceFile read(Path path, boolean portable) {
        return portable ? readPortably(path, Path.of("")) : read(path, path.toString());
    }

    /** The name leaves out the folders above {@code home}. */
    public static SourceFile readPortably(Path path, Path home) {
        return read(path, portableName(path, home));
    }

    private static String portableName(Path file, Path home) {
        Path here = home.toAbsolutePath().normalize();
        Path whole = file.toAbsolutePath().normalize();
        Path shown = whole.startsWith(here) && !whole.equals(here)
                ? here.relativize(whole)
                : file.isAbsolute() && Files.isRegularFile(file) ? whole.getFileName() : file;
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

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2 && bytes.length % 2 == 0) {
            int first = bytes[0] & 0xff;
            int second = bytes[1] & 0xff;
            if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
