package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.List;

/** Turns the lines and columns that a parser reports into offsets. */
final class Lines {
    private final int length;
    private final List<Integer> starts = new ArrayList<>();

    /** Line 0 is the one that begins at {@code start}. */
    Lines(String text, int start) {
        length = text.length();
        starts.add(start);
        for (int end = text.indexOf('\n', start); end >= 0; end = text.indexOf('\n', end + 1)) {
            starts.add(end + 1);
        }
    }

    /** Both count from 0. A place that the text lacks becomes the nearest that it has. */
    int offset(int line, int column) {
        int index = Math.max(0, Math.min(line, starts.size() - 1));
        int end = index + 1 < starts.size() ? starts.get(index + 1) - 1 : length;
        return Math.min(end, starts.get(index) + Math.max(0, column));
    }
}
