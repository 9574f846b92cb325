package org.theorylisp.compiler.machine.diagram;

import java.util.Arrays;
import java.util.List;
import org.theorylisp.compiler.machine.model.Point;

/**
 * What has been drawn where, in small square cells. The cost of a place for a line or a label is summed over its own
 * cells, so it does not grow with the rest of the picture.
 */
final class Occupancy {
    /** The cost of drawing over a state or a text. All blemishes together cost less. */
    static final double COLLISION = 1e6;

    private static final double SMALLEST_CELL = 4;
    private static final double MOST_CELLS = 4e6;
    private static final double STATE_CLEARANCE = 5;

    /** A line that is this near to a state runs through its arrowheads. */
    private static final double STATE_HALO = 14;

    private static final int STATE_HALO_WEIGHT = 25;
    private static final double TEXT_CLEARANCE = 2;

    /** A line that is this near to a text could be taken for its own. */
    private static final double TEXT_HALO = 9;

    /** How many cells to each side of a line are too near for another line, or for another line's label. */
    private static final int HALO = 2;

    /** By the distance from the line, in cells. */
    private static final int[] HALO_WEIGHTS = {6, 3, 1};

    private static final int TEXT_HALO_WEIGHT = 12;

    /** So many cells at each end of a line count several times, which keeps arrowheads apart. */
    private static final int END_CELLS = 4;

    private static final int END_WEIGHT = 4;
    private static final double CROWDED_LINE = 0.2;
    private static final double CROWDED_TEXT = 0.8;
    private static final double MOST_FOR_CROWDED_TEXT = 120;

    private final Box area;
    private final double cell;
    private final int columns;

    /** One more than the number of the state in each cell, and its negative in the state's halo. */
    private final short[] states;

    private final short[] texts;
    private final short[] lines;
    private final int[] halos;

    /** Everything that is asked about later has to lie within the bounds. */
    Occupancy(Box bounds, List<Picture.Outline> outlines) {
        cell = Math.max(SMALLEST_CELL, Math.sqrt(bounds.width() * bounds.height() / MOST_CELLS));
        area = bounds.grown(STATE_HALO + (HALO + 1) * cell);
        columns = (int) (area.width() / cell) + 1;
        int size = columns * ((int) (area.height() / cell) + 1);
        states = new short[size];
        texts = new short[size];
        lines = new short[size];
        halos = new int[size];
        outlines.forEach(outline -> markState(outline, STATE_HALO, -1));
        outlines.forEach(outline -> markState(outline, STATE_CLEARANCE, 1));
    }

    private void markState(Picture.Outline outline, double margin, int sign) {
        Picture.Outline grown =
                new Picture.Outline(outline.vertex(), outline.box().grown(margin));
        for (int index : cellsOf(grown.box())) {
            int row = index / columns;
            Point centre = new Point(area.left() + (index % columns + 0.5) * cell, area.top() + (row + 0.5) * cell);
            if (grown.radii(centre) <= 1) {
                states[index] = (short) (sign * (outline.vertex().number() + 1));
            }
        }
    }

    /** The cells that it passes, in order. */
    int[] cellsOf(Curve curve) {
        int steps = curve.steps(cell);
        int[] cells = new int[steps + 1];
        int count = 0;
        for (int step = 0; step <= steps; step++) {
            Point point = curve.at((double) step / steps);
            int index = row(point.y()) * columns + column(point.x());
            if (count == 0 || cells[count - 1] != index) {
                cells[count++] = index;
            }
        }
        return Arrays.copyOf(cells, count);
    }

    private int[] cellsOf(Box box) {
        int left = column(box.left());
        int top = row(box.top());
        int width = column(box.right()) - left + 1;
        int[] cells = new int[box.height() == 0 ? 0 : width * (row(box.bottom()) - top + 1)];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = (top + i / width) * columns + left + i % width;
        }
        return cells;
    }

    private int column(double x) {
        return (int) ((x - area.left()) / cell);
    }

    private int row(double y) {
        return (int) ((y - area.top()) / cell);
    }

    /** Adds a line, or with a change of -1 takes it away. */
    void markLine(int[] cells, int change) {
        for (int index : cells) {
            lines[index] += (short) change;
            for (int down = -HALO; down <= HALO; down++) {
                for (int across = -HALO; across <= HALO; across++) {
                    int weight = HALO_WEIGHTS[Math.max(Math.abs(down), Math.abs(across))];
                    halos[index + down * columns + across] += weight * change;
                }
            }
        }
    }

    void markText(Box box, int change) {
        if (box.height() == 0) {
            return;
        }
        for (int index : cellsOf(box.grown(TEXT_CLEARANCE))) {
            texts[index] += (short) change;
        }
        for (int index : cellsOf(box.grown(TEXT_HALO))) {
            halos[index] += TEXT_HALO_WEIGHT * change;
        }
    }

    /** For a line between the states with these numbers. */
    double lineCost(int[] cells, int from, int to) {
        boolean overState = false;
        boolean overText = false;
        long crowding = 0;
        for (int i = 0; i < cells.length; i++) {
            int state = Math.abs(states[cells[i]]) - 1;
            if (state >= 0 && state != from && state != to) {
                overState |= states[cells[i]] > 0;
                crowding += STATE_HALO_WEIGHT;
            }
            overText |= texts[cells[i]] > 0;
            crowding += (long) halos[cells[i]] * (i < END_CELLS || i >= cells.length - END_CELLS ? END_WEIGHT : 1);
        }
        return collisions(overState, overText) + CROWDED_LINE * crowding;
    }

    double textCost(Box box) {
        boolean hidden = false;
        boolean crossed = false;
        long crowding = 0;
        for (int index : cellsOf(box)) {
            hidden |= states[index] > 0 || texts[index] > 0;
            crossed |= lines[index] > 0;
            crowding += halos[index];
        }
        return collisions(hidden, crossed) + Math.min(MOST_FOR_CROWDED_TEXT, CROWDED_TEXT * crowding);
    }

    /** A line through a text leaves both readable, and so counts for less than the other kinds. */
    private static double collisions(boolean grave, boolean slight) {
        return COLLISION * ((grave ? 3 : 0) + (slight ? 1 : 0));
    }
}
