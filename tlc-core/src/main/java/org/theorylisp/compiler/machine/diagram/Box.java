package org.theorylisp.compiler.machine.diagram;

/** An upright rectangle. */
record Box(double left, double top, double width, double height) {
    Point centre() {
        return new Point(left + width / 2, top + height / 2);
    }

    double right() {
        return left + width;
    }

    double bottom() {
        return top + height;
    }

    Box grown(double margin) {
        return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
    }

    boolean holds(Point point) {
        return point.x() > left && point.x() < right() && point.y() > top && point.y() < bottom();
    }
}
