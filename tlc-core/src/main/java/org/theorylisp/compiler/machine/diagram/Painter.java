package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.machine.model.Point;

/** Takes a picture apart into lines, shapes and text, so that it looks the same on every kind of canvas. */
abstract class Painter {
    static final double LINE_WIDTH = 1.2;
    static final double INNER_RING = 4;
    static final double SIDE_BAR = 6;

    private static final double HEAD_LENGTH = 10;
    private static final double HEAD_HALF_WIDTH = 3.6;
    private static final double BASELINE = 12.5;

    /** The closed shapes. */
    enum Shape {
        STATE(true, "#ffffff"),
        STOPPING(true, "#e6e6e6"),
        ACCEPTING(true, "none"),
        BASE(false, "#ffffff"),
        NOTE(false, "#fffbe0");

        final boolean isEllipse;

        /** As in CSS. */
        final String fill;

        Shape(boolean isEllipse, String fill) {
            this.isEllipse = isEllipse;
            this.fill = fill;
        }
    }

    abstract void shape(Shape shape, Box box);

    abstract void segment(Point start, Point end);

    /** Each curve starts where the one before it ends. The head is a filled polygon. */
    abstract void arrow(List<Curve> shaft, List<Point> head);

    /** The point is on the baseline, at the text's middle or its start. */
    abstract void text(String text, Point point, boolean centred, boolean bold);

    final void paint(Picture picture) {
        for (Picture.Outline outline : picture.outlines()) {
            paintState(outline, picture.remarks().get(outline.vertex().number()));
        }
        if (picture.start() != null) {
            paintArrow(List.of(picture.start()));
        }
        picture.edges().forEach(this::paintEdge);
        for (Picture.Caption note : picture.notes()) {
            shape(Shape.NOTE, note.box().grown(Picture.NOTE_PADDING));
            paintCaption(note);
        }
    }

    void paintState(Picture.Outline outline, Picture.Caption remark) {
        Box box = outline.box();
        StateGraph.Vertex vertex = outline.vertex();
        if (vertex.hasBase()) {
            shape(Shape.BASE, box);
            for (double x : List.of(box.left() + SIDE_BAR, box.right() - SIDE_BAR)) {
                segment(new Point(x, box.top()), new Point(x, box.bottom()));
            }
        } else {
            shape(vertex.role() == StateGraph.Role.STOPS ? Shape.STOPPING : Shape.STATE, box);
            if (vertex.role() == StateGraph.Role.ACCEPTS) {
                shape(Shape.ACCEPTING, box.grown(-INNER_RING));
            }
        }
        List<String> lines = vertex.heading();
        Point first = box.centre().plus(0, BASELINE - Picture.heightOf(lines) / 2);
        for (int i = 0; i < lines.size(); i++) {
            text(
                    lines.get(i),
                    first.plus(0, i * Picture.LINE_HEIGHT),
                    true,
                    i >= vertex.name().size());
        }
        paintCaption(remark);
    }

    void paintEdge(Picture.Edge edge) {
        paintArrow(edge.curves());
        paintCaption(edge.label());
    }

    /** The line stops inside the head, so that the tip is sharp. */
    private void paintArrow(List<Curve> curves) {
        Curve last = curves.get(curves.size() - 1);
        Point tip = last.end();
        double t = 1;
        while (t > 0 && last.at(t).distance(tip) < HEAD_LENGTH) {
            t -= 0.005;
        }
        Point neck = tip.toward(last.at(t), HEAD_LENGTH);
        List<Curve> shaft = new ArrayList<>(curves);
        shaft.set(shaft.size() - 1, new Curve(last.start(), last.first(), last.second(), tip.between(neck, 0.3)));
        double dx = (neck.y() - tip.y()) * HEAD_HALF_WIDTH / HEAD_LENGTH;
        double dy = (tip.x() - neck.x()) * HEAD_HALF_WIDTH / HEAD_LENGTH;
        arrow(shaft, List.of(tip, neck.plus(dx, dy), neck.plus(-dx, -dy)));
    }

    private void paintCaption(Picture.Caption caption) {
        List<String> lines = caption.lines();
        boolean alone = lines.size() == 1;
        Point top = alone
                ? caption.top()
                : new Point(caption.box().left(), caption.box().top());
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), top.plus(0, BASELINE + i * Picture.LINE_HEIGHT), alone, false);
        }
    }
}
