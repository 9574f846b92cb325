package org.theorylisp.compiler.machine.diagram;

import java.util.List;
import org.theorylisp.compiler.machine.model.Point;

/** An upright rectangle. */
record Box(double left, double top, double width, double height) {
    static Box centred(double width, double height) {
        return new Box(-width / 2, -height / 2, width, height);
    }

    static Box at(Point point) {
        return new Box(point.x(), point.y(), 0, 0);
    }

    static Box around(List<Point> points) {
        return points.stream().map(Box::at).reduce(Box::including).orElseThrow();
    }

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

    Box moved(Point step) {
        return new Box(left + step.x(), top + step.y(), width, height);
    }

    /** The smallest that holds both. */
    Box including(Box other) {
        double x = Math.min(left, other.left);
        double y = Math.min(top, other.top);
        return new Box(x, y, Math.max(right(), other.right()) - x, Math.max(bottom(), other.bottom()) - y);
    }

    boolean overlaps(Box other) {
        return left < other.right() && other.left < right() && top < other.bottom() && other.top < bottom();
    }

    boolean holds(Point point) {
        return point.x() > left && point.x() < right() && point.y() > top && point.y() < bottom();
    }
}
