package org.theorylisp.compiler.source;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Position;

/** The text of a program, under the name that messages show. */
public final class SourceFile {
    /** How much of a long line is shown on each side of a place. */
    private static final int EXCERPT_REACH = 80;

    private final String name;
    private final String text;
    private final @Nullable Path path;
    private final int[] lineStarts;
    private int linesBefore;
    private String storedName;
    private String loadingName;

    /** For a text that is in no file. */
    public SourceFile(String name, String text) {
        this(name, text, null);
    }

    public SourceFile(String name, String text, @Nullable Path path) {
        this.path = path;
        this.name = name;
        this.storedName = name;
        this.loadingName = name;
        this.text = text;
        int[] starts = new int[16];
        int count = 1;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, 2 * count);
            }
            starts[count++] = end + 1;
        }
        this.lineStarts = Arrays.copyOf(starts, count);
    }

    /** The same text as a part of something longer. */
    public SourceFile startingAtLine(int line) {
        SourceFile part = new SourceFile(name, text, path);
        part.linesBefore = line - 1;
        return part;
    }

    void storeAs(String inErrors, String forLoad) {
        storedName = inErrors;
        loadingName = forLoad;
    }

    /** The name that compiled code gives in its errors. */
    public String storedName() {
        return storedName;
    }

    /** The path beside which compiled code looks for the files that it loads. */
    public String loadingName() {
        return loadingName;
    }

    public String name() {
        return name;
    }

    public @Nullable Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return linesBefore + (found >= 0 ? found + 1 : -found - 1);
    }

    Position position(int offset, String macro) {
        int line = line(offset) - linesBefore;
        int start = lineStarts[line - 1];
        int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
        int from = wholeCharacter(Math.max(start, offset - EXCERPT_REACH));
        int to = wholeCharacter(Math.min(end, offset + EXCERPT_REACH));
        return new Position(
                name,
                linesBefore + line,
                text.codePointCount(start, offset) + 1,
                text.substring(from, to),
                text.codePointCount(from, offset),
                macro);
    }

    private int wholeCharacter(int offset) {
        return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
                ? offset - 1
                : offset;
    }
}
