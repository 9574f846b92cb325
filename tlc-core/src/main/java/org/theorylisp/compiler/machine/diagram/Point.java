package org.theorylisp.compiler.machine.diagram;

/** A place in a picture, or a step between two. The y axis points down. */
record Point(double x, double y) {
    Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    double distance(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** The point at this fraction of the way to the other. */
    Point between(Point other, double fraction) {
        return plus(fraction * (other.x - x), fraction * (other.y - y));
    }

    /** The point at this distance in the other's direction. */
    Point toward(Point other, double length) {
        double whole = distance(other);
        return whole == 0 ? this : between(other, length / whole);
    }
}
