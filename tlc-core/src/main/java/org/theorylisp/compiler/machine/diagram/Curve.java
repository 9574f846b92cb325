package org.theorylisp.compiler.machine.diagram;

import org.theorylisp.compiler.machine.model.Point;

/** A cubic Bézier curve. */
record Curve(Point start, Point first, Point second, Point end) {
    /** One that leaves and arrives level, and so stays inside the rectangle that its ends span. */
    static Curve level(Point start, Point end) {
        double half = (end.x() - start.x()) / 2;
        return new Curve(start, start.plus(half, 0), end.plus(-half, 0), end);
    }

    static Curve straight(Point start, Point end) {
        return new Curve(start, start.between(end, 1.0 / 3), start.between(end, 2.0 / 3), end);
    }

    static Curve quadratic(Point start, Point control, Point end) {
        return new Curve(start, start.between(control, 2.0 / 3), end.between(control, 2.0 / 3), end);
    }

    Curve moved(Point step) {
        return new Curve(
                start.plus(step.x(), step.y()),
                first.plus(step.x(), step.y()),
                second.plus(step.x(), step.y()),
                end.plus(step.x(), step.y()));
    }

    /** The part between two parameters. */
    Curve part(double from, double to) {
        return new Curve(at(from), blossom(from, from, to), blossom(from, to, to), at(to));
    }

    /** In so many equal steps of the parameter, none covers more than this distance. */
    int steps(double distance) {
        double longest = Math.max(start.distance(first), Math.max(first.distance(second), second.distance(end)));
        return (int) (3 * longest / distance) + 1;
    }

    Curve reversed() {
        return new Curve(end, second, first, start);
    }

    Point at(double t) {
        return blossom(t, t, t);
    }

    /** Holds the part between two parameters, since it holds that part's control points. */
    Box bounds(double from, double to) {
        return Box.at(at(from))
                .including(Box.at(blossom(from, from, to)))
                .including(Box.at(blossom(from, to, to)))
                .including(Box.at(at(to)));
    }

    /** De Casteljau's construction, with a parameter for each round. */
    private Point blossom(double r, double s, double t) {
        Point middle = first.between(second, r);
        return start.between(first, r).between(middle, s).between(middle.between(second.between(end, r), s), t);
    }
}
