package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Point;

/** The ways in which an arrow or a text can be drawn among states that have their places. A penalty is about a pixel's detour. */
final class Candidates {
    /** How far an arc's middle may be from the straight line. */
    private static final double[] BULGES = {0, 16, -16, 30, -30, 46, -46, 66, -66, 92, -92, 125, -125, 170, -170};

    private static final double BENT = 22;
    private static final double[] LABEL_PLACES = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12};
    private static final double LABEL_GAP = 4;
    private static final double REMARK_GAP = 9;

    /** Enough that the author's own curve is given up only if it runs into something. */
    private static final double NOT_AS_DRAWN = 1000;

    private static final int DIRECTIONS = 16;
    private static final int NOTE_RINGS = 12;
    private static final double NOTE_STEP = 20;

    private static final Point UP = new Point(0, -1);
    private static final Point DOWN = new Point(0, 1);
    private static final Point LEFT = new Point(-1, 0);

    /** A line, unless this is a text alone, and the places that its text can then have. */
    record Route(@Nullable Curve curve, double penalty, List<Spot> spots) {}

    /** A place for a text. */
    record Spot(Box box, double penalty) {}

    private Candidates() {}

    /** If another arrow leads back, both bend to their left. The control point is the author's. */
    static List<Route> arcs(
            Picture.Outline from, Picture.Outline to, Box text, boolean twoWay, @Nullable Point control) {
        Point start = from.box().centre();
        Point end = to.box().centre();
        Point middle = start.between(end, 0.5);
        Point left = leftOf(start, end);
        List<Route> routes = new ArrayList<>();
        if (control != null) {
            routes.add(arc(from, control, to, text, 0));
        }
        for (double bulge : BULGES) {
            if (Math.abs(bulge) <= 0.6 * start.distance(end)) {
                double detour = twoWay ? Math.abs(bulge - BULGES[1]) : Math.abs(bulge);
                boolean unusual = twoWay ? bulge <= 0 : bulge != 0;
                double penalty = 0.4 * detour + (unusual ? BENT : 0) + (control != null ? NOT_AS_DRAWN : 0);
                routes.add(arc(from, step(middle, left, 2 * bulge), to, text, penalty));
            }
        }
        return routes;
    }

    private static Route arc(Picture.Outline from, Point control, Picture.Outline to, Box text, double penalty) {
        Curve whole = Curve.quadratic(from.box().centre(), control, to.box().centre());
        Curve curve = whole.part(exit(whole, from), 1 - exit(whole.reversed(), to));
        Point middle = whole.start().between(whole.end(), 0.5);
        // A label goes outside a bend, and above or to the right of a straight line.
        Point favoured = middle.distance(control) > 1 ? direction(middle, control) : new Point(0.1, -1);
        List<Spot> spots = new ArrayList<>();
        for (double t : LABEL_PLACES) {
            Point left = leftOf(curve.at(t - 0.01), curve.at(t + 0.01));
            for (Point side : List.of(left, new Point(-left.x(), -left.y()))) {
                Box box = beside(curve.at(t), side, text, LABEL_GAP);
                spots.add(new Spot(box, 40 * Math.abs(t - 0.5) + (dot(side, favoured) > 0 ? 0 : 8)));
            }
        }
        return new Route(curve, penalty, spots);
    }

    /** The parameter at which a curve from the state's centre leaves it. */
    private static double exit(Curve curve, Picture.Outline state) {
        double inside = 0;
        for (double stride = 1.0 / 16; stride > 1e-6; stride /= 4) {
            while (inside + stride < 1 && state.radii(curve.at(inside + stride)) < 1) {
                inside += stride;
            }
        }
        return inside;
    }

    /** On top for choice, or towards the author's control point. */
    static List<Route> loops(Picture.Outline state, Box text, @Nullable Point control) {
        Point centre = state.box().centre();
        boolean drawn = control != null && control.distance(centre) > 1;
        Point wanted = control != null && drawn ? direction(centre, control) : UP;
        List<Route> routes = new ArrayList<>();
        for (int i = 0; i < DIRECTIONS; i++) {
            Point out = compass(i);
            Point across = new Point(-out.y(), out.x());
            Point rim = state.rimToward(step(centre, out, 1));
            Point first = state.rimToward(step(rim, across, -Router.LOOP_FOOT));
            Point last = state.rimToward(step(rim, across, Router.LOOP_FOOT));
            Point top = step(rim, out, Router.LOOP_HEIGHT * 4 / 3);
            double spread = Router.LOOP_FOOT + Router.LOOP_SPREAD;
            Curve curve = new Curve(first, step(top, across, -spread), step(top, across, spread), last);
            List<Spot> spots = new ArrayList<>();
            for (double t : new double[] {0.5, 0.35, 0.65, 0.25, 0.75}) {
                Point side = leftOf(curve.at(t - 0.01), curve.at(t + 0.01));
                spots.add(new Spot(beside(curve.at(t), side, text, LABEL_GAP), 60 * Math.abs(t - 0.5)));
            }
            double turned = 1 - dot(out, wanted);
            routes.add(new Route(curve, drawn ? NOT_AS_DRAWN * turned : 4 * turned + slant(i), spots));
        }
        return routes;
    }

    static List<Route> starts(Picture.Outline state) {
        List<Route> routes = new ArrayList<>();
        for (int i = 0; i < DIRECTIONS; i++) {
            Point tip = state.rimToward(step(state.box().centre(), compass(i), 1));
            Curve curve = Curve.straight(step(tip, compass(i), Router.START_LENGTH), tip);
            routes.add(new Route(
                    curve, 30 * (1 - dot(compass(i), LEFT)) + slant(i), List.of(new Spot(Box.at(tip), 0))));
        }
        return routes;
    }

    static List<Route> remarks(Picture.Outline state, Box text) {
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < DIRECTIONS; i++) {
            Point rim = state.rimToward(step(state.box().centre(), compass(i), 1));
            spots.add(new Spot(beside(rim, compass(i), text, REMARK_GAP), 15 * (1 - dot(compass(i), DOWN)) + slant(i)));
        }
        return List.of(new Route(null, 0, spots));
    }

    /** Where the author put it, or as near as there is room. */
    static List<Route> notes(Box drawn) {
        List<Spot> spots = new ArrayList<>(List.of(new Spot(drawn, 0)));
        for (int ring = 1; ring <= NOTE_RINGS; ring++) {
            for (int i = 0; i < DIRECTIONS; i += 2) {
                spots.add(new Spot(drawn.moved(step(new Point(0, 0), compass(i), ring * NOTE_STEP)), ring * NOTE_STEP));
            }
        }
        return List.of(new Route(null, 0, spots));
    }

    /** Moves a box that is centred on the origin to that side of the point, with its nearest side or corner at the point. */
    private static Box beside(Point point, Point side, Box text, double gap) {
        Point offset = new Point(
                Math.max(-1, Math.min(1, 2 * side.x())) * text.width() / 2,
                Math.max(-1, Math.min(1, 2 * side.y())) * text.height() / 2);
        double reach = (Math.abs(side.x()) * text.width() + Math.abs(side.y()) * text.height()) / 2;
        return text.moved(step(point.plus(offset.x(), offset.y()), side, gap + reach - dot(offset, side)));
    }

    /** Clockwise from the top. Strict arithmetic gives the same picture on every machine. */
    private static Point compass(int number) {
        double angle = 2 * Math.PI * number / DIRECTIONS;
        return new Point(StrictMath.sin(angle), -StrictMath.cos(angle));
    }

    /** Upright and level look best, and then the diagonals. */
    private static double slant(int direction) {
        return direction % 4 == 0 ? 0 : direction % 2 == 0 ? 8 : 14;
    }

    private static Point direction(Point from, Point to) {
        return new Point(0, 0).toward(new Point(to.x() - from.x(), to.y() - from.y()), 1);
    }

    private static Point leftOf(Point from, Point to) {
        Point ahead = direction(from, to);
        return new Point(ahead.y(), -ahead.x());
    }

    private static Point step(Point from, Point direction, double length) {
        return from.plus(direction.x() * length, direction.y() * length);
    }

    private static double dot(Point one, Point other) {
        return one.x() * other.x() + one.y() * other.y();
    }
}
