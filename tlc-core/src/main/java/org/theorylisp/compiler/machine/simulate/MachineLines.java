package org.theorylisp.compiler.machine.simulate;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.host.Host;

/** Reads a list of any length a line at a time, with any kind of line end. */
final class MachineLines implements Closeable {
    /** The rest of a longer line is dropped. No machine is so long. */
    static final int LONGEST = 1000;

    private final String name;
    private final Host host;
    private final @Nullable Reader file;
    private int number;
    private int previous;

    /** The file {@code -} is the host's input. Another is in UTF-8, or in UTF-16 with a byte-order mark. */
    MachineLines(Path path, Host host) {
        name = path.toString();
        // Reading flushes the host's output, which belongs to another thread.
        this.host = host.forThread(host.seed());
        file = name.equals("-") ? null : open(path);
    }

    private Reader open(Path path) {
        if (Files.isDirectory(path)) {
            throw new UnreadableFile(Errors.FOLDER.message(name));
        }
        if (!Files.isReadable(path)) {
            throw new UnreadableFile(
                    (Files.exists(path) ? Errors.PERMISSION_DENIED : Errors.NO_SUCH_FILE).message(name));
        }
        try {
            InputStream bytes = new BufferedInputStream(new FileInputStream(path.toFile()));
            bytes.mark(1);
            boolean wide = bytes.read() >= 0xfe;
            bytes.reset();
            return new BufferedReader(
                    new InputStreamReader(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The next line, with plain spaces for white space of any kind. Null at the end. */
    @Nullable
    SourceFile next() {
        StringBuilder line = new StringBuilder();
        int point = previous < 0 ? previous : read();
        if (previous == '\r' && point == '\n') {
            point = read();
        }
        for (; point >= 0 && point != '\n' && point != '\r'; point = read()) {
            if (line.length() < LONGEST && (line.length() > 0 || point != '\ufeff')) {
                line.appendCodePoint(SourceText.isSpace(point) ? ' ' : point);
            }
        }
        previous = point;
        return point < 0 && line.isEmpty() ? null : new SourceFile(name, line.toString()).startingAtLine(++number);
    }

    private int read() {
        try {
            return file == null ? host.read() : file.read();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private UnreadableFile unreadable(IOException cause) {
        return new UnreadableFile(name, String.valueOf(cause.getMessage()));
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }
}
