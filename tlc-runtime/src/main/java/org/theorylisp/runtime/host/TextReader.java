package org.theorylisp.runtime.host;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Text;

/**
 * Reads a text file, whole or by lines. It is UTF-8, unless a byte-order mark says UTF-16; a byte that is no UTF-8 is read
 * as Windows-1252. A line ends with LF, CRLF or CR.
 */
public final class TextReader implements AutoCloseable {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final int LARGEST_BUFFER = Integer.MAX_VALUE - 16;

    private final String name;
    private InputStream bytes;
    private byte[] buffer = new byte[BUFFER_SIZE];
    private int start;
    private int end;

    /** UTF-16, as the bytes of UTF-8. */
    private static final class Recoded extends InputStream {
        private final InputStream source;
        private final Reader units;
        private InputStream ready = InputStream.nullInputStream();

        Recoded(InputStream source) {
            this.source = source;
            this.units = new InputStreamReader(source, StandardCharsets.UTF_16);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int from, int most) throws IOException {
            if (ready.available() == 0) {
                char[] chunk = new char[BUFFER_SIZE];
                int count = Math.max(0, units.read(chunk, 0, chunk.length - 1));
                if (count > 0 && Character.isHighSurrogate(chunk[count - 1])) {
                    chunk[count++] = (char) units.read();
                }
                ready = new ByteArrayInputStream(new String(chunk, 0, count).getBytes(StandardCharsets.UTF_8));
            }
            return ready.read(into, from, most);
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }

    private TextReader(String name, InputStream bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static TextReader open(String name) {
        TextReader reader;
        try {
            reader = new TextReader(name, Files.newInputStream(TextFiles.path(name)));
        } catch (IOException refused) {
            throw TextFiles.failure("read", name, refused);
        }
        try {
            reader.skipMark();
            return reader;
        } catch (Failure unreadable) {
            reader.close();
            throw unreadable;
        }
    }

    private void skipMark() {
        if (startsWith(0xef, 0xbb, 0xbf)) {
            start = 3;
        } else if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) {
            bytes = new Recoded(new SequenceInputStream(new ByteArrayInputStream(Arrays.copyOf(buffer, end)), bytes));
            end = 0;
        }
    }

    private boolean startsWith(int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if ((i == end && !fill()) || buffer[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** Adds bytes after those that are left, which may move. Gives false at the end of the file. */
    private boolean fill() {
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, end - start);
            end -= start;
            start = 0;
        } else if (end == LARGEST_BUFFER) {
            throw new OutOfMemoryError();
        } else if (end == buffer.length) {
            buffer = Arrays.copyOf(buffer, (int) Math.min(2L * end, LARGEST_BUFFER));
        }
        try {
            int count = bytes.read(buffer, end, Math.min(BUFFER_SIZE, buffer.length - end));
            end += Math.max(0, count);
            return count > 0;
        } catch (IOException refused) {
            throw TextFiles.failure("read", name, refused);
        }
    }

    /** All that is left, with its line ends as they are. */
    public Text rest() {
        for (boolean more = true; more; ) {
            more = fill();
        }
        return take(end - start, 0);
    }

    /** The next line without its end; null if there is none. */
    public @Nullable Text line() {
        int length = 0;
        do {
            length = lineEnd(start + length) - start;
        } while (start + length == end && fill());
        if (start + length == end) {
            return length == 0 ? null : take(length, 0);
        }
        boolean twoBytes = buffer[start + length] == '\r'
                && (start + length + 1 < end || fill())
                && buffer[start + length + 1] == '\n';
        return take(length, twoBytes ? 2 : 1);
    }

    private int lineEnd(int from) {
        byte[] units = buffer;
        for (int at = from, limit = end; at < limit; at++) {
            if (units[at] <= '\r' && (units[at] == '\n' || units[at] == '\r')) {
                return at;
            }
        }
        return end;
    }

    private Text take(int length, int skipped) {
        byte[] taken = Arrays.copyOfRange(buffer, start, start + length);
        start += length + skipped;
        int all = 0;
        for (byte unit : taken) {
            all |= unit;
        }
        return all >= 0 ? Text.ofLatin1(taken) : Text.of(decode(taken));
    }

    private static String decode(byte[] taken) {
        ByteBuffer in = ByteBuffer.wrap(taken);
        CharBuffer out = CharBuffer.allocate(taken.length);
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        }
        return out.flip().toString();
    }

    @Override
    public void close() {
        try {
            bytes.close();
        } catch (IOException refused) {
            throw TextFiles.failure("read", name, refused);
        }
    }
}
