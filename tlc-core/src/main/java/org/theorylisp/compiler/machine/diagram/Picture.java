package org.theorylisp.compiler.machine.diagram;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Point;

/**
 * A diagram in which everything has its place.
 *
 * @param outlines by the state's number
 * @param remarks likewise: what is written beside each state, which may be nothing
 * @param start the arrow from nowhere, if the machine has a start
 */
record Picture(
        double width,
        double height,
        List<Outline> outlines,
        List<Caption> remarks,
        @Nullable Curve start,
        List<Edge> edges,
        List<Caption> notes) {
    static final double FONT_SIZE = 13;
    static final double LINE_HEIGHT = 16;
    /** The common fixed-width fonts are no wider than this. */
    static final double COLUMN_WIDTH = 0.605 * FONT_SIZE;

    static final double MARGIN = 16;
    /** Between a note's text and its frame. */
    static final double NOTE_PADDING = 4;

    /**
     * A state's shape: a rectangle if it has a base machine, and else an ellipse.
     *
     * @param breadth its width together with what is written above and below it
     */
    record Outline(StateGraph.Vertex vertex, Box box, double breadth) {
        Outline(StateGraph.Vertex vertex, Box box) {
            this(vertex, box, box.width());
        }

        /** The point of its right or left side at this distance below its centre. */
        Point sideAt(boolean right, double drop) {
            double down = vertex.hasBase() ? 0 : drop / (box.height() / 2);
            return box.centre().plus((right ? 0.5 : -0.5) * box.width() * Math.sqrt(1 - down * down), drop);
        }

        /** Where the line from the centre to the point crosses it. */
        Point rimToward(Point point) {
            return box.centre().between(point, 1 / radii(point));
        }

        /** How far the point is from the centre, if the rim is at 1. */
        double radii(Point point) {
            Point centre = box.centre();
            double across = Math.abs(point.x() - centre.x()) / (box.width() / 2);
            double down = Math.abs(point.y() - centre.y()) / (box.height() / 2);
            return vertex.hasBase() ? Math.max(across, down) : Math.hypot(across, down);
        }

        /** Its highest point at this distance to the right of its centre. */
        Point topAt(double dx) {
            double across = vertex.hasBase() ? 0 : dx / (box.width() / 2);
            return box.centre().plus(dx, -box.height() / 2 * Math.sqrt(1 - across * across));
        }
    }

    /** An arrow's way from rim to rim, and its label. */
    record Edge(StateGraph.Arrow arrow, List<Curve> curves, Caption label) {}

    /** Lines of text, flush left in a block whose top is centred on the point. */
    record Caption(List<String> lines, Point top) {
        static Caption in(Box box, List<String> lines) {
            return new Caption(lines, new Point(box.centre().x(), box.top()));
        }

        Box box() {
            return new Box(top.x() - widthOf(lines) / 2, top.y(), widthOf(lines), heightOf(lines));
        }
    }

    Picture withoutStart() {
        return new Picture(width, height, outlines, remarks, null, edges, notes);
    }

    static double widthOf(List<String> lines) {
        return Lines.columns(lines) * COLUMN_WIDTH;
    }

    static double heightOf(List<String> lines) {
        return lines.size() * LINE_HEIGHT;
    }
}
