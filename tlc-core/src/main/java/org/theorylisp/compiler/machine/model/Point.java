package org.theorylisp.compiler.machine.model;

import org.jspecify.annotations.Nullable;

/** A place in a picture, or a step between two. The y axis points down. */
public record Point(double x, double y) {
    /** Null unless both are finite numbers. */
    public static @Nullable Point parse(String x, String y) {
        if (x.isEmpty()) {
            return null;
        }
        try {
            Point point = new Point(Double.parseDouble(x), Double.parseDouble(y));
            return Double.isFinite(point.x + point.y) ? point : null;
        } catch (NumberFormatException noNumber) {
            return null;
        }
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    public double distance(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** The point at this fraction of the way to the other. */
    public Point between(Point other, double fraction) {
        return plus(fraction * (other.x - x), fraction * (other.y - y));
    }

    /** The point at this distance in the other's direction. */
    public Point toward(Point other, double length) {
        double whole = distance(other);
        return whole == 0 ? this : between(other, length / whole);
    }
}
