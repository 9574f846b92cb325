package org.theorylisp.runtime.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Maps a compiled class's bytecode offsets to source positions. The JVM's own table has lines only, and knows nothing
 * of calls that the compiler inlined.
 *
 * <p>The class's static method {@value #METHOD} returns it {@link Packed}: a count of strings and the strings; a count
 * of sites, each with procedure, file, line, column, excerpt, caret, macro and the site that it was inlined at (-1 for
 * none), strings given by index; then, to the end, a method name's index, an offset and a site's index, offsets rising.
 * A site of -1 there stands for the call of another method that was split off the same procedure, which a user is not to see.
 */
public final class SiteTable {
    /** The name of the method that returns a class's table. */
    public static final String METHOD = "$sites";

    private final List<CallFrame> sites = new ArrayList<>();
    private final List<Integer> inlinedAt = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String method, int offset, int site) {}

    SiteTable(Packed data) {
        String[] strings = new String[data.number()];
        for (int i = 0; i < strings.length; i++) {
            strings[i] = data.string();
        }
        for (int count = data.number(); count > 0; count--) {
            String procedure = strings[data.number()];
            Position position = new Position(
                    strings[data.number()],
                    data.number(),
                    data.number(),
                    strings[data.number()],
                    data.number(),
                    strings[data.number()]);
            sites.add(new CallFrame(procedure, position));
            inlinedAt.add(data.number());
        }
        while (data.hasMore()) {
            entries.add(new Entry(strings[data.number()], data.number(), data.number()));
        }
    }

    /** Null for a class that the compiler did not write. */
    static @Nullable SiteTable of(Class<?> type) {
        try {
            return new SiteTable(
                    new Packed((String) type.getDeclaredMethod(METHOD).invoke(null)));
        } catch (ReflectiveOperationException | LinkageError notCompiled) {
            return null;
        }
    }

    void addStepsAtOffset(String method, int offset, List<CallFrame> steps) {
        int site = -1;
        for (Entry entry : entries) {
            if (entry.method.equals(method) && entry.offset <= offset) {
                site = entry.site;
            }
        }
        addSteps(site, steps);
    }

    /** Takes the line's leftmost site, since a line is all that a Java stack trace gives. */
    void addStepsAtLine(String method, int line, List<CallFrame> steps) {
        int site = -1;
        for (Entry entry : entries) {
            if (entry.site < 0) {
                continue;
            }
            Position position = sites.get(entry.site).position();
            if (entry.method.equals(method)
                    && position.line() == line
                    && (site < 0
                            || position.column() < sites.get(site).position().column())) {
                site = entry.site;
            }
        }
        addSteps(site, steps);
    }

    private void addSteps(int innermost, List<CallFrame> steps) {
        for (int site = innermost; site >= 0; site = inlinedAt.get(site)) {
            steps.add(sites.get(site));
        }
    }
}
