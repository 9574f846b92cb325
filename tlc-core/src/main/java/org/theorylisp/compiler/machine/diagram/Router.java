package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.theorylisp.compiler.machine.model.Point;

/** Turns the corners that the layout gives an arrow into curves, and leaves out those that nothing makes necessary. */
final class Router {
    static final double START_LENGTH = 30;
    static final double LOOP_HEIGHT = 26;

    static final double LOOP_FOOT = 9;
    static final double LOOP_SPREAD = 15;

    private static final double CLEARANCE = 3;
    private static final double SAMPLE_STEP = 4;
    private static final double END_SPACING = 11;
    /** How much of a state's height the ends of arrows may use. */
    private static final double USABLE_ARC = 0.82;

    private static final double USABLE_EDGE = 0.65;
    /** How many corners one curve may pass by; looking further is slow, and seldom gains anything. */
    private static final int LOOKAHEAD = 5;
    /** Where on its way from a state a curve may turn level, the best first. */
    private static final double[] BENDS = {0.5, 0.3, 0.7, 0.15};

    private final List<Box> obstacles = new ArrayList<>();

    /** An arrow's corners. It runs under its label from corner number {@code label} to the next. */
    record Way(Picture.Outline from, List<Point> corners, int label, Picture.Outline to) {}

    /** The part of an arrow between a state and its label, taken as leading away from the state. */
    private static final class Half {
        final Picture.Outline state;
        final Point bend;
        final Point level;
        final List<Curve> rest = new ArrayList<>();
        /** How far below the state's centre it meets the rim. */
        double drop;

        Half(Picture.Outline state, Point level, double bendAt) {
            this.state = state;
            this.level = level;
            Box box = state.box();
            double side = level.x() > box.centre().x() ? box.right() : box.left();
            this.bend = new Point(side + bendAt * (level.x() - side), level.y());
            double wanted = state.rimToward(bend).y() - box.centre().y();
            this.drop = Math.copySign(Math.min(Math.abs(wanted), reach(state)), wanted);
        }

        boolean leadsRight() {
            return level.x() > state.box().centre().x();
        }

        Curve first() {
            Point rim = state.sideAt(leadsRight(), drop);
            Point aim = rim.between(bend, 0.6);
            // An arrow that came in any steeper would graze the rim with its head.
            double steepest = (state.vertex().hasBase() ? 1 : 2) * Math.abs(aim.x() - rim.x());
            double fall = Math.max(-steepest, Math.min(steepest, aim.y() - rim.y()));
            return new Curve(rim, new Point(aim.x(), rim.y() + fall), level.between(bend, 0.8), level);
        }

        List<Curve> curves() {
            return Stream.concat(Stream.of(first()), rest.stream()).toList();
        }
    }

    Router(List<Picture.Outline> outlines, List<Picture.Caption> captions, List<Curve> loops) {
        outlines.forEach(outline -> obstacles.add(outline.box()));
        captions.forEach(caption -> obstacles.add(caption.box()));
        for (Curve loop : loops) {
            Point top = loop.at(0.5);
            obstacles.add(new Box(top.x() - LOOP_SPREAD, top.y(), 2 * LOOP_SPREAD, LOOP_HEIGHT - CLEARANCE));
        }
    }

    static Curve start(Picture.Outline state) {
        Point tip = state.sideAt(false, 0);
        return Curve.level(tip.plus(-START_LENGTH, 0), tip);
    }

    static Curve loop(Picture.Outline state) {
        Point out = state.topAt(-LOOP_FOOT);
        Point in = state.topAt(LOOP_FOOT);
        double rise = (LOOP_HEIGHT + out.y() - state.box().top()) * 4 / 3;
        return new Curve(out, out.plus(-LOOP_SPREAD, -rise), in.plus(LOOP_SPREAD, -rise), in);
    }

    List<List<Curve>> route(List<Way> ways) {
        List<Half> halves = new ArrayList<>();
        for (Way way : ways) {
            List<Point> after = new ArrayList<>(
                    way.corners().subList(way.label() + 1, way.corners().size()));
            Collections.reverse(after);
            halves.add(leave(way.from(), way.corners().subList(0, way.label() + 1)));
            halves.add(leave(way.to(), after));
        }
        halves.stream()
                .collect(Collectors.groupingBy(
                        half -> List.of(half.state.vertex().number(), half.leadsRight())))
                .values()
                .forEach(Router::spread);
        List<List<Curve>> arrows = new ArrayList<>();
        for (Way way : ways) {
            List<Curve> curves = new ArrayList<>(halves.get(2 * arrows.size()).curves());
            curves.add(Curve.level(way.corners().get(way.label()), way.corners().get(way.label() + 1)));
            List<Curve> arrival = halves.get(2 * arrows.size() + 1).curves();
            for (int i = arrival.size() - 1; i >= 0; i--) {
                curves.add(arrival.get(i).reversed());
            }
            arrows.add(curves);
        }
        return arrows;
    }

    /** From the state to the last of the corners, the first of which is on the state's bounding box. */
    private Half leave(Picture.Outline state, List<Point> given) {
        List<Point> corners = new ArrayList<>(given);
        corners.set(0, pastCaptions(state, given.get(0), given.get(1)));
        Half half = furthestClear(state, corners);
        int last = corners.size() - 1;
        for (int at = corners.lastIndexOf(half.level); at < last; ) {
            int next = Math.min(last, at + LOOKAHEAD);
            while (next > at + 1 && !isClear(Curve.level(corners.get(at), corners.get(next)), state)) {
                next--;
            }
            half.rest.add(Curve.level(corners.get(at), corners.get(next)));
            at = next;
        }
        return half;
    }

    private Half furthestClear(Picture.Outline state, List<Point> corners) {
        for (int at = Math.min(corners.size() - 1, LOOKAHEAD); at > 0; at--) {
            for (double bend : BENDS) {
                Half half = new Half(state, corners.get(at), bend);
                if (isClear(half.first(), state)) {
                    return half;
                }
            }
        }
        return new Half(state, corners.get(0), BENDS[0]);
    }

    /** The point straight out from the port at which an arrow has passed what is written above and below the state. */
    private static Point pastCaptions(Picture.Outline state, Point port, Point next) {
        double centre = state.box().centre().x();
        double distance = Math.min(state.breadth() / 2 + CLEARANCE, Math.abs(next.x() - centre));
        return new Point(centre + Math.copySign(distance, next.x() - centre), port.y());
    }

    private static double reach(Picture.Outline state) {
        return (state.vertex().hasBase() ? USABLE_EDGE : USABLE_ARC)
                * state.box().height()
                / 2;
    }

    /** Moves apart the ends on one side of a state, so that no arrowhead hides another. */
    private static void spread(List<Half> side) {
        side.sort(Comparator.<Half>comparingDouble(half -> half.drop).thenComparingDouble(half -> half.level.y()));
        double reach = reach(side.get(0).state);
        double spacing = Math.min(END_SPACING, 2 * reach / Math.max(1, side.size() - 1));
        for (int round = 0; round < 10 * side.size(); round++) {
            for (int i = 1; i < side.size(); i++) {
                Half above = side.get(i - 1);
                Half below = side.get(i);
                double push = Math.max(0, spacing - (below.drop - above.drop)) / 2;
                above.drop = Math.max(-reach, above.drop - push);
                below.drop = Math.min(reach, below.drop + push);
            }
        }
    }

    private boolean isClear(Curve curve, Picture.Outline own) {
        double left = Math.min(curve.start().x(), curve.end().x()) - CLEARANCE;
        double right = Math.max(curve.start().x(), curve.end().x()) + CLEARANCE;
        int samples = (int) (curve.start().distance(curve.end()) / SAMPLE_STEP) + 1;
        List<Box> near = new ArrayList<>();
        for (Box box : obstacles) {
            if (box != own.box() && box.right() > left && box.left() < right) {
                near.add(box.grown(CLEARANCE));
            }
        }
        return samples < 2 || misses(curve, samples, 1, samples - 1, near);
    }

    /** Tries the samples from the first to the last by halves, so that a long stretch far from any box costs little. */
    private static boolean misses(Curve curve, int samples, int first, int last, List<Box> boxes) {
        if (first == last) {
            Point point = curve.at((double) first / samples);
            return boxes.stream().noneMatch(box -> box.holds(point));
        }
        Box bounds = curve.bounds((double) first / samples, (double) last / samples);
        List<Box> near = new ArrayList<>(boxes);
        near.removeIf(box -> !box.overlaps(bounds));
        int middle = (first + last) / 2;
        return near.isEmpty()
                || (misses(curve, samples, first, middle, near) && misses(curve, samples, middle + 1, last, near));
    }
}
