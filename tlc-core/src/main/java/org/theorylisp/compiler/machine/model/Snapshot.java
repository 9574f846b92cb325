package org.theorylisp.compiler.machine.model;

import java.util.List;

/**
 * A run between two steps, as it is shown.
 *
 * @param state its name; in a derivation, the production that has just been applied
 */
public record Snapshot(long step, String state, List<Row> rows) {
    /** Is shown the steps of a path. */
    public interface Viewer {
        /** Gives whether it wants the next. */
        boolean see(Snapshot snapshot);
    }

    /** What a row of symbols is. */
    public enum Part {
        TAPE,
        /** The whole word. The head is on the first symbol that has not been read. */
        INPUT,
        /** The top comes first. */
        STACK,
        /** A sentential form. */
        FORM,
        /** What has been printed so far. */
        OUTPUT
    }

    /** A blank cell holds its sign. Without a head, its index is -1. */
    public record Row(Part part, List<String> cells, int head) {
        /** A character to a cell. */
        public static Row of(Part part, String symbols, int head) {
            return new Row(
                    part, symbols.codePoints().mapToObj(Character::toString).toList(), head);
        }
    }
}
