package org.theorylisp.compiler.machine.model;

import java.util.List;

/**
 * What an author drew besides the {@linkplain State#position states}. It is no part of what the machine means.
 *
 * @param marksStart false for an unfinished machine, which can only be drawn
 */
public record Drawing(List<Bend> bends, List<Note> notes, boolean marksStart) {
    public static final Drawing NONE = new Drawing(List.of(), List.of());

    /** The arrow between the states with these indices is a quadratic Bézier curve with this control point. */
    public record Bend(int from, int to, Point control) {}

    /** Text that belongs to no state, and its upper left corner. */
    public record Note(String text, Point corner) {}

    public Drawing {
        bends = List.copyOf(bends);
        notes = List.copyOf(notes);
    }

    public Drawing(List<Bend> bends, List<Note> notes) {
        this(bends, notes, true);
    }
}
