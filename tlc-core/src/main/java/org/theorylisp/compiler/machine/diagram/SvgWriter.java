package org.theorylisp.compiler.machine.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.theorylisp.compiler.machine.model.Point;

/**
 * Writes a picture as SVG, in black on white and with nothing that refers to another file. A state is a group with
 * {@code data-state}, and an arrow one with {@code data-from} and {@code data-to}; each holds a state's index in the
 * machine. They are not ids, so that one page can hold several diagrams.
 */
final class SvgWriter extends Painter {
    private final StringBuilder out = new StringBuilder();

    private SvgWriter() {}

    static String text(String title, Picture picture) {
        SvgWriter writer = new SvgWriter();
        double width = Math.ceil(picture.width());
        double height = Math.ceil(picture.height());
        writer.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        writer.line(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\" role=\"img\">",
                width, height, width, height);
        writer.line("<title>%s</title>", title);
        writer.line("<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>");
        writer.line(
                "<g stroke=\"#000\" stroke-width=\"%s\" font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"%s\">",
                LINE_WIDTH, Picture.FONT_SIZE);
        writer.paint(picture);
        writer.line("</g>\n</svg>");
        return writer.out.toString();
    }

    @Override
    void paintState(Picture.Outline outline, Picture.Caption remark) {
        line("<g data-state=\"%s\">", outline.vertex().number());
        super.paintState(outline, remark);
        line("</g>");
    }

    @Override
    void paintEdge(Picture.Edge edge) {
        line(
                "<g data-from=\"%s\" data-to=\"%s\">",
                edge.arrow().from(), edge.arrow().to());
        super.paintEdge(edge);
        line("</g>");
    }

    @Override
    void shape(Shape shape, Box box) {
        String kind = (shape == Shape.STOPPING ? Shape.STATE : shape).name().toLowerCase(Locale.ROOT);
        if (shape.isEllipse) {
            line(
                    "<ellipse class=\"%s\" cx=\"%s\" cy=\"%s\" rx=\"%s\" ry=\"%s\" fill=\"%s\"/>",
                    kind, box.centre().x(), box.centre().y(), box.width() / 2, box.height() / 2, shape.fill);
        } else {
            line(
                    "<rect class=\"%s\" x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"/>",
                    kind, box.left(), box.top(), box.width(), box.height(), shape.fill);
        }
    }

    @Override
    void segment(Point start, Point end) {
        line("<path d=\"M%s L%s\"/>", start, end);
    }

    @Override
    void arrow(List<Curve> shaft, List<Point> head) {
        StringBuilder path = new StringBuilder("M" + show(shaft.get(0).start()));
        for (Curve curve : shaft) {
            path.append(" C" + show(curve.first()) + " " + show(curve.second()) + " " + show(curve.end()));
        }
        line("<path class=\"arrow\" d=\"%s\" fill=\"none\"/>", path);
        line(
                "<polygon points=\"%s\" stroke=\"none\"/>",
                head.stream().map(SvgWriter::show).collect(Collectors.joining(" ")));
    }

    @Override
    void text(String text, Point point, boolean centred, boolean bold) {
        line(
                "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" font-weight=\"%s\" stroke=\"none\" xml:space=\"preserve\">%s</text>",
                point.x(), point.y(), centred ? "middle" : "start", bold ? "bold" : "normal", text);
    }

    /** Every value is escaped, so no text of a user's can become markup. */
    private void line(String template, Object... values) {
        out.append(template.formatted(Arrays.stream(values).map(SvgWriter::show).toArray()))
                .append('\n');
    }

    private static String show(Object value) {
        if (value instanceof Point point) {
            return show(point.x()) + "," + show(point.y());
        }
        if (value instanceof Double number) {
            return Decimals.of(number);
        }
        return value.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
