package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.theorylisp.compiler.machine.diagram.Candidates.Route;
import org.theorylisp.compiler.machine.diagram.Candidates.Spot;
import org.theorylisp.compiler.machine.model.Drawing;
import org.theorylisp.compiler.machine.model.Point;

/**
 * Joins states whose places are given, with straight lines and arcs. Each arrow and text in turn is ripped up and takes
 * the cheapest of its {@link Candidates}, until none moves. Where that leaves a crowd, all distances are stretched alike.
 */
final class ArcLayout {
    private static final int MOST_ROUNDS = 6;
    private static final double STRETCH = 1.15;
    private static final int MOST_STRETCHES = 6;

    /** What a stretch has to save, for each arrow, to be worth a larger picture. */
    private static final double STRETCH_COST = 4;

    /** Beyond this, stretching takes seconds and seldom helps. */
    private static final int MOST_ARROWS_TO_STRETCH = 250;

    /** Between the rims of two states: room for an arrow. */
    private static final double LEAST_GAP = 24;

    /** A drawing that has to be stretched more to part two states is a heap, unless it is merely in small units. */
    private static final double MOST_PARTING = 4;

    private static final double ROOM_PER_STATE = 150;
    private static final double LARGEST_DRAWING = 30_000;

    /** A note or control point that is further than this from all the states has been lost off the author's screen. */
    private static final double SURROUNDINGS = 800;

    private final StateGraph graph;
    private final List<Picture.Outline> outlines = new ArrayList<>();
    private final List<Item> items = new ArrayList<>();
    private final List<Item> remarks = new ArrayList<>();
    private final List<Item> notes = new ArrayList<>();
    private final List<Item> arrows = new ArrayList<>();
    private final Item start;
    private final Occupancy occupancy;

    /** Something to place: a line between two states, a text, or both. */
    private final class Item {
        final List<Route> routes;
        final List<String> lines;
        final int from;
        final int to;
        final List<int[]> cells = new ArrayList<>();
        int route;
        Box text;

        Item(List<Route> routes, List<String> lines, int from, int to) {
            this.routes = routes;
            this.lines = lines;
            this.from = from;
            this.to = to;
            this.text = routes.get(0).spots().get(0).box();
        }

        Curve curve() {
            return Objects.requireNonNull(routes.get(route).curve());
        }

        void mark(int change) {
            occupancy.markLine(cells.get(route), change);
            occupancy.markText(text, change);
        }

        /** It must not be marked. */
        void takeCheapest() {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < routes.size(); i++) {
                Route candidate = routes.get(i);
                double line = candidate.penalty() + occupancy.lineCost(cells.get(i), from, to);
                for (Spot spot : candidate.spots()) {
                    double cost = line + spot.penalty();
                    cost += cost < least ? occupancy.textCost(spot.box()) : 0;
                    cost += cost < least && crosses(candidate, spot.box()) ? Occupancy.COLLISION : 0;
                    if (cost < least) {
                        least = cost;
                        route = i;
                        text = spot.box();
                    }
                }
            }
        }

        double cost() {
            mark(-1);
            double cost = occupancy.lineCost(cells.get(route), from, to) + occupancy.textCost(text);
            mark(1);
            return cost + (crosses(routes.get(route), text) ? Occupancy.COLLISION : 0);
        }

        Picture.Caption caption(Point shift) {
            Point centre = text.moved(shift).centre();
            return new Picture.Caption(lines, centre.plus(0, -Picture.heightOf(lines) / 2));
        }
    }

    private ArcLayout(StateGraph graph, List<Point> centres, Drawing drawing, double scale) {
        this.graph = graph;
        for (StateGraph.Vertex vertex : graph.vertices()) {
            outlines.add(outline(graph, vertex, scaled(centres.get(vertex.number()), scale)));
        }
        start = item(Candidates.starts(outlines.get(StateGraph.START)), List.of(), StateGraph.START, StateGraph.START);
        Box surroundings = Box.around(centres).grown(SURROUNDINGS);
        addArrows(drawing, surroundings, scale);
        for (Picture.Outline state : outlines) {
            List<String> lines = state.vertex().remark();
            remarks.add(item(Candidates.remarks(state, sizeOf(lines)), lines, -1, -1));
        }
        for (Drawing.Note note : drawing.notes()) {
            List<String> lines = Lines.ofNote(note.text());
            Box size = sizeOf(lines).grown(Picture.NOTE_PADDING);
            Point corner = scaled(surroundings.holds(note.corner()) ? note.corner() : centres.get(0), scale);
            notes.add(item(
                    Candidates.notes(new Box(corner.x(), corner.y(), size.width(), size.height())), lines, -1, -1));
        }
        occupancy = new Occupancy(reach(), outlines);
    }

    /** Empty if the file has no positions, or none that a picture could keep. */
    static Optional<Picture> asDrawn(StateGraph graph) {
        List<Point> centres = graph.positions();
        if (centres.isEmpty()) {
            return Optional.empty();
        }
        Box bounds = Box.around(centres);
        double scale = partingScale(graph, centres);
        double extent = scale * Math.max(bounds.width(), bounds.height());
        boolean usable = scale * centres.get(0).distance(new Point(0, 0)) <= Integer.MAX_VALUE
                && extent <= LARGEST_DRAWING
                && (scale <= MOST_PARTING || extent <= ROOM_PER_STATE * centres.size());
        return usable
                ? Optional.of(stretched(graph, centres, graph.drawing(), scale).picture())
                : Optional.empty();
    }

    /** At least 1, and infinite if two states are in one place. */
    private static double partingScale(StateGraph graph, List<Point> centres) {
        List<Picture.Outline> states = graph.vertices().stream()
                .map(vertex -> outline(graph, vertex, new Point(0, 0)))
                .toList();
        double scale = 1;
        for (int i = 0; i < centres.size(); i++) {
            for (int j = 0; j < i; j++) {
                Point step =
                        centres.get(i).plus(-centres.get(j).x(), -centres.get(j).y());
                double distance = centres.get(i).distance(centres.get(j));
                scale = Math.max(
                        scale, 1 / states.get(i).radii(step) + 1 / states.get(j).radii(step) + LEAST_GAP / distance);
            }
        }
        return scale;
    }

    /** Stretches for as long as something collides, or the room is worth its cost. */
    static ArcLayout stretched(StateGraph graph, List<Point> centres, Drawing drawing, double leastScale) {
        ArcLayout best = new ArcLayout(graph, centres, drawing, leastScale).settled();
        double least = best.cost();
        double price = STRETCH_COST * (1 + graph.arrows().size());
        int most = graph.arrows().size() > MOST_ARROWS_TO_STRETCH ? 0 : MOST_STRETCHES;
        double scale = leastScale;
        for (int stretches = 1; stretches <= most && least > stretches * price; stretches++) {
            scale *= STRETCH;
            ArcLayout wider = new ArcLayout(graph, centres, drawing, scale).settled();
            double cost = wider.cost() + stretches * price;
            if (cost < least) {
                best = wider;
                least = cost;
            } else if (best.isClear()) {
                break;
            }
        }
        return best;
    }

    /** Loops come last, since they can go wherever the other arrows leave room. */
    private void addArrows(Drawing drawing, Box surroundings, double scale) {
        Map<List<Integer>, Point> controls = new HashMap<>();
        for (Drawing.Bend bend : drawing.bends()) {
            if (surroundings.holds(bend.control())) {
                controls.putIfAbsent(List.of(bend.from(), bend.to()), scaled(bend.control(), scale));
            }
        }
        Set<List<Integer>> joined = new HashSet<>();
        graph.arrows().forEach(arrow -> joined.add(List.of(arrow.from(), arrow.to())));
        for (StateGraph.Arrow arrow : graph.arrows()) {
            Picture.Outline from = outlines.get(arrow.from());
            Point control = controls.get(List.of(arrow.from(), arrow.to()));
            Box text = sizeOf(arrow.lines());
            boolean twoWay = joined.contains(List.of(arrow.to(), arrow.from()));
            List<Route> routes = arrow.isLoop()
                    ? Candidates.loops(from, text, control)
                    : Candidates.arcs(from, outlines.get(arrow.to()), text, twoWay, control);
            arrows.add(new Item(routes, arrow.lines(), arrow.from(), arrow.to()));
        }
        arrows.stream().filter(arrow -> arrow.from != arrow.to).forEach(items::add);
        arrows.stream().filter(arrow -> arrow.from == arrow.to).forEach(items::add);
    }

    private Item item(List<Route> routes, List<String> lines, int from, int to) {
        Item item = new Item(routes, lines, from, to);
        items.add(item);
        return item;
    }

    /** Arrows can end all round it, so it needs half the size that it would in layers. */
    private static Picture.Outline outline(StateGraph graph, StateGraph.Vertex vertex, Point centre) {
        return new Picture.Outline(
                vertex, Layout.shape(vertex, graph.endsAt(vertex) / 2).moved(centre));
    }

    private static Point scaled(Point point, double scale) {
        return new Point(point.x() * scale, point.y() * scale);
    }

    private static Box sizeOf(List<String> lines) {
        return Box.centred(Picture.widthOf(lines), Picture.heightOf(lines));
    }

    private static boolean crosses(Route route, Box text) {
        Curve curve = route.curve();
        return curve != null && text.height() > 0 && crosses(curve, 0, 1, text.grown(1));
    }

    private static boolean crosses(Curve curve, double from, double to, Box box) {
        Box part = curve.bounds(from, to);
        double middle = (from + to) / 2;
        return part.overlaps(box)
                && (part.width() + part.height() < 1
                        || crosses(curve, from, middle, box)
                        || crosses(curve, middle, to, box));
    }

    private Box boundsOfStates() {
        return outlines.stream()
                .map(Picture.Outline::box)
                .reduce(Box::including)
                .orElseThrow();
    }

    /** Holds every candidate. */
    private Box reach() {
        Box bounds = boundsOfStates();
        for (Item item : items) {
            for (Route route : item.routes) {
                bounds = including(bounds, route);
                for (Spot spot : route.spots()) {
                    bounds = bounds.including(spot.box());
                }
            }
        }
        return bounds;
    }

    private static Box including(Box bounds, Route route) {
        Curve curve = route.curve();
        return curve == null ? bounds : bounds.including(curve.bounds(0, 0.5)).including(curve.bounds(0.5, 1));
    }

    private ArcLayout settled() {
        for (Item item : items) {
            for (Route route : item.routes) {
                Curve curve = route.curve();
                item.cells.add(curve == null ? new int[0] : occupancy.cellsOf(curve));
            }
            item.takeCheapest();
            item.mark(1);
        }
        boolean moved = true;
        for (int round = 0; moved && round < MOST_ROUNDS; round++) {
            moved = false;
            for (Item item : items) {
                int route = item.route;
                Box text = item.text;
                item.mark(-1);
                item.takeCheapest();
                item.mark(1);
                moved |= item.route != route || !item.text.equals(text);
            }
        }
        return this;
    }

    private double cost() {
        return items.stream().mapToDouble(Item::cost).sum();
    }

    /** Whether no arrow or text runs into a state or a text. */
    boolean isClear() {
        return cost() < Occupancy.COLLISION;
    }

    Picture picture() {
        Box bounds = boundsOfStates();
        for (Item item : items) {
            bounds =
                    including(item.lines.isEmpty() ? bounds : bounds.including(item.text), item.routes.get(item.route));
        }
        Box page = bounds.grown(Picture.MARGIN);
        Point shift = new Point(-page.left(), -page.top());
        List<Picture.Edge> edges = new ArrayList<>();
        for (StateGraph.Arrow arrow : graph.arrows()) {
            Item item = arrows.get(edges.size());
            edges.add(new Picture.Edge(arrow, List.of(item.curve().moved(shift)), item.caption(shift)));
        }
        return new Picture(
                page.width(),
                page.height(),
                outlines.stream()
                        .map(state ->
                                new Picture.Outline(state.vertex(), state.box().moved(shift)))
                        .toList(),
                remarks.stream().map(remark -> remark.caption(shift)).toList(),
                start.curve().moved(shift),
                edges,
                notes.stream().map(note -> note.caption(shift)).toList());
    }
}
