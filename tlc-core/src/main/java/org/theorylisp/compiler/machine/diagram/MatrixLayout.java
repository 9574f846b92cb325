package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.theorylisp.compiler.machine.model.Point;

/**
 * Places a graph as an N-squared chart, in time that is linear in its size. The states are on the diagonal. An arrow
 * leaves along the row of its source and arrives along the column of its target, with its label where it turns.
 */
final class MatrixLayout {
    private static final double GAP = 5;
    private static final double TURN = 12;

    /** How far a loop's handles reach from its state. The loop itself goes about half as far. */
    private static final double LOOP_REACH = 36;

    /** What each state has in its row and column, measured from its centre. */
    private final Box[] room;

    private final List<Picture.Outline> outlines = new ArrayList<>();
    private final int[] ranks;

    private MatrixLayout(StateGraph graph) {
        ranks = Ranking.byDistance(graph);
        room = new Box[ranks.length];
    }

    static Picture of(StateGraph graph) {
        return new MatrixLayout(graph)
                .picture(
                        graph,
                        graph.vertices().stream()
                                .map(vertex -> Layout.shape(vertex, 0))
                                .toList());
    }

    /** The shapes are centred on the origin. */
    private Picture picture(StateGraph graph, List<Box> shapes) {
        for (StateGraph.Vertex vertex : graph.vertices()) {
            Box shape = shapes.get(vertex.number());
            room[vertex.number()] = shape.grown(LOOP_REACH / 2);
            reserve(vertex.number(), vertex.number(), remark(vertex, shape));
        }
        for (StateGraph.Arrow arrow : graph.arrows()) {
            reserve(arrow.from(), arrow.to(), label(arrow, shapes.get(arrow.from())));
        }
        Point[] centres = new Point[ranks.length];
        Point corner = new Point(Picture.MARGIN + Router.START_LENGTH, Picture.MARGIN);
        List<StateGraph.Vertex> ordered = new ArrayList<>(graph.vertices());
        ordered.sort(Comparator.comparingInt(vertex -> ranks[vertex.number()]));
        for (StateGraph.Vertex vertex : ordered) {
            Box box = room[vertex.number()];
            centres[vertex.number()] = corner.plus(-box.left(), -box.top());
            corner = corner.plus(box.width() + Picture.MARGIN, box.height() + GAP);
        }
        List<Picture.Caption> remarks = new ArrayList<>();
        for (StateGraph.Vertex vertex : graph.vertices()) {
            Box shape = shapes.get(vertex.number());
            Point centre = centres[vertex.number()];
            outlines.add(new Picture.Outline(vertex, shape.moved(centre)));
            remarks.add(Picture.Caption.in(remark(vertex, shape).moved(centre), vertex.remark()));
        }
        List<Picture.Edge> edges = new ArrayList<>();
        for (StateGraph.Arrow arrow : graph.arrows()) {
            Point turn = new Point(centres[arrow.to()].x(), centres[arrow.from()].y());
            edges.add(new Picture.Edge(
                    arrow,
                    arrow.isLoop() ? loop(outlines.get(arrow.from())) : route(arrow, turn),
                    Picture.Caption.in(label(arrow, shapes.get(arrow.from())).moved(turn), arrow.lines())));
        }
        Curve start = Router.start(outlines.get(StateGraph.START));
        return new Picture(
                corner.x() + Picture.MARGIN, corner.y() + Picture.MARGIN, outlines, remarks, start, edges, List.of());
    }

    private void reserve(int row, int column, Box box) {
        room[row] = room[row].including(new Box(0, box.top(), 0, box.height()));
        room[column] = room[column].including(new Box(box.left(), 0, box.width(), 0));
    }

    private static Box remark(StateGraph.Vertex vertex, Box shape) {
        return new Box(GAP, shape.bottom() + GAP, Picture.widthOf(vertex.remark()), Picture.heightOf(vertex.remark()));
    }

    /** Measured from where the arrow's row and column cross: above the row, on the side that the arrow comes from. */
    private Box label(StateGraph.Arrow arrow, Box source) {
        double width = Picture.widthOf(arrow.lines());
        double height = Picture.heightOf(arrow.lines());
        double left = arrow.isLoop() ? source.right() + LOOP_REACH / 2 + GAP : leadsRight(arrow) ? -GAP - width : TURN;
        return new Box(left, -height - (arrow.isLoop() ? TURN : GAP / 2), width, height);
    }

    private boolean leadsRight(StateGraph.Arrow arrow) {
        return ranks[arrow.from()] < ranks[arrow.to()];
    }

    private List<Curve> route(StateGraph.Arrow arrow, Point turn) {
        Box target = outlines.get(arrow.to()).box();
        Point start = outlines.get(arrow.from()).sideAt(leadsRight(arrow), 0);
        Point end = new Point(turn.x(), leadsRight(arrow) ? target.top() : target.bottom());
        Point before = turn.toward(start, TURN);
        Point after = turn.toward(end, TURN);
        Point neck = end.toward(turn, 2 * TURN);
        return List.of(
                Curve.straight(start, before),
                new Curve(before, before.between(turn, 0.5), after.between(turn, 0.5), after),
                Curve.straight(after, neck),
                Curve.straight(neck, end));
    }

    /** At the upper right, between the row and the column. */
    private static List<Curve> loop(Picture.Outline state) {
        Box box = state.box();
        Point out = state.sideAt(true, -box.height() / 5);
        Point in = state.topAt(box.width() / 2 - TURN);
        return List.of(new Curve(
                out, out.plus(LOOP_REACH, -TURN), new Point(in.x() + TURN, box.top() - LOOP_REACH + GAP), in));
    }
}
