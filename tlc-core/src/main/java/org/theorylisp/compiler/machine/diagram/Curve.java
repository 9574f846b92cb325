package org.theorylisp.compiler.machine.diagram;

/** A cubic Bézier curve. */
record Curve(Point start, Point first, Point second, Point end) {
    /** One that leaves and arrives level, and so stays inside the rectangle that its ends span. */
    static Curve level(Point start, Point end) {
        double half = (end.x() - start.x()) / 2;
        return new Curve(start, start.plus(half, 0), end.plus(-half, 0), end);
    }

    Curve reversed() {
        return new Curve(end, second, first, start);
    }

    Point at(double t) {
        Point middle = first.between(second, t);
        return start.between(first, t).between(middle, t).between(middle.between(second.between(end, t), t), t);
    }
}
